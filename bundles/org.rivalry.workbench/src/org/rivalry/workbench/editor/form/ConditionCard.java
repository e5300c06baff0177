package org.rivalry.workbench.editor.form;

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
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.fitting.Fit;
import org.rivalry.planning.Condition;
import org.rivalry.planning.Plan;

/** One condition of a plan: its paradigm, and a row for each value that it changes. */
final class ConditionCard {
  private record Row(ShownUnit unit, Field field) {}

  private final FormPage page;
  private final Key<Condition> side;
  private final Choice<Optional<Paradigm>> paradigm;
  private final Choice<Optional<Parameter>> add;
  private final Composite list;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private Optional<Note> note = Optional.empty();
  private List<Object> shape = List.of();

  ConditionCard(FormPage page, Composite parent, Key<Condition> side) {
    this.page = page;
    this.side = side;
    FormPage.heading(parent, side.label());
    paradigm =
        new Choice<>(
            FormPage.labelled(parent, "Paradigm"),
            side.label() + " paradigm",
            chosen ->
                page.document.apply(
                    chosen
                        .map(each -> side.changeEntry(Axis.PARADIGM, TomlText.string(each.id())))
                        .orElse(side.changeEntry(Axis.PARADIGM, ""))));
    list = FormPage.group(parent, 4);
    add =
        new Choice<>(
            FormPage.group(parent, 1),
            side.label() + " change",
            chosen -> chosen.ifPresent(this::add));
  }

  void show(Experiment draft, Plan plan, Reading reading) {
    Condition condition = plan.get(side);
    Setup setup = condition.paradigm().map(draft::withParadigm).orElse(draft).setup();
    String prefix = side.path() + ".";
    List<String> names =
        Stream.concat(
                condition.values().keySet().stream(),
                reading.problems().stream()
                    .map(Problem::key)
                    .filter(key -> key.startsWith(prefix))
                    .map(key -> key.substring(prefix.length())))
            .distinct()
            .limit(setup.parameters().size())
            .sorted()
            .toList();
    boolean faulty =
        reading.problems().stream().anyMatch(each -> (each.key() + ".").startsWith(prefix));
    List<Object> now = List.of(setup.model().id(), names, faulty);
    if (!now.equals(shape)) {
      shape = now;
      rebuild(setup, names, faulty);
    }
    rows.forEach(
        (id, row) ->
            row.field()
                .show(
                    condition.values().containsKey(id)
                        ? row.unit().text(condition.values().getOrDefault(id, 0.0))
                        : ""));
    note.ifPresent(
        shown -> {
          shown.setHelp(
              rows.isEmpty()
                  ? ""
                  : rows.entrySet().stream()
                      .map(
                          each ->
                              each.getKey()
                                  + " = "
                                  + each.getValue().unit().textWithUnit(setup.get(each.getKey())))
                      .collect(Collectors.joining(", ", "In place of ", ".")));
          shown.showProblemAt(side.path(), reading);
        });
    paradigm.show(
        Stream.concat(
                Stream.of(Optional.<Paradigm>empty()),
                page.document.catalogue().paradigms().stream()
                    .filter(each -> Condition.hasDepth(Setup.of(setup.model(), each)))
                    .map(Optional::of))
            .toList(),
        each -> each.map(Paradigm::id).orElse(draft.setup().paradigm().id() + " (unchanged)"),
        each ->
            each.map(Paradigm::id).equals(condition.paradigm().map(Paradigm::id))
                && !names.contains(Axis.PARADIGM));
    add.show(
        Stream.concat(
                Stream.of(Optional.<Parameter>empty()),
                Fit.freeable(setup).filter(each -> !names.contains(each.id())).map(Optional::of))
            .toList(),
        each ->
            each.map(parameter -> parameter.name() + " (" + parameter.id() + ")")
                .orElse("Change a parameter…"),
        Optional::isEmpty);
  }

  private void add(Parameter parameter) {
    double value =
        page.document
            .reading()
            .draft()
            .orElseThrow()
            .given()
            .getOrDefault(parameter.id(), parameter.defaultValue());
    page.document.apply(side.changeEntry(parameter.id(), TomlText.number(value)));
    Optional.ofNullable(rows.get(parameter.id()))
        .map(row -> row.field().control())
        .ifPresent(
            text -> {
              text.setFocus();
              text.selectAll();
            });
  }

  /**
   * A name that is no parameter, as after a change of model, gets a row so that it can be removed.
   */
  private void rebuild(Setup setup, List<String> names, boolean faulty) {
    rows.clear();
    Stream.of(list.getChildren()).forEach(Control::dispose);
    for (String name : names) {
      Optional<Parameter> parameter =
          setup.parameters().stream().filter(each -> each.id().equals(name)).findFirst();
      new ParameterLabel(
          list,
          parameter.map(Parameter::symbol).orElse(""),
          parameter.map(Parameter::name).orElse(name));
      Field field = page.field(list, SWT.RIGHT, side.label() + " " + name);
      GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(field.control());
      field.control().setEnabled(parameter.isPresent());
      parameter.ifPresent(each -> rows.put(name, new Row(ShownUnit.of(setup, each), field)));
      FormPage.labelled(list, parameter.map(each -> ShownUnit.of(setup, each).unit()).orElse(""));
      FormPage.iconButton(
          list,
          "remove.svg",
          "Remove " + name + " from the " + side.name(),
          () -> page.document.apply(side.changeEntry(name, "")));
    }
    note = names.isEmpty() && !faulty ? Optional.empty() : Optional.of(page.note(list, ""));
    page.reveal(list, note.isPresent());
    rows.forEach(
        (id, row) ->
            row.field()
                .onCommit(
                    note.orElseThrow(),
                    text ->
                        page.document.apply(
                            side.changeEntry(
                                id, TomlText.number(row.unit().value(page.numbers.one(text)))))));
    page.reflow();
  }
}
