package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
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
import org.rivalry.workbench.ui.Fonts;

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
  private final Choice<Delay> delay;
  private final Time givenDelay;

  public SimulationPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, "Simulation", document, typed);
    heading("Experiment");
    title = field(labelled(body, "Title"), SWT.NONE, "Title");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title.control());
    titleNote = note(body, "It heads the report of a run.");
    title.onCommit(titleNote, text -> document.apply(Change.title(text.strip())));
    model = new Choice<>(labelled(body, "Model"), "Model", this::changeModel);

    heading("Simulation");
    solver =
        new Choice<>(
            labelled(body, "Solver"), "Solver", chosen -> document.apply(Change.solver(chosen)));
    solverNote =
        note(body, "The exact solver has no time step and is far faster. The paper used Euler's.");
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
            "The time step of the Euler solver.",
            ms -> Change.step(draft().simulation().withStepMs(ms).stepMs()));

    heading("Theory");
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
        simulation.stepMs(),
        simulation.method() != Simulation.Method.EXACT);
    double ms = draft.delay() instanceof Delay.Given given ? given.ms() : Double.NaN;
    givenDelay.show("theory.delay", reading, ms, !Double.isNaN(ms));
    delay.show(
        List.of(Delay.CLOSED_FORM, Delay.FITTED, Double.isNaN(ms) ? PAPERS_DELAY : draft.delay()),
        SimulationPage::name,
        draft.delay()::equals);
  }

  private static String name(Delay delay) {
    if (delay instanceof Delay.Given) {
      return "A given value";
    }
    return delay instanceof Delay.Fitted ? "Fitted to simulations, as in the paper" : "Closed form";
  }

  /** Takes out, in the same step of undo, the values and axes that the other model lacks. */
  private void changeModel(Model other) {
    Set<String> known = other.parameters().stream().map(Parameter::id).collect(Collectors.toSet());
    List<Change> changes = new ArrayList<>(List.of(Change.model(other.id())));
    for (Parameter old : draft().setup().model().parameters()) {
      if (!known.contains(old.id())) {
        changes.add(Change.resetParameter(old.id()));
        changes.add(Change.removeAxis(old.id()));
      }
    }
    document.apply(changes);
  }

  private Experiment draft() {
    return document.reading().draft().orElseThrow();
  }

  private void heading(String text) {
    Label label = new Label(body, SWT.NONE);
    label.setText(text);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, body.getChildren().length > 1 ? 14 : 0)
        .applyTo(label);
  }

  /** A labelled field for a time. Any unit may be typed; a bare number is in the one shown. */
  private final class Time {
    private final Field field;
    private final Note note;

    Time(String name, String unit, String help, DoubleFunction<Change> change) {
      Composite cell = new Composite(labelled(body, name), SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(cell);
      field = field(cell, SWT.RIGHT, name);
      GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(field.control());
      labelled(cell, unit);
      note = note(body, help);
      field.onCommit(
          note,
          typed -> {
            String number = numbers.one(typed);
            document.apply(
                change.apply(
                    Quantities.milliseconds(number.matches(".*[\\d.]") ? number + unit : number)));
          });
    }

    void show(String key, Reading reading, double value, boolean used) {
      note.showProblemAt(key, reading);
      field.show(note.hasError() ? "" : Numbers.forFile(value));
      field.control().setEnabled(used || note.hasError());
    }
  }
}
