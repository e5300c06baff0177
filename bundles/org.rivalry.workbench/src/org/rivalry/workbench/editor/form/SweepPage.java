package org.rivalry.workbench.editor.form;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.Reading;
import org.rivalry.explore.levelt.LeveltTask;
import org.rivalry.explore.sensitivity.SensitivityTask;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.fitting.FitKeys;
import org.rivalry.workbench.document.ExperimentDocument;

/** What a run varies and over which values, its sensitivity analysis and Levelt's propositions. */
public final class SweepPage extends FormPage {
  static final int FIRST_COUNT = 11;

  private static final String KEY = "sweep.";

  private final Label summary;
  private final Composite list;
  private final Choice<Optional<Axis>> add;
  private final Map<String, AxisCard> cards = new LinkedHashMap<>();
  private final SectionFields sensitivity;
  private final SectionFields levelt;
  private List<String> cardKeys = List.of();

  public SweepPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, document, typed);
    summary = new Label(body, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary);
    add = new Choice<>(labelled(body, "Vary"), "Vary", chosen -> chosen.ifPresent(this::change));
    list = group(body, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).spacing(0, 10).applyTo(list);
    heading(body, "Sensitivity");
    note(body, "How much the results depend on each parameter. View > Sensitivity shows it.");
    sensitivity = new SectionFields(this, new SensitivityTask());
    heading(body, "Levelt's propositions");
    note(body, "Which of the four propositions the model satisfies. View > Levelt shows it.");
    levelt = new SectionFields(this, new LeveltTask());
  }

  @Override
  void show(Experiment draft, Reading reading) {
    sensitivity.show(draft);
    levelt.show(draft);
    Grid sweep = draft.get(SweepKeys.VARY);
    Set<String> names = new LinkedHashSet<>(sweep.axes().stream().map(Axis::name).toList());
    reading.faults().stream()
        .map(Problem::key)
        .filter(key -> key.startsWith(KEY))
        .limit(FIRST_COUNT)
        .forEach(key -> names.add(key.substring(KEY.length()).split("[.\\[]", 2)[0]));
    List<String> wanted =
        names.stream()
            .map(
                name ->
                    List.of(
                            draft.setup().model().id(),
                            draft.setup().paradigm().id(),
                            draft.setup().paradigm().text(),
                            name,
                            sweep.axis(name).map(Object::getClass),
                            isInUse(name, draft))
                        .toString())
            .toList();
    if (!wanted.equals(cardKeys) || !summary.getText().equals(summary(draft))) {
      summary.setText(summary(draft));
      if (!wanted.equals(cardKeys)) {
        cardKeys = wanted;
        cards.clear();
        Stream.of(list.getChildren()).forEach(Control::dispose);
        names.forEach(
            name ->
                cards.put(
                    name,
                    new AxisCard(
                        this, list, name, sweep.axis(name), draft.setup(), isInUse(name, draft))));
      }
      reflow();
    }
    cards.forEach((name, card) -> card.show(sweep.axis(name), reading));
    add.show(
        Stream.concat(
                Stream.of(Optional.<Axis>empty()),
                possibleAxes(draft.setup())
                    .filter(each -> !names.contains(each.name()))
                    .map(Optional::of))
            .toList(),
        each -> each.map(axis -> label(axis, draft.setup())).orElse("Add a parameter…"),
        Optional::isEmpty);
  }

  void change(Axis axis) {
    document.apply(SweepKeys.VARY.changeEntry(axis.name(), GridType.toml(axis)));
  }

  /** Throws {@link BadInputException}, and changes nothing, if the sweep would be too large. */
  void checkedChange(Axis axis) {
    document.reading().draft().ifPresent(draft -> draft.get(SweepKeys.VARY).with(axis));
    change(axis);
  }

  /** An axis for each thing that can be varied; a parameter's is centred on its value. */
  private Stream<Axis> possibleAxes(Setup setup) {
    Stream<Axis> parameters =
        setup.adjustableParameters().stream()
            .map(
                each -> {
                  SliderScale scale = new SliderScale(each.usual());
                  double value = setup.get(each.id());
                  double from = scale.moved(value, -25);
                  double to = scale.moved(value, 25);
                  return from < to
                      ? new Axis.Spaced(each.id(), from, to, FIRST_COUNT)
                      : new Axis.Listed(each.id(), List.of(value));
                });
    return Stream.concat(
        parameters,
        Stream.of(new Axis.Paradigms(document.catalogue().paradigms().stream().limit(2).toList())));
  }

  private static boolean isInUse(String name, Experiment draft) {
    Grid sweep = draft.get(SweepKeys.VARY);
    return sweep.axis(name).stream().allMatch(axis -> sweep.isFree(axis, draft.model()));
  }

  private static String label(Axis axis, Setup setup) {
    return axis instanceof Axis.Paradigms
        ? "Paradigm"
        : setup.parameter(axis.name()).name() + " (" + axis.name() + ")";
  }

  private static String summary(Experiment draft) {
    Grid sweep = SweepKeys.inUse(draft);
    String counts =
        sweep.axes().stream()
            .map(each -> String.valueOf(each.count()))
            .collect(Collectors.joining(" × "));
    String text =
        sweep.isEmpty()
            ? "Choose a parameter to vary, and Run simulates each of its values."
            : "Run simulates "
                + (sweep.axes().size() == 1
                    ? counts + (sweep.cells() == 1 ? " value." : " values.")
                    : counts + " = " + sweep.cells() + " combinations.");
    return draft.has(FitKeys.SECTION.name())
        ? text + " It also does what the Fit page describes."
        : text;
  }
}
