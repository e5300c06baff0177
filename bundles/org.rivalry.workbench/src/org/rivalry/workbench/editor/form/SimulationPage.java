package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.analytic.Delay;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Reading;
import org.rivalry.workbench.editor.ExperimentDocument;

/** The title, the model, how it is simulated, and the theory's delay. */
public final class SimulationPage extends FormPage {
  private static final Delay PAPERS_DELAY = new Delay.Given(760);

  private final Field title;
  private final Note titleNote;
  private final Choice<Model> model;
  private final Choice<Simulation.Method> solver;
  private final Note solverNote;
  private final Time duration;
  private final Time step;
  private final TrialsGroup trials;
  private final Choice<Delay> delay;
  private final Time givenDelay;

  public SimulationPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, "Simulation", document, typed);
    heading(body, "Experiment");
    title = field(labelled(body, "Title"), SWT.NONE, "Title");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title.control());
    titleNote = note(body, "It heads the report of a run.");
    title.onCommit(titleNote, text -> document.apply(Change.title(text.strip())));
    model = new Choice<>(labelled(body, "Model"), "Model", this::changeModel);

    heading(body, "Simulation");
    solver =
        new Choice<>(
            labelled(body, "Solver"), "Solver", chosen -> document.apply(Change.solver(chosen)));
    solverNote = note(body, "");
    duration =
        new Time(
            "Duration",
            "s",
            "The length of one trial.",
            ms -> Change.duration(draft().simulation().withDurationMs(ms).durationMs()));
    step =
        new Time(
            "Step",
            "ms",
            "Euler's fixed step, which noise needs too.",
            ms -> Change.step(draft().simulation().withStepMs(ms).stepMs()));
    step.whenEmptied(Change.resetStep());
    trials = new TrialsGroup(this);

    heading(body, "Theory");
    delay =
        new Choice<>(
            labelled(body, "Delay"), "Delay", chosen -> document.apply(Change.delay(chosen)));
    givenDelay =
        new Time(
            "Value",
            "ms",
            "How far the target's firing rate lags behind its falling contrast.",
            ms -> Change.delay(Quantities.delay(Quantities.timeText(ms))));
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Simulation simulation = draft.simulation();
    title.show(draft.title().replaceAll("\\R", " "));
    titleNote.showProblemAt("title", reading);
    model.show(
        document.catalogue().models(),
        Model::title,
        each -> each.id().equals(draft.setup().model().id()));
    solverNote.setHelp(solverHelp(draft));
    solverNote.showProblemAt("simulation.solver", reading);
    solver.show(
        List.of(Simulation.Method.values()),
        each -> each.name().charAt(0) + each.id().substring(1),
        each -> each == simulation.method() && !solverNote.hasError());
    duration.show(
        "simulation.duration", reading, Numbers.tidy(simulation.durationMs() / 1000), true);
    step.show(
        "simulation.step",
        reading,
        Numbers.tidy(simulation.stepMsFor(draft.setup())),
        draft.isNoisy() || simulation.methodFor(draft.setup()) == Simulation.Method.EULER);
    trials.show(draft, reading);
    double ms = draft.delay() instanceof Delay.Given given ? given.ms() : Double.NaN;
    givenDelay.show("theory.delay", reading, ms, !Double.isNaN(ms));
    delay.show(
        List.of(Delay.CLOSED_FORM, Delay.FITTED, Double.isNaN(ms) ? PAPERS_DELAY : draft.delay()),
        SimulationPage::name,
        draft.delay()::equals);
  }

  private static String solverHelp(Experiment draft) {
    Simulation.Method used = draft.simulation().methodFor(draft.setup());
    if (draft.setup().isNoisy()) {
      return "The model has noise, so it takes Euler-Maruyama steps whichever is chosen.";
    }
    return used == draft.simulation().method()
        ? "The exact solver has no time step and is far faster. The paper used Euler's."
        : "This solver does not suit the model, so "
            + (used == Simulation.Method.EULER ? "Euler's" : "the adaptive one")
            + " is used.";
  }

  private static String name(Delay delay) {
    if (delay instanceof Delay.Given) {
      return "A given value";
    }
    return delay instanceof Delay.Fitted ? "Fitted to simulations, as in the paper" : "Closed form";
  }

  /**
   * Takes out, in the same step of undo, the values and axes that mean nothing, or something else,
   * to the other model.
   */
  private void changeModel(Model other) {

    List<Change> changes = new ArrayList<>(List.of(Change.model(other.id())));
    for (Parameter old : draft().setup().model().parameters()) {
      if (other.parameters().stream()
          .noneMatch(
              each ->
                  each.id().equals(old.id())
                      && each.defaultValue() == old.defaultValue()
                      && each.allowed().equals(old.allowed()))) {
        changes.add(Change.resetParameter(old.id()));
        changes.add(Change.removeAxis(old.id()));
        changes.addAll(Change.forgetFitParameters());
      }
    }
    document.apply(changes);
  }

  private Experiment draft() {
    return document.reading().draft().orElseThrow();
  }

  /** A labelled field for a time. Any unit may be typed; a bare number is in the one shown. */
  private final class Time {
    private final Field field;
    private final Note note;
    private Optional<Change> emptied = Optional.empty();

    Time(String name, String unit, String help, DoubleFunction<Change> change) {
      Composite cell = new Composite(labelled(body, name), SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(cell);
      field = field(cell, SWT.RIGHT, name);
      GridDataFactory.swtDefaults().hint(85, SWT.DEFAULT).applyTo(field.control());
      labelled(cell, unit);
      note = note(body, help);
      field.onCommit(
          note,
          typed -> {
            if (typed.isBlank() && emptied.isPresent()) {
              document.apply(emptied.get());
              return;
            }
            String number = numbers.one(typed);
            document.apply(
                change.apply(
                    Quantities.milliseconds(number.matches(".*[\\d.]") ? number + unit : number)));
          });
    }

    void whenEmptied(Change change) {
      emptied = Optional.of(change);
    }

    void show(String key, Reading reading, double value, boolean used) {
      note.showProblemAt(key, reading);
      field.show(note.hasError() ? "" : Numbers.forFile(value));
      field.control().setEnabled(used || note.hasError());
    }
  }
}
