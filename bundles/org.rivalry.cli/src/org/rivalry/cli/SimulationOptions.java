package org.rivalry.cli;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import picocli.CommandLine.Option;

/** The options that mirror {@code [simulation]}. */
final class SimulationOptions {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "exact (the default), euler or adaptive. Noise always takes Euler's steps.")
  private @Nullable String solver;

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      description = "A trial's length. The default is 200s.")
  private @Nullable String duration;

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description =
          "Euler's step. The default is 0.1ms with --solver euler, and else 0.5ms for the minimal model with noise.")
  private @Nullable String step;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How many trials a model with noise runs. The default is 1.")
  private @Nullable String trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "The same seed gives the same noise. Without one, a seed is drawn and recorded.")
  private @Nullable String seed;

  @Option(
      names = "--reports-per-trial",
      paramLabel = "N",
      description = "Ends a trial at its Nth switch, if that comes before its duration is over.")
  private @Nullable String reports;

  @Option(
      names = "--contrast-limits",
      negatable = true,
      description = "Keeps the target's contrast between 0.02 and 1, as a display does.")
  private @Nullable Boolean contrastLimits;

  Simulation applyTo(Simulation filed) {
    // Under the exact solver the step and the duration do not limit each other.
    Simulation free = withTrials(filed).withMethod(Simulation.Method.EXACT);
    Simulation timed =
        OptionValue.read(
                "--duration", duration, text -> free.withDurationMs(Quantities.milliseconds(text)))
            .orElse(free);
    Simulation stepped =
        OptionValue.read("--step", step, text -> timed.withStepMs(Quantities.milliseconds(text)))
            .orElse(timed);
    return stepped.withMethod(
        OptionValue.read("--solver", solver, Quantities::solver).orElse(filed.method()));
  }

  /** A sentence for each option that was given and has no effect on this experiment. */
  List<String> unused(Experiment experiment) {
    Simulation simulation = experiment.simulation();
    Simulation.Method used = simulation.methodFor(experiment.setup());
    List<String> unused = new ArrayList<>();
    if (step != null && used != Simulation.Method.EULER && !experiment.isNoisy()) {
      unused.add(
          "The "
              + used.id()
              + " solver takes no fixed steps, so --step is not used. Add --solver euler.");
    }
    if (solver != null && used != simulation.method()) {
      unused.add(
          (experiment.setup().isNoisy()
                  ? "Noise needs fixed steps"
                  : "This model has no " + simulation.method().id() + " solver")
              + ", so the solver is "
              + used.id()
              + ".");
    }
    // A plan counts its trials under this name, and a fit may bring the noise with it.
    if (trials != null
        && simulation.trials() > 1
        && !experiment.isNoisy()
        && experiment.plan().isEmpty()
        && experiment.fit().isEmpty()) {
      unused.add(
          "Without noise every trial is the same. Give sigma a value, as in --set sigma=0.001.");
    }
    return unused;
  }

  private Simulation withTrials(Simulation filed) {
    @Nullable Boolean limits = contrastLimits;
    Simulation limited = limits == null ? filed : filed.withContrastLimits(limits);
    Simulation counted =
        OptionValue.read("--trials", trials, text -> limited.withTrials(Quantities.count(text)))
            .orElse(limited);
    Simulation seeded =
        OptionValue.read("--seed", seed, text -> counted.withSeed(Quantities.seed(text)))
            .orElse(counted);
    return OptionValue.read(
            "--reports-per-trial", reports, text -> seeded.withReports(Quantities.count(text)))
        .orElse(seeded);
  }
}
