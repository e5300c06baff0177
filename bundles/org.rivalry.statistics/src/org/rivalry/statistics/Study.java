package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Margin;
import org.rivalry.data.source.Setting;
import org.rivalry.data.statistics.Summary;

/** A data set after its exclusions, summed up by participant and by each factor. Immutable. */
public final class Study {
  /** More combinations than this mean that a column of measurements was taken for a factor. */
  private static final int MOST_CELLS = 100_000;

  private final DataSet data;
  private final Map<String, Set<String>> levelsInFiles;
  private final Exclusions exclusions;
  private final Optional<Margin> margin;
  private final List<String> crossed;
  private final Map<List<String>, Tally> cells = new LinkedHashMap<>();
  private final Removals removals = new Removals();
  private final List<String> states;
  private final Level all;
  private final List<Factor> factors;
  private final List<Measure> measures;
  private final List<String> askedMeasures;
  private final List<Measure> leading;
  private final List<String> timedOut;
  private final Pooled pooled;

  private Study(
      DataSet data,
      Map<String, Set<String>> levelsInFiles,
      DataOptions options,
      Progress progress) {
    this.data = data;
    this.levelsInFiles = levelsInFiles;
    exclusions = options.exclusions(data);
    margin = options.margin();
    crossed = data.factors();
    states = data.states();
    List<String> asked = options.by().stream().map(this::factorNamed).toList();
    count(progress);
    byParticipant(cells.keySet()).values().forEach(Study::normalize);
    all = Level.of("all", byParticipant(cells.keySet()));
    factors =
        Stream.concat(asked.stream(), crossed.stream())
            .distinct()
            .map(this::factor)
            .filter(factor -> factor.levels().size() > 1 || asked.contains(factor.name()))
            .toList();
    progress.stopIfCancelled();
    timedOut =
        isBreakingCfs()
            ? states.stream().filter(state -> all.pooled().censored(state).timeouts() > 0).toList()
            : List.of();
    MeasureSet set =
        new MeasureSet(all, states, timedOut, cells.size() > all.participants().size());
    measures = set.suited();
    askedMeasures = set.keysIn(options.text(Setting.MEASURES));
    leading = set.leading(askedMeasures);
    pooled = pooled(all);
  }

  /**
   * Throws {@link BadInputException} if the options name a factor or measure that the data lack.
   */
  public static Study of(DataSet data, DataOptions options, Progress progress) {
    return of(new Imported(data, List.of()), options, progress);
  }

  /** The same, knowing the levels that filters left out, so that the others keep their colours. */
  public static Study of(Imported imported, DataOptions options, Progress progress) {
    progress.starting("Analysing the reports");
    return new Study(imported.data(), imported.levels(), options, progress);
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

  /** How the levels of a factor look in every figure. */
  public LevelStyles styles(String factor) {
    return LevelStyles.of(
        data.trials().stream()
            .map(trial -> trial.level(factor))
            .filter(level -> !level.isEmpty())
            .distinct()
            .toList(),
        levelsInFiles.getOrDefault(factor, Set.of()));
  }

  /** Those that these data have a value for. */
  public List<Measure> measures() {
    return measures;
  }

  /** Those that a report leads with. */
  public List<Measure> leadingMeasures() {
    return leading;
  }

  /** Whether each trial ends at its one report, as in b-CFS. */
  public boolean isBreakingCfs() {
    return states.stream().anyMatch(States::isOfTarget)
        && data.trials().stream().allMatch(trial -> trial.periods().size() <= 1);
  }

  /** The states in which such a trial has timed out. */
  public List<String> timedOut() {
    return timedOut;
  }

  /** The participants who have a verdict as a whole; for {@link Verdict#KEPT}, those who stay. */
  public List<String> participants(Verdict verdict) {
    return all.participants().keySet().stream()
        .filter(name -> exclusions.screening().judge(name) == verdict)
        .toList();
  }

  /** Whom a rule leaves out, each with the share that it judged them by. */
  public List<String> leftOutBy(Verdict rule) {
    return participants(rule).stream()
        .map(
            name ->
                name + " (" + Numbers.forPeople(100 * exclusions.screening().share(name), 3) + "%)")
        .toList();
  }

  /** The pooled clear durations, each over its participant's mean; empty for one participant. */
  public Optional<Durations> normalized() {
    if (all.contributors() < 2) {
      return Optional.empty();
    }
    double[] values =
        all.participants().values().stream()
            .map(Tally::clearDurations)
            .flatMapToDouble(
                own -> {
                  double mean = Summary.of(own).mean();
                  return Arrays.stream(own).map(each -> each / mean);
                })
            .toArray();
    Arrays.sort(values);
    return Optional.of(Durations.of("normalized", values));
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
  public List<CharSequence> warnings() {
    StudyWarnings found = new StudyWarnings(data, exclusions);
    found.aboutRules();
    found.aboutWhatIsLeft(all.pooled(), factors);
    timedOut.forEach(state -> found.aboutTimeouts(all.pooled().censored(state)));
    List<CharSequence> warnings = found.warnings();
    askedMeasures.stream()
        .filter(key -> measures.stream().noneMatch(each -> each.key().equals(key)))
        .forEach(key -> warnings.add("These data give no value of the measure '" + key + "'."));
    return warnings;
  }

  /** The trials at each combination of the levels of some factors that any trial has. */
  public Map<List<String>, Level> combinations(List<String> names) {
    List<Integer> positions = names.stream().map(name -> crossed.indexOf(name) + 1).toList();
    Map<List<String>, Level> combinations = new HashMap<>();
    cells.keySet().stream()
        .collect(Collectors.groupingBy(key -> positions.stream().map(key::get).toList()))
        .forEach(
            (levels, keys) ->
                combinations.put(levels, Level.of(String.join(", ", levels), byParticipant(keys))));
    return combinations;
  }

  /** The factors whose levels, after the participant, make the keys of {@link #cells}. */
  List<String> crossed() {
    return crossed;
  }

  Map<List<String>, Tally> cells() {
    return cells;
  }

  private void count(Progress progress) {
    Map<List<String>, Tally> unsorted = new HashMap<>();
    for (ReportedTrial trial : data.trials()) {
      progress.stopIfCancelled();
      List<String> key = new ArrayList<>(List.of(trial.participant()));
      crossed.forEach(factor -> key.add(trial.level(factor)));
      List<Verdict> verdicts = exclusions.judge(trial);
      add(trial, verdicts, unsorted.computeIfAbsent(key, first -> new Tally()));
      removals.add(trial, verdicts);
      if (unsorted.size() > MOST_CELLS) {
        throw new BadInputException(
            "",
            "There are more than "
                + MOST_CELLS
                + " combinations of participant and condition, which is the limit.",
            Message.format(
                "Check %s, and the participant, condition and rate in %s.",
                KeyRef.to("data.by"), KeyRef.to("data.columns")));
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

  private void add(ReportedTrial trial, List<Verdict> verdicts, Tally cell) {
    if (exclusions.screening().judge(trial.participant()) != Verdict.KEPT) {
      cell.addLeftOut();
      return;
    }
    cell.add(trial, verdicts);
    if (exclusions.countsAsCensored(trial)) {
      cell.addTimeout(trial.periods().get(0));
    }
  }

  private static void normalize(List<Tally> ownCells) {
    double meanS =
        ownCells.stream()
            .flatMapToDouble(cell -> Arrays.stream(cell.clearDurations()))
            .average()
            .orElse(Double.NaN);
    ownCells.forEach(cell -> cell.normalizeBy(meanS));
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
      throw e.at(KeyRef.to("data.by").value(asked));
    }
  }
}
