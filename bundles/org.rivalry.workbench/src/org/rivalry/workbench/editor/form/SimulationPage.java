package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.analytic.Delay;
import org.rivalry.common.Numbers;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.explore.regimes.RegimesTask;
import org.rivalry.explore.theory.TheoryTask;
import org.rivalry.workbench.document.ExperimentDocument;

/** The title, how the model is simulated, and the theory's delay. */
public final class SimulationPage extends FormPage {
  private static final Delay PAPERS_DELAY = new Delay.Given(760);

  private final KeyField<Simulation.Method> solver;
  private final KeyField<Double> step;
  private final KeyField<Integer> trials;
  private final KeyField<OptionalLong> seed;
  private final KeyField<Boolean> limits;
  private final Choice<Delay> delay;
  private final Field givenDelay;
  private final Note delayNote;
  private final Choice<String> phase;
  private final Note phaseNote;

  public SimulationPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, document, typed);
    heading(body, "Experiment");
    field(body, Experiment.TITLE);

    heading(body, "Simulation");
    solver = field(body, SimulationKeys.SOLVER);
    field(body, SimulationKeys.DURATION);
    step = field(body, SimulationKeys.STEP);
    field(body, SimulationKeys.REPORTS);
    limits = field(body, SimulationKeys.CONTRAST_LIMITS);

    heading(body, "Noise");
    trials = field(body, SimulationKeys.TRIALS);
    seed = field(body, SimulationKeys.SEED);
    button(
        seed.cell(),
        "New Seed",
        () -> document.apply(SimulationKeys.SEED.change(Simulation.DEFAULT.seeded().seed())));

    heading(body, "Theory");
    delay =
        new Choice<>(
            labelled(body, "Delay"),
            "Delay",
            chosen -> document.apply(TheoryTask.DELAY.change(chosen)));
    givenDelay = field(labelled(body, "Value (ms)"), SWT.RIGHT, "Value");
    GridDataFactory.swtDefaults().hint(85, SWT.DEFAULT).applyTo(givenDelay.control());
    delayNote = note(body, "");
    givenDelay.onCommit(
        delayNote,
        text -> set(TheoryTask.DELAY, numbers.one(text).replaceFirst("(?<=[\\d.])$", "ms")));
    field(body, TheoryTask.REFINED);

    heading(body, "Regimes");
    phase =
        new Choice<>(
            labelled(body, "Phase"),
            "Phase",
            name ->
                document.apply(
                    name.isEmpty() ? RegimesTask.PHASE.reset() : RegimesTask.PHASE.change(name)));
    phaseNote = note(body, "Regimes and equilibria are those of this phase, held steady.");
    field(body, RegimesTask.ALONG)
        .setHelp(
            "The parameter on the x axis of the bifurcation diagram, or 'drives' for both drives. If empty, a drive is chosen.");
    field(body, RegimesTask.MAX_VARIABLES);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Simulation simulation = draft.simulation();

    ImageNames images = ImageNames.of(draft.setup().paradigm());
    limits.setHelp(images.worded(SimulationKeys.CONTRAST_LIMITS.help()));
    delayNote.setHelp(
        images.worded("The lag of the target's firing rate behind its falling contrast."));
    solver.setHelp(solverHelp(draft));
    step.setUsed(draft.isNoisy() || simulation.methodFor(draft.setup()) == Simulation.Method.EULER);
    step.setHelp(
        simulation.methodFor(draft.setup()) == Simulation.Method.LEAP
            ? "The leap solver's smallest step. If empty, it is chosen from the parameters."
            : "The step of Euler's method, which noisy models use too. It is "
                + Numbers.forPeople(simulation.stepMsFor(draft.setup()))
                + " ms now.");
    trials.setHelp(
        draft.isNoisy()
            ? "Durations and thresholds are means over these trials."
            : "The model has no noise now, so all trials are alike. Raise the noise on the Parameters page.");
    seed.setHelp(
        simulation.seed().isPresent()
            ? "The same seed gives the same trials."
            : "With no seed, each run draws one and records it, and the charts use seed 0.");

    phase.show(
        Stream.concat(Stream.of(""), draft.setup().schedule().phases().stream().map(Phase::name))
            .toList(),
        name -> name.isEmpty() ? "Automatic" : name,
        draft.values().get(RegimesTask.PHASE)::equals);
    phaseNote.showProblemAt(RegimesTask.PHASE.path(), reading);
    Delay chosen = draft.get(TheoryTask.DELAY);
    delayNote.showProblemAt(TheoryTask.DELAY.path(), reading);
    givenDelay.show(chosen instanceof Delay.Given given ? Numbers.forFile(given.ms()) : "");
    givenDelay.control().setEnabled(chosen instanceof Delay.Given || delayNote.hasError());
    delay.show(
        List.of(
            Delay.CLOSED_FORM, Delay.FITTED, chosen instanceof Delay.Given ? chosen : PAPERS_DELAY),
        SimulationPage::name,
        chosen::equals);
  }

  private static String solverHelp(Experiment draft) {
    return SimulationKeys.substitution(draft.simulation(), draft.setup())
        .orElse(
            draft.setup().hasNoisyEquations()
                ? "Leap takes long steps between switches: the statistics of Euler's method, far faster, but other trials for a seed."
                : "The exact solver has no time step and is far faster. The paper used Euler's method.");
  }

  private static String name(Delay delay) {
    if (delay instanceof Delay.Given) {
      return "A value that I enter";
    }
    return delay instanceof Delay.Fitted
        ? "Fitted to simulations, as in the paper"
        : "From the closed-form theory";
  }
}
