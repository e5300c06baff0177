package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.ControlEnableState;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Reading;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** The controls for one thing that a sweep varies. */
final class AxisCard {
  private final SweepPage page;
  private final String name;
  private final Composite card;
  private final Note note;
  private final List<Consumer<Axis>> displays = new ArrayList<>();
  private Optional<Axis> axis;

  /**
   * @param first empty if the file's entry cannot be read: then it can only be removed
   */
  AxisCard(
      SweepPage page,
      Composite parent,
      String name,
      Optional<Axis> first,
      Setup setup,
      boolean inUse) {
    this.page = page;
    this.name = name;
    axis = first;
    card = FormPage.group(parent, 1);
    Optional<Parameter> parameter =
        setup.parameters().stream().filter(each -> each.id().equals(name)).findFirst();
    GridDataFactory.fillDefaults().applyTo(new Label(card, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite head = FormPage.group(card, 2);
    new ParameterLabel(
            head,
            parameter.map(Parameter::symbol).orElse(""),
            parameter.map(Parameter::name).orElse(name.equals(Axis.PARADIGM) ? "Paradigm" : name))
        .show(
            inUse ? Palette.of(card).text() : Palette.of(card).muted(),
            parameter.map(each -> ShownUnit.of(setup, each).unit()).orElse(""));
    FormPage.iconButton(
        head,
        "remove.svg",
        "Stop varying " + name,
        () -> page.document.apply(SweepKeys.VARY.changeEntry(name, "")));
    Composite controls = FormPage.group(card, 1);
    note = page.note(card, "");
    if (first.isPresent() && parameter.isPresent()) {
      ShownUnit unit = ShownUnit.of(setup, parameter.get());
      createKinds(controls, first.get() instanceof Axis.Spaced, parameter.get());
      if (first.get() instanceof Axis.Spaced) {
        createRange(controls, unit);
      } else {
        createList(controls, unit);
      }
    } else if (first.isPresent()) {
      createParadigms(controls);
    }
    if (!inUse) {
      ControlEnableState.disable(controls);
      displays.add(shown -> note.setHelp("Set aside while the paradigm fixes this parameter."));
    }
  }

  void show(Optional<Axis> current, Reading reading) {
    axis = current;
    current.ifPresent(shown -> displays.forEach(display -> display.accept(shown)));
    note.showProblemAt("sweep." + name, reading);
  }

  private void createKinds(Composite parent, boolean spaced, Parameter parameter) {
    Composite kinds = FormPage.group(parent, 2);
    for (boolean range : new boolean[] {true, false}) {
      Button kind = new Button(kinds, SWT.RADIO);
      kind.setText(range ? "Evenly spaced" : "List of values");
      kind.setSelection(range == spaced);
      kind.addListener(
          SWT.Selection,
          event -> {
            if (kind.getSelection() && range != spaced) {
              Axis.Numeric old = (Axis.Numeric) axis.orElseThrow();
              // Later, because the change replaces this very button.
              kind.getDisplay()
                  .asyncExec(() -> page.change(range ? asRange(old, parameter) : asList(old)));
            }
          });
    }
  }

  private Axis asRange(Axis.Numeric old, Parameter parameter) {
    Range span = old.span().min() < old.span().max() ? old.span() : parameter.usual();
    return new Axis.Spaced(name, span.min(), span.max(), Math.max(2, old.count()));
  }

  /** A long range becomes its ends and its middle. */
  private Axis asList(Axis.Numeric old) {
    DoubleStream values =
        old.count() <= SweepPage.FIRST_COUNT
            ? IntStream.range(0, old.count()).mapToDouble(old::value)
            : DoubleStream.of(old.span().spaced(3));
    return new Axis.Listed(name, values.boxed().toList());
  }

  private void createRange(Composite parent, ShownUnit unit) {
    Composite row = FormPage.group(parent, 6);
    rangeField(
        row,
        "From",
        range -> unit.text(range.from()),
        (range, number) -> new Axis.Spaced(name, unit.value(number), range.to(), range.count()));
    rangeField(
        row,
        "to",
        range -> unit.text(range.to()),
        (range, number) -> new Axis.Spaced(name, range.from(), unit.value(number), range.count()));
    rangeField(
        row,
        "values",
        range -> String.valueOf(range.count()),
        (range, number) -> new Axis.Spaced(name, range.from(), range.to(), count(number)));
    displays.add(
        shown -> {
          Axis.Spaced range = (Axis.Spaced) shown;
          double step = Math.abs(range.to() - range.from()) / Math.max(1, range.count() - 1);
          note.setHelp(
              "In steps of "
                  + unit.textWithUnit(Double.parseDouble(Numbers.forPeople(step)))
                  + ", both ends included.");
        });
  }

  private int count(String number) {
    if (!number.matches("\\d+")) {
      throw new BadInputException(
          "", "'" + number + "' is not a number of values.", "Give a whole number, such as 11.");
    }
    return Axis.checkedCount(name, Double.parseDouble(number));
  }

  private void rangeField(
      Composite row,
      String label,
      Function<Axis.Spaced, String> text,
      BiFunction<Axis.Spaced, String, Axis> change) {
    Field field = field(FormPage.labelled(row, label), SWT.RIGHT, label);
    field.onCommit(
        note,
        typed ->
            page.checkedChange(
                change.apply((Axis.Spaced) axis.orElseThrow(), page.numbers.one(typed))));
    displays.add(shown -> field.show(text.apply((Axis.Spaced) shown)));
  }

  private void createList(Composite parent, ShownUnit unit) {
    Field field = field(parent, SWT.NONE, "list");
    note.setHelp("Separate the values with semicolons or spaces.");
    field.onCommit(
        note,
        typed ->
            page.checkedChange(
                new Axis.Listed(
                    name, page.numbers.many(typed).stream().map(unit::value).toList())));
    displays.add(
        shown ->
            field.show(
                ((Axis.Listed) shown)
                    .values().stream().map(unit::text).collect(Collectors.joining("; "))));
  }

  private Field field(Composite parent, int style, String part) {
    Field field = page.field(parent, style, name + " " + part);
    GridDataFactory.fillDefaults().grab(true, false).hint(30, SWT.DEFAULT).applyTo(field.control());
    return field;
  }

  private void createParadigms(Composite parent) {
    List<Paradigm> offered =
        Stream.of(
                page.document.catalogue().paradigms(),
                List.of(page.draft().setup().paradigm()),
                ((Axis.Paradigms) axis.orElseThrow()).paradigms())
            .flatMap(List::stream)
            .distinct()
            .toList();
    for (Paradigm paradigm : offered) {
      Button box = new Button(parent, SWT.CHECK);
      box.setText(Labels.literal(paradigm.title()));
      box.addListener(
          SWT.Selection,
          event -> {
            List<Paradigm> chosen =
                new ArrayList<>(((Axis.Paradigms) axis.orElseThrow()).paradigms());
            if (!chosen.remove(paradigm)) {
              chosen.add(paradigm);
            }
            page.change(new Axis.Paradigms(chosen));
          });
      displays.add(
          shown -> {
            List<Paradigm> chosen = ((Axis.Paradigms) shown).paradigms();
            box.setSelection(chosen.contains(paradigm));
            box.setEnabled(!chosen.equals(List.of(paradigm)));
          });
    }
  }
}
