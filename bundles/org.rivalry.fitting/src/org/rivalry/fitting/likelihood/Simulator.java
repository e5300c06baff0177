package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.fitting.Space;

/**
 * Runs a design on a model, and puts its reports through the data's exclusions. Threads can share
 * one.
 */
final class Simulator {

  /** Values are given up once so many trials are lost for each that is kept. */
  private static final int MOST_LOST = 3;

  private final Space space;
  private final Simulation simulation;
  private final Exclusions rules;
  private final Pace pace;
  private final AtomicReference<Optional<RuntimeException>> failure =
      new AtomicReference<>(Optional.empty());

  Simulator(Space space, Simulation simulation, Exclusions rules, Pace pace) {
    this.space = space;
    this.simulation = simulation.withMethod(Simulation.Method.LEAP);
    this.rules = rules;
    this.pace = pace;
  }

  Space space() {
    return space;
  }

  Pace pace() {
    return pace;
  }

  /** One of the failures of the model's own code, which count as giving no reports. */
  Optional<RuntimeException> failure() {
    return failure.get();
  }

  /**
   * The summaries of some repeats of a design; none if the model does not give them here.
   *
   * @param unit the free parameters, in the unit cube
   * @param stream chooses the random numbers
   */
  List<double[]> summaries(
      double[] unit, CellDesign design, int repeats, long stream, Progress progress) {
    List<List<Period>> trials = trials(unit, design, repeats * design.trials(), stream, progress);
    List<double[]> summaries = new ArrayList<>();
    for (int from = 0; from < trials.size(); from += design.trials()) {
      Sums sums = new Sums();
      trials.subList(from, from + design.trials()).forEach(sums::add);
      summaries.add(sums.values(design.features()));
    }
    return summaries.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        ? summaries
        : List.of();
  }

  /** The periods that count in so many trials that the rules keep; none if too many are lost. */
  List<List<Period>> trials(
      double[] unit, CellDesign design, int count, long stream, Progress progress) {
    try {
      Optional<Setup> shown = design.stimulus().shownTo(space.setup(space.values(unit)));
      if (shown.isEmpty()) {
        return List.of();
      }
      Setup setup = shown.get();
      CellDesign.Length length = design.length();
      Simulation run =
          pace.of(
              simulation
                  .branch(stream)
                  .withReports(length.reports())
                  .withDurationMs(1000 * length.seconds()),
              setup);
      List<List<Period>> kept = new ArrayList<>();
      for (int number = 0; kept.size() < count; number++) {
        if (number - kept.size() > MOST_LOST * (kept.size() + 1)) {
          return List.of();
        }
        progress.stopIfCancelled();
        Trial trial = run.trial(setup, number, progress);
        if (trial.ending() != Trial.Ending.COMPLETED
            || kept.isEmpty() && trial.switches().size() < length.reports()) {
          return List.of();
        }
        List<Period> periods =
            DataCells.counted(
                reported(trial, design, design.owners().get(number % design.owners().size())),
                rules);
        if (!periods.isEmpty()) {
          kept.add(periods);
        }
      }
      return kept;
    } catch (PluginException | BadInputException e) {
      failure.set(Optional.of(e));
      return List.of();
    }
  }

  private static ReportedTrial reported(Trial trial, CellDesign design, CellDesign.Owner owner) {
    Setup setup = trial.setup();
    boolean wait = setup.yields() == Yield.WAIT;
    boolean thresholds = design.features().contains(Feature.LEVEL);
    List<Period> periods = new ArrayList<>();
    double onsetS = 0;
    for (Switch report : trial.switches()) {
      boolean returns = report.kind() == Switch.Kind.BREAKTHROUGH;
      if (returns || !wait) {
        double contrast =
            thresholds
                ? Period.linear(Decibels.contrast(report.stimulus(), setup.fullContrast()))
                : Double.NaN;
        periods.add(
            new Period(
                returns ? owner.unseen() : owner.seen(),
                onsetS,
                report.timeMs() / 1000,
                contrast,
                periods.isEmpty() && design.length().firstCut()));
        onsetS = report.timeMs() / 1000;
      }
    }
    if (wait && periods.isEmpty()) {
      periods.add(new Period(States.SUPPRESSION, 0, design.length().seconds(), Double.NaN, true));
    }
    return new ReportedTrial(
        owner.participant(), "", owner.labels(), owner.rateDbPerS(), periods, ContrastTrack.NONE);
  }
}
