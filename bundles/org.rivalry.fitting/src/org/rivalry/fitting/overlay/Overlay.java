package org.rivalry.fitting.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.statistics.KolmogorovSmirnov;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Trials;
import org.rivalry.statistics.KeptPeriods;
import org.rivalry.statistics.Measure;

/**
 * The model's durations beside measured ones. The model is treated as the participants were: it
 * runs their rates in their proportions, in trials of as many reports, under the same exclusions.
 *
 * @param pairs dominance and suppression; or all clear percepts together, for data that name others
 * @param noisy if not, the model's durations are no distribution
 */
public record Overlay(List<Pair> pairs, boolean noisy) {
  /** Enough for a smooth histogram, in about a tenth of a second for the minimal model. */
  private static final double STEPS = 2e7;

  private static final int MOST_TRIALS = 4000;

  /**
   * The kept durations of one state, in seconds and ascending.
   *
   * @param data empty if there are none
   */
  public record Pair(String state, double[] data, double[] model) {
    /** The largest gap between the two cumulative distributions. */
    public double distance() {
      return KolmogorovSmirnov.of(data, model, Exclusions.SAME_DURATION_S).statistic();
    }
  }

  /** The model alone, in its own trials, under the default exclusions. */
  public static Overlay alone(Setup setup, Simulation simulation, int threads, Progress progress) {
    DataSet model =
        Trials.reports(
            enlarged(
                List.of(new Block(Block.MODEL, setup, simulation.withTrials(1))),
                simulation,
                progress),
            threads,
            progress);
    List<String> states =
        setup.yields() == Yield.WAIT
            ? List.of(States.SUPPRESSION)
            : List.of(States.DOMINANCE, States.SUPPRESSION);
    return of(setup, states, List.of(), model, DataOptions.NONE.exclusions(model));
  }

  /** The model over some trials, of which there is at least one. */
  public static Overlay over(
      List<ReportedTrial> measured,
      Exclusions exclusions,
      Setup setup,
      Simulation simulation,
      int threads,
      Progress progress) {
    Map<Double, List<ReportedTrial>> byRate =
        measured.stream()
            .collect(
                Collectors.groupingBy(
                    trial -> gammaFor(trial, setup), TreeMap::new, Collectors.toList()));
    List<Block> blocks = new ArrayList<>();
    byRate.forEach(
        (gamma, trials) ->
            blocks.add(
                new Block(
                    Block.MODEL,
                    setup.withRate(gamma),
                    simulation
                        .branch(blocks.size())
                        .withReports(usualReports(trials))
                        .withTrials(Math.min(Simulation.MAX_TRIALS, trials.size())))));
    DataSet model = Trials.reports(enlarged(blocks, simulation, progress), threads, progress);
    List<String> ofTarget =
        new DataSet(measured).states().stream().filter(States::isOfTarget).toList();
    return of(
        setup, ofTarget.isEmpty() ? List.of(Measure.CLEAR) : ofTarget, measured, model, exclusions);
  }

  /** Why the model's paradigm cannot have made these data, if that is plain. */
  public static Optional<String> mismatch(DataSet data, Setup setup) {
    if (data.kind() == DataSet.Kind.INTERMITTENT) {
      return Optional.of(
          "These data have one answer at each presentation, and the model is compared with durations from continuous viewing.");
    }
    if (setup.yields() == Yield.PRESENTATIONS) {
      return Optional.of(
          "The paradigm '"
              + setup.paradigm().id()
              + "' gives one percept at each presentation, and these data have durations.");
    }
    boolean once = setup.yields() == Yield.WAIT;
    boolean ramped = data.trials().stream().anyMatch(trial -> trial.rateDbPerS() > 0);
    String better = "";
    if (data.states().stream().noneMatch(States::isOfTarget)) {
      better = !ramped && setup.rate() > 0 ? "rivalry" : "";
    } else if (data.trials().stream().allMatch(trial -> trial.periods().size() <= 1)) {
      better = once ? "" : "bcfs";
    } else if (once || ramped && setup.constraintOn(setup.model().roles().rate()).isPresent()) {
      better = "tcfs";
    }
    return better.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These data look like those of the paradigm '"
                + better
                + "', but the model runs '"
                + setup.paradigm().id()
                + "'.");
  }

  private static Overlay of(
      Setup setup,
      List<String> states,
      List<ReportedTrial> measured,
      DataSet model,
      Exclusions exclusions) {
    return new Overlay(
        states.stream()
            .map(
                state ->
                    new Pair(
                        state,
                        kept(measured, exclusions, state),
                        kept(model.trials(), exclusions, state)))
            .toList(),
        setup.isNoisy());
  }

  private static double gammaFor(ReportedTrial trial, Setup setup) {
    return trial.rateDbPerS() >= 0
        ? Numbers.tidy(Decibels.gamma(trial.rateDbPerS()))
        : setup.rate();
  }

  /** The median number of clear periods, of which each ends in a report. */
  private static int usualReports(List<ReportedTrial> trials) {
    double[] counts =
        trials.stream()
            .mapToDouble(
                trial ->
                    trial.periods().stream()
                        .filter(period -> States.isClear(period.state()))
                        .count())
            .sorted()
            .toArray();
    return (int) Math.max(1, Math.min(Trial.MAX_SWITCHES, Math.ceil(Summary.median(counts))));
  }

  /**
   * The blocks with their trials in the same proportions, and at least as many as were asked for.
   */
  private static List<Block> enlarged(List<Block> blocks, Simulation asked, Progress progress) {
    Block first = blocks.get(0);
    double total = blocks.size();
    if (first.setup().isNoisy()) {
      double steps =
          first.simulation().trial(first.setup(), progress.silent()).endMs()
              / asked.stepMsFor(first.setup());
      total = Math.max(asked.trials(), Math.min(MOST_TRIALS, STEPS / Math.max(1, steps)));
    }
    double factor = total / blocks.stream().mapToDouble(block -> block.simulation().trials()).sum();
    return blocks.stream()
        .map(
            block ->
                new Block(
                    block.participant(),
                    block.setup(),
                    block
                        .simulation()
                        .withTrials(
                            (int) Math.max(1, Math.round(factor * block.simulation().trials())))))
        .toList();
  }

  private static double[] kept(List<ReportedTrial> trials, Exclusions exclusions, String state) {
    Predicate<String> wanted = state.equals(Measure.CLEAR) ? States::isClear : state::equals;
    return trials.stream()
        .flatMap(trial -> KeptPeriods.of(trial, exclusions))
        .filter(period -> wanted.test(period.state()))
        .mapToDouble(Period::durationS)
        .sorted()
        .toArray();
  }
}
