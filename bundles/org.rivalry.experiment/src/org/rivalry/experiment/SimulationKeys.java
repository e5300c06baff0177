package org.rivalry.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;

/** The keys of {@code [simulation]}: the solver, the trials and their seed. */
public final class SimulationKeys {
  public static final String SECTION = "simulation";

  public static final Key<Simulation.Method> SOLVER =
      new Key<>(
          "simulation.solver",
          "Solver",
          ValueTypes.choice(
              "solver",
              List.of(Simulation.Method.values()),
              each -> each.name().charAt(0) + each.id().substring(1)),
          Simulation.DEFAULT.method(),
          "A model with no exact solver gets adaptive steps, and noise gets Euler's unless leap is chosen.");
  public static final Key<Double> DURATION =
      new Key<>(
          "simulation.duration",
          "Trial duration",
          ValueTypes.time("s", ms -> Simulation.DEFAULT.withDurationMs(ms).durationMs()),
          Simulation.DEFAULT.durationMs(),
          "The length of one trial, up to 100,000 s.");
  public static final Key<Double> STEP =
      new Key<>(
          "simulation.step",
          "Time step",
          ValueTypes.time("ms", ms -> Simulation.DEFAULT.withStepMs(ms).stepMs()),
          Double.NaN,
          "Euler's fixed step, or the small step between leaps. Without it, 0.1 ms if Euler is chosen, and else the model's own.");
  public static final Key<Integer> TRIALS =
      new Key<>(
          "simulation.trials",
          "Trials",
          ValueTypes.count("trials", 1, Simulation.MAX_TRIALS),
          1,
          "How many trials a model with noise runs.");
  public static final Key<OptionalLong> SEED =
      new Key<>(
          "simulation.seed",
          "Seed",
          ValueTypes.whole(
              text -> OptionalLong.of(Quantities.seed(text)),
              seed -> seed.isPresent() ? Long.toString(seed.getAsLong()) : ""),
          OptionalLong.empty(),
          "The same seed gives the same noise. Without one, a seed is drawn and recorded.");
  public static final Key<Integer> REPORTS =
      new Key<>(
          "simulation.reports_per_trial",
          "Reports per trial",
          ValueTypes.count("reports in a trial", 0, Trial.MAX_SWITCHES),
          0,
          "A trial ends early at this many reports or presentations; 0 sets no limit. Observers give 16 to 20.");
  public static final Key<Boolean> CONTRAST_LIMITS =
      new Key<>(
          "simulation.contrast_limits",
          "Keep the contrast from 0.02 to 1",
          ValueTypes.SWITCH,
          false,
          "A display holds the target's contrast between 0.02 and 1. The paper's model does not.");

  public static final List<Key<?>> ALL =
      List.of(SOLVER, DURATION, STEP, TRIALS, SEED, REPORTS, CONTRAST_LIMITS);

  private SimulationKeys() {}

  /** Why a setup gets another solver than the one that was chosen, if it does. */
  public static Optional<String> substitution(Simulation simulation, Setup setup) {
    Simulation.Method chosen = simulation.method();
    Simulation.Method used = simulation.methodFor(setup);
    if (used == chosen) {
      return Optional.empty();
    }
    String why = "This model has no " + chosen.id() + " solver";
    if (chosen == Simulation.Method.LEAP) {
      why =
          setup.hasNoisyEquations()
              ? "Leaps need the minimal model, with a winner that comes to rest and a piecewise linear target"
              : "The equations have no noise to leap through";
    } else if (setup.hasNoisyEquations()) {
      why = "Noise needs fixed steps";
    } else if (used == Simulation.Method.EULER) {
      why = "The equations jump and a step is given";
    } else if (setup.model().exactSolver().isPresent()) {
      why =
          setup.hasStandardSchedule()
              ? "This model's exact solver has no reaction time"
              : "This model's exact solver cannot follow this schedule";
    }
    return Optional.of(why + ", so the solver is " + used.id() + ".");
  }

  /** Throws {@link BadInputException} if the step does not suit the duration. */
  static Simulation read(Values values) {
    double step = values.get(STEP);
    return new Simulation(
        values.get(SOLVER),
        values.get(DURATION),
        Double.isNaN(step) ? OptionalDouble.empty() : OptionalDouble.of(step),
        values.get(TRIALS),
        values.get(SEED),
        values.get(REPORTS),
        values.get(CONTRAST_LIMITS));
  }

  static Values write(Simulation simulation, Values values) {
    return values
        .with(SOLVER, simulation.method())
        .with(DURATION, simulation.durationMs())
        .with(STEP, simulation.step().orElse(Double.NaN))
        .with(TRIALS, simulation.trials())
        .with(SEED, simulation.seed())
        .with(REPORTS, simulation.reports())
        .with(CONTRAST_LIMITS, simulation.contrastLimits());
  }
}
