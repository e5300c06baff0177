package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.toml.Change;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.workbench.ui.Labels;

/** The part of the Fit page that lists the free parameters, each with its bounds. */
final class FreeParameters {

  private static final String HELP = "The other parameters keep their values.";

  private final FitPage page;
  private final Choice<Optional<Parameter>> add;
  private final Composite list;
  private final Composite limits;
  private final Note note;
  private final Note boundsNote;
  private final List<Row> rows = new ArrayList<>();
  private List<Parameter> shown = List.of();

  /**
   * @param more where the bounds are put
   */
  FreeParameters(FitPage page, Composite more) {
    this.page = page;
    FormPage.heading(page.body, FitKeys.FREE.label());
    list = FormPage.group(page.body, 2);
    add =
        new Choice<>(FormPage.group(page.body, 1), "Free", chosen -> chosen.ifPresent(this::free));
    note = page.note(page.body, HELP);
    Composite part = FormPage.group(more, 1);
    part.moveAbove(null);
    FormPage.heading(part, FitKeys.BOUNDS.label());
    limits = FormPage.group(part, 5);
    boundsNote = page.note(part, "Each estimate stays within its bounds.");
  }

  void show(Setup setup, List<String> ids, Fit fit, Reading reading) {
    note.setHelp(
        fit.isLikelihood() && fit.free().isEmpty()
            ? "Chosen to be identifiable from these data. " + HELP
            : HELP);
    List<Parameter> free = ids.stream().map(setup::parameter).toList();
    if (!free.equals(shown)) {
      shown = free;
      rows.clear();
      Stream.of(list, limits)
          .flatMap(each -> Stream.of(each.getChildren()))
          .forEach(Control::dispose);
      free.forEach(each -> rows.add(new Row(each)));
      page.reflow();
    }
    rows.forEach(row -> row.show(fit.boundsOf(row.parameter.id(), setup)));
    note.showProblemAt(
        Stream.of("fit.free", "fit.bounds", "fit.grid")
            .filter(key -> reading.problems().stream().anyMatch(each -> each.key().startsWith(key)))
            .findFirst()
            .orElse("fit.free"),
        reading);
    add.show(
        Stream.concat(
                Stream.of(Optional.<Parameter>empty()),
                Fit.freeable(setup).filter(each -> !free.contains(each)).map(Optional::of))
            .toList(),
        each ->
            each.map(parameter -> parameter.name() + " (" + parameter.id() + ")")
                .orElse("Add a parameter…"),
        Optional::isEmpty);
  }

  private void free(Parameter parameter) {
    page.apply(List.of(freeing(Stream.concat(shown.stream(), Stream.of(parameter)))));
  }

  private Change freeing(Stream<Parameter> parameters) {
    return page.change(
        FitKeys.FREE, parameters.map(Parameter::id).collect(Collectors.joining(",")));
  }

  /** A parameter's name, its two bounds, and a button that holds it fixed again. */
  private final class Row {
    private final Parameter parameter;
    private final Field low;
    private final Field high;
    private Range bounds = new Range(0, 0);

    Row(Parameter parameter) {
      this.parameter = parameter;
      new ParameterLabel(list, parameter.symbol(), parameter.name())
          .control()
          .setToolTipText(Labels.literal(parameter.help()));
      new ParameterLabel(limits, parameter.symbol(), "")
          .control()
          .setToolTipText(Labels.literal(parameter.name()));
      low = end("lower");
      FormPage.labelled(limits, "to");
      high = end("upper");
      FormPage.labelled(limits, parameter.unit());
      low.onCommit(
          boundsNote, text -> bound(page.numbers.one(text) + ":" + Numbers.forFile(bounds.max())));
      high.onCommit(
          boundsNote, text -> bound(Numbers.forFile(bounds.min()) + ":" + page.numbers.one(text)));
      // The button is disposed by its own action, so that waits until the click is over.
      FormPage.iconButton(
          list,
          "remove.svg",
          "Hold " + parameter.id() + " fixed",
          () -> list.getDisplay().asyncExec(this::hold));
    }

    void show(Range now) {
      bounds = now;
      low.show(Numbers.forFile(now.min()));
      high.show(Numbers.forFile(now.max()));
    }

    private Field end(String which) {
      Field field = page.field(limits, SWT.RIGHT, parameter.id() + " " + which + " bound");
      GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(field.control());
      return field;
    }

    private void bound(String text) {
      Fit fit = page.fit();
      Range range = FreeParameter.bounds(parameter, text);
      Map<String, Range> all = new LinkedHashMap<>(fit.bounds());
      all.put(parameter.id(), range);
      List<Change> changes =
          new ArrayList<>(List.of(freeing(shown.stream()), FitKeys.BOUNDS.change(all)));
      fit.grid()
          .axis(parameter.id())
          .ifPresent(
              axis ->
                  changes.add(
                      FitKeys.GRID.changeEntry(
                          axis.name(),
                          GridType.toml(
                              new Axis.Spaced(
                                  axis.name(),
                                  range.min(),
                                  range.max(),
                                  Math.max(2, axis.count()))))));
      page.apply(changes);
    }

    private void hold() {
      if (list.isDisposed()) {
        return;
      }
      if (shown.size() == 1) {
        note.showTypingFault(
            "A fit needs a free parameter. Add another before you remove this one.");
        return;
      }
      if (page.fit().per().parameters().contains(parameter.id())) {
        note.showTypingFault(
            "This parameter is estimated for each level, so it must be free. Choose another under Compare first.");
        return;
      }
      Map<String, Range> others = new LinkedHashMap<>(page.fit().bounds());
      others.remove(parameter.id());
      note.showTypingFault("");
      page.apply(
          List.of(
              freeing(shown.stream().filter(each -> !each.equals(parameter))),
              FitKeys.BOUNDS.change(others),
              FitKeys.GRID.changeEntry(parameter.id(), "")));
    }
  }
}
