package org.rivalry.extensions.run;

import org.rivalry.common.Progress;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;

/** Shares a run's progress among its stages, by a rough guess of their work in settled cycles. */
final class Stages {
  private static final double SIMULATION_CYCLES = 2;
  private static final double THEORY_CYCLES = 30;
  private static final double FIT_CYCLES = 30_000;
  private static final double DATA_CYCLES = 20_000;

  /** Drawing the figures, in exact cycles. */
  private static final double FIGURES = 50_000;

  private static final double EULER_STEPS_PER_EXACT_CYCLE = 5000;

  private final Progress progress;
  private final double sweepCycles;
  private final double fitCycles;
  private final double planCycles;
  private final double total;
  private double done;

  Stages(Experiment experiment, Progress progress) {
    this.progress = progress;
    Simulation simulation = experiment.simulation();
    double cost =
        simulation.methodFor(experiment.setup()) == Simulation.Method.EXACT && !experiment.isNoisy()
            ? 1
            : (experiment.isNoisy() ? simulation.trials() : 1)
                * simulation.durationMs()
                / simulation.stepMsFor(experiment.setup())
                / EULER_STEPS_PER_EXACT_CYCLE;
    sweepCycles = experiment.sweep().isEmpty() ? 0 : experiment.sweep().cells();
    fitCycles = experiment.fit().map(fit -> FIT_CYCLES * (fit.by().isEmpty() ? 1 : 10)).orElse(0.0);
    planCycles = experiment.plan().isPresent() ? FIGURES / cost : 0;
    total =
        planCycles
            + SIMULATION_CYCLES
            + THEORY_CYCLES
            + sweepCycles
            + fitCycles
            + FIGURES / cost
            + DATA_CYCLES * experiment.data().size();
  }

  Progress data() {
    return next("Reading the data", DATA_CYCLES);
  }

  Progress simulation() {
    return next("Simulating", SIMULATION_CYCLES);
  }

  Progress theory() {
    return next("Computing the theory", THEORY_CYCLES);
  }

  Progress sweep() {
    return next("Sweeping", sweepCycles);
  }

  Progress fit() {
    return next("Fitting", fitCycles);
  }

  Progress plan() {
    return next("Planning the study", planCycles);
  }

  Progress figures() {
    return progress.part(done / total, 1);
  }

  private Progress next(String task, double cycles) {
    progress.stopIfCancelled();
    progress.starting(task);
    done += cycles;
    return progress.part((done - cycles) / total, done / total);
  }
}
