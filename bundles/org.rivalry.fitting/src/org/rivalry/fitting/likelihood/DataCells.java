package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Range;
import org.rivalry.fitting.Observations;
import org.rivalry.fitting.Stimulus;

/** Sorts a study's trials into cells, and reads from them how they were run. */
final class DataCells {

  /** A mean and an SD of fewer periods are far from normal. */
  static final int FEWEST_PERIODS = 5;

  /** More periods in a simulated cell would only scale its covariance. */
  private static final int ENOUGH_PERIODS = 256;

  private static final int ENOUGH_TRIALS = 48;

  /**
   * Larger counts of trials are rounded down to a multiple of this, so that more cells share a
   * design.
   */
  private static final int TRIAL_STEP = 16;

  /** Likewise the time of a trial, to so many steps for each doubling. */
  private static final int TIME_STEPS = 3;

  /** A simulated trial is given up once it has lasted so many times the longest real one. */
  private static final int PATIENCE = 3;

  /** Contrasts are rounded in files, and a display overshoots by a frame. */
  private static final Range DISPLAY_DB = new Range(-Exclusions.PAPER.contrastRangeDb() - 0.5, 0.5);

  private final Observations data;
  private final Exclusions rules;
  private final String factor;
  private final List<String> levels;
  private final boolean waits;
  private final boolean hasTarget;
  private final Map<Stimulus, List<ReportedTrial>> byStimulus;
  private final Map<List<ReportedTrial>, Optional<Cell>> made = new HashMap<>();

  /**
   * @param factor the one whose levels may have values of their own; empty for none
   */
  DataCells(Observations data, String factor, List<String> levels) {
    this.data = data;
    this.factor = factor;
    this.levels = levels;
    rules = data.rules();
    waits = data.areBreakthroughs();
    hasTarget = data.haveATarget();
    byStimulus = data.trials().stream().collect(Collectors.groupingBy(data::shown));
  }

  /**
   * The periods of a trial that count: the clear ones that the rules keep, or the wait until a
   * time-out.
   */
  static List<Period> counted(ReportedTrial trial, Exclusions rules) {
    if (rules.countsAsCensored(trial)) {
      return trial.periods();
    }
    List<Verdict> verdicts = rules.judge(trial);
    List<Period> kept = new ArrayList<>(verdicts.size());
    for (int i = 0; i < verdicts.size(); i++) {
      if (verdicts.get(i) == Verdict.KEPT && States.isClear(trial.periods().get(i).state())) {
        kept.add(trial.periods().get(i));
      }
    }
    return kept;
  }

  /** Whether the contrast stopped at a display's limits; empty if the data do not show it. */
  Optional<Boolean> haveLimits() {
    double[] thresholds =
        data.trials().stream()
            .flatMap(trial -> trial.periods().stream())
            .mapToDouble(Period::endContrastDb)
            .filter(Double::isFinite)
            .toArray();
    return thresholds.length == 0 && !waits
        ? Optional.empty()
        : Optional.of(Arrays.stream(thresholds).allMatch(DISPLAY_DB::contains));
  }

  /** The cells of each participant who has any. The same trials always give the very same cell. */
  Map<String, List<Cell>> byParticipant(List<ReportedTrial> trials) {
    Map<String, List<Cell>> found = new TreeMap<>(NaturalOrder::compare);
    trials.stream()
        .collect(Collectors.groupingBy(ReportedTrial::participant))
        .forEach(
            (name, own) ->
                found.put(
                    name,
                    sorted(own).stream()
                        .flatMap(each -> made.computeIfAbsent(each, this::of).stream())
                        .toList()));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /** Those of whose trials some have been left out, for having too few periods. */
  List<String> participantsWithThinCells() {
    return made.entrySet().stream()
        .filter(each -> each.getValue().isEmpty())
        .map(each -> each.getKey().get(0).participant())
        .distinct()
        .sorted(NaturalOrder::compare)
        .toList();
  }

  /** One participant's trials that have a period which counts, by stimulus, condition and level. */
  private List<List<ReportedTrial>> sorted(List<ReportedTrial> trials) {
    return trials.stream()
        .filter(trial -> !counted(trial, rules).isEmpty())
        .sorted(Comparator.comparing(data::shown, Stimulus.ORDER))
        .collect(
            Collectors.groupingBy(
                trial ->
                    List.of(
                        data.shown(trial),
                        trial.level(ReportedTrial.CONDITION),
                        trial.level(factor)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .toList();
  }

  /** Empty if the trials have too few periods. */
  private Optional<Cell> of(List<ReportedTrial> trials) {
    List<List<Period>> kept = trials.stream().map(trial -> counted(trial, rules)).toList();
    List<Period> periods = kept.stream().flatMap(List::stream).toList();
    Sums sums = new Sums();
    sums.add(periods);
    ReportedTrial first = trials.get(0);
    Stimulus stimulus = data.shown(first);
    List<Feature> features =
        Stream.of(Feature.values())
            .filter(
                each ->
                    suits(each, stimulus)
                        && sums.count(each) >= FEWEST_PERIODS
                        && sums.varies(each))
            .toList();
    if (features.isEmpty()) {
      return Optional.empty();
    }
    int count = trials.size();
    int enough =
        Math.min(ENOUGH_TRIALS, (ENOUGH_PERIODS * count + periods.size() - 1) / periods.size());
    int simulated = Math.min(enough, count < 2 * TRIAL_STEP ? count : count - count % TRIAL_STEP);
    CellDesign.Length length = length(trials, byStimulus.getOrDefault(stimulus, trials));
    double share =
        waits
            ? 1
            : length.reports() > 0
                ? length.reports() / mean(trials, DataCells::reports)
                : length.seconds() / mean(trials, DataCells::clearS);
    return Optional.of(
        new Cell(
            new CellDesign(stimulus, length, simulated, features, owners(trials, periods)),
            Math.max(0, levels.indexOf(first.level(factor))),
            first.level(ReportedTrial.CONDITION),
            periods,
            sums.values(features),
            share * simulated / count,
            scatter(sums, kept, features)));
  }

  /** Without a rule on outliers they are nobody's, so that participants can share simulations. */
  private List<CellDesign.Owner> owners(List<ReportedTrial> trials, List<Period> periods) {
    if (!rules.screening().rules().canGive(Verdict.OUTLIER)) {
      return List.of(
          new CellDesign.Owner(
              "", Map.of(), trials.get(0).rateDbPerS(), States.DOMINANCE, States.SUPPRESSION));
    }
    List<String> states =
        hasTarget
            ? List.of(States.DOMINANCE, States.SUPPRESSION)
            : periods.stream().map(Period::state).distinct().toList();
    return trials.stream()
        .map(
            trial ->
                new CellDesign.Owner(
                    trial.participant(),
                    trial.labels(),
                    trial.rateDbPerS(),
                    states.get(0),
                    states.get(Math.min(1, states.size() - 1))))
        .distinct()
        .toList();
  }

  private boolean suits(Feature feature, Stimulus stimulus) {
    // In b-CFS the threshold follows from the wait.
    return feature == Feature.LEVEL
        ? hasTarget && !waits && stimulus.rateDbPerS() > 0
        : (feature.kind() != Feature.Kind.EITHER) == hasTarget;
  }

  /**
   * @param all every participant's trials with the same stimulus
   */
  private CellDesign.Length length(List<ReportedTrial> trials, List<ReportedTrial> all) {
    double patienceS =
        PATIENCE * all.stream().mapToDouble(ReportedTrial::timeS).max().orElseThrow();
    if (waits) {
      List<ReportedTrial> timeouts = all.stream().filter(ReportedTrial::isTimeout).toList();
      return new CellDesign.Length(
          0, timeouts.isEmpty() ? patienceS : median(timeouts, ReportedTrial::timeS), false);
    }
    boolean firstCut =
        mean(
                trials,
                trial ->
                    trial.periods().get(0).cut() && States.isClear(trial.periods().get(0).state())
                        ? 1
                        : 0)
            > 0.5;
    double reports = median(trials, DataCells::reports);
    boolean endAtAReport =
        mean(
                trials,
                trial -> reports(trial) == reports && trial.periods().size() == reports ? 1 : 0)
            > 0.5;
    if (hasTarget && endAtAReport) {
      return new CellDesign.Length((int) reports, patienceS, firstCut);
    }
    // The model has no mixed percept, so it gets only the time of the clear ones.
    double doublings = StrictMath.log(mean(trials, DataCells::clearS)) / StrictMath.log(2);
    return new CellDesign.Length(
        0, StrictMath.pow(2, Math.ceil(TIME_STEPS * doublings) / TIME_STEPS), firstCut);
  }

  private static List<double[]> scatter(
      Sums sums, List<List<Period>> trials, List<Feature> features) {
    List<double[]> without = new ArrayList<>();
    for (List<Period> trial : trials) {
      sums.remove(trial);
      without.add(sums.values(features));
      sums.add(trial);
    }
    if (without.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      return List.of();
    }
    double stretch = Math.sqrt(1 - 1.0 / trials.size());
    for (int i = 0; i < features.size(); i++) {
      int feature = i;
      double mean = without.stream().mapToDouble(each -> each[feature]).average().orElseThrow();
      without.forEach(each -> each[feature] = stretch * (each[feature] - mean));
    }
    return without;
  }

  private static double reports(ReportedTrial trial) {
    List<Period> periods = trial.periods();
    return periods.size() - (periods.get(periods.size() - 1).cut() ? 1 : 0);
  }

  private static double clearS(ReportedTrial trial) {
    return trial.timeS() - trial.timeS(States.MIXED);
  }

  private static double mean(List<ReportedTrial> trials, ToDoubleFunction<ReportedTrial> value) {
    return trials.stream().mapToDouble(value).average().orElseThrow();
  }

  private static double median(List<ReportedTrial> trials, ToDoubleFunction<ReportedTrial> value) {
    return Summary.median(trials.stream().mapToDouble(value).sorted().toArray());
  }
}
