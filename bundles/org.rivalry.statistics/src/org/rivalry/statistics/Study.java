package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Margin;

/** A data set after its exclusions, summed up by participant and by each factor. Immutable. */
public final class Study {
  /** More combinations than this mean that a column of measurements was taken for a factor. */
  private static final int MOST_CELLS = 100_000;

  private final DataSet data;
  private final Exclusions exclusions;
  private final Optional<Margin> margin;
  private final List<String> crossed;
  private final Map<List<String>, Tally> cells = new LinkedHashMap<>();
  private final Removals removals = new Removals();
  private final List<String> states;
  private final Level all;
  private final List<Factor> factors;
  private final List<Measure> measures;
  private final Pooled pooled;

  private Study(DataSet data, DataOptions options, Progress progress) {
    this.data = data;
    exclusions = options.exclusions(data);
    margin = options.margin();
    crossed = data.factors();
    states = data.states();
    List<String> asked = options.by().stream().map(this::factorNamed).toList();
    count(progress);
    all = Level.of("all", byParticipant(cells.keySet()));
    factors =
        Stream.concat(asked.stream(), crossed.stream())
            .distinct()
            .map(this::factor)
            .filter(factor -> factor.levels().size() > 1 || asked.contains(factor.name()))
            .toList();
    progress.stopIfCancelled();
    measures = Measure.of(states, all.pooled());
    pooled = pooled(all);
  }

  /** Throws {@link BadInputException} if the options group by something that the data lack. */
  public static Study of(DataSet data, DataOptions options, Progress progress) {
    progress.starting("Analysing the reports");
    return new Study(data, options, progress);
  }

  public DataSet data() {
    return data;
  }

  public Exclusions exclusions() {
    return exclusions;
  }

  public Removals removals() {
    return removals;
  }

  public List<String> states() {
    return states;
  }

  /** All trials as one level. */
  public Level all() {
    return all;
  }

  /** Those that were asked for, then the others that have more than one level. */
  public List<Factor> factors() {
    return factors;
  }

  /** Those that these data have a value for. */
  public List<Measure> measures() {
    return measures;
  }

  public boolean has(Measure measure) {
    return measures.stream().anyMatch(each -> each.key().equals(measure.key()));
  }

  public Pooled pooled() {
    return pooled;
  }

  public Pooled pooled(Level level) {
    return Pooled.of(level.pooled(), states);
  }

  /** Empty unless there are two states to compare. */
  public Optional<Equivalence> equivalence() {
    List<String> pair = pooled.pair();
    return pair.isEmpty()
        ? Optional.empty()
        : Optional.of(Equivalence.of(pair.get(0), pair.get(1), margin, all));
  }

  /** Why a result may not be what was meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long rateless =
        data.trials().stream().filter(trial -> Double.isNaN(trial.rateDbPerS())).count();
    if (exclusions.contrastRangeDb() > 0 && rateless > 0) {
      warnings.add(
          "The rule on the contrast range cannot be applied to the "
              + Wording.count(rateless, "trial")
              + " with no rate. Give it with --rate or --column rate=NAME.");
    }
    if (removals.periods(Verdict.KEPT) == 0) {
      warnings.add("The exclusions leave no period. Loosen them, or give --exclusions none.");
    } else {
      factors.forEach(factor -> warnOfEmptyLevels(factor, warnings));
    }
    if (data.isTracking()
        && exclusions.skipFirst() == 0
        && data.trials().stream().anyMatch(trial -> trial.periods().size() == 1)) {
      warnings.add(
          "Trials of a single period are pooled with the tracking trials. Part them with --where.");
    }
    factors.stream()
        .filter(
            factor ->
                factor.levels().size() > Comparisons.MOST_LEVELS
                    && !factor.name().equals(ReportedTrial.PARTICIPANT))
        .forEach(
            factor ->
                warnings.add(
                    "'"
                        + factor.name()
                        + "' has more than "
                        + Comparisons.MOST_LEVELS
                        + " levels, so they are not compared in pairs."));
    return warnings;
  }

  /** The factors whose levels, after the participant, make the keys of {@link #cells}. */
  List<String> crossed() {
    return crossed;
  }

  Map<List<String>, Tally> cells() {
    return cells;
  }

  private static void warnOfEmptyLevels(Factor factor, List<String> warnings) {
    List<String> empty =
        factor.levels().stream()
            .filter(level -> level.pooled().isEmpty())
            .map(Level::name)
            .toList();
    if (!empty.isEmpty()) {
      warnings.add(
          "The exclusions leave no period where the "
              + (factor.isRate() ? "rate in dB/s" : factor.name())
              + " is "
              + Imported.abridge(empty)
              + ".");
    }
  }

  private void count(Progress progress) {
    Map<List<String>, Tally> unsorted = new HashMap<>();
    for (ReportedTrial trial : data.trials()) {
      progress.stopIfCancelled();
      List<String> key = new ArrayList<>(List.of(trial.participant()));
      crossed.forEach(factor -> key.add(trial.level(factor)));
      List<Verdict> verdicts = exclusions.judge(trial);
      unsorted.computeIfAbsent(key, first -> new Tally()).add(trial, verdicts);
      removals.add(trial, verdicts);
      if (unsorted.size() > MOST_CELLS) {
        throw new BadInputException(
            "",
            "There are more than "
                + MOST_CELLS
                + " combinations of participant and condition, which is the limit.",
            "Check --by and --column participant=NAME, condition=NAME and rate=NAME.");
      }
    }
    Comparator<List<String>> order = (a, b) -> 0;
    for (int i = 0; i <= crossed.size(); i++) {
      int position = i;
      Map<String, Integer> ranks = new HashMap<>();
      unsorted.keySet().stream()
          .map(key -> key.get(position))
          .distinct()
          .sorted(NaturalOrder::compare)
          .forEachOrdered(level -> ranks.put(level, ranks.size()));
      order = order.thenComparing(key -> ranks.get(key.get(position)));
    }
    unsorted.keySet().stream()
        .sorted(order)
        .forEachOrdered(key -> cells.put(key, unsorted.get(key)));
  }

  private Factor factor(String name) {
    int position = crossed.indexOf(name) + 1;
    Map<String, List<List<String>>> byLevel =
        cells.keySet().stream().collect(Collectors.groupingBy(key -> key.get(position)));
    return new Factor(
        name,
        byLevel.keySet().stream()
            .filter(level -> !level.isEmpty())
            .sorted(NaturalOrder::compare)
            .map(level -> Level.of(level, byParticipant(byLevel.get(level))))
            .toList());
  }

  private Map<String, List<Tally>> byParticipant(Collection<List<String>> keys) {
    Map<String, List<Tally>> parts = new LinkedHashMap<>();
    keys.forEach(
        key -> parts.computeIfAbsent(key.get(0), first -> new ArrayList<>()).add(cells.get(key)));
    return parts;
  }

  private String factorNamed(String asked) {
    try {
      return Factor.nameIn(data, asked);
    } catch (BadInputException e) {
      throw e.at("--by " + asked);
    }
  }
}
