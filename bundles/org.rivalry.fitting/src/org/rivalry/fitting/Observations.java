package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Study;

/** A study's trials as a fit sees them: what was shown in each, and which are fitted together. */
public final class Observations {
  private static final int MOST_STIMULI = 60;
  private static final int MOST_PARTS = 1000;
  private static final int MOST_LEVELS = 8;

  private final DataSet data;
  private final Exclusions rules;
  private final List<String> by;
  private final Optional<String> contrastBy;
  private final String splitFactor;

  /** Throws {@link BadInputException} if the data do not suit the fit. */
  public Observations(Study study, Fit fit) {
    data = study.data();
    if (data.kind() == DataSet.Kind.INTERMITTENT) {
      throw new BadInputException(
          "",
          "These data have one answer at each presentation, and a fit needs durations from continuous viewing.",
          "Intermittent data can be analysed, but not fitted.");
    }
    rules = study.exclusions();
    by = fit.by().stream().map(name -> Factor.nameIn(data, name)).toList();
    contrastBy =
        Optional.of(fit.contrastBy())
            .filter(name -> !name.isEmpty())
            .map(name -> Factor.nameIn(data, name));
    splitFactor = fit.per().isEmpty() ? "" : Factor.nameIn(data, fit.per().factor());
    long stimuli = data.trials().stream().map(this::shown).distinct().count();
    if (stimuli > MOST_STIMULI) {
      throw new BadInputException(
          "",
          "The trials have "
              + stimuli
              + " different rates or contrasts, and a fit may have "
              + MOST_STIMULI
              + ".",
          "Check which column was taken for them.");
    }
  }

  public Exclusions rules() {
    return rules;
  }

  public List<ReportedTrial> trials() {
    return data.trials();
  }

  /** The factor between whose levels parameters may differ; empty if there is none. */
  public String splitFactor() {
    return splitFactor;
  }

  /**
   * Its levels in natural order, but with one that is named like a control first.
   *
   * @throws BadInputException if they are too few or too many to compare
   */
  public List<String> levels() {
    List<String> levels =
        data.trials().stream()
            .map(trial -> trial.level(splitFactor))
            .distinct()
            .sorted(
                Comparator.<String, Boolean>comparing(
                        level -> !LevelStyles.REFERENCES.contains(level.toLowerCase(Locale.ROOT)))
                    .thenComparing(NaturalOrder::compare))
            .toList();
    if (splitFactor.equals(ReportedTrial.PARTICIPANT)) {
      throw new BadInputException(
          "",
          "Each participant has values of their own already.",
          "To list them, fit by participant.");
    }
    if (!splitFactor.isEmpty() && levels.contains("")) {
      throw new BadInputException(
          "", "Some trials have no " + splitFactor + ".", "Give them one, or leave them out.");
    }
    if (!splitFactor.isEmpty() && (levels.size() < 2 || levels.size() > MOST_LEVELS)) {
      throw new BadInputException(
          "",
          "'" + splitFactor + "' has " + Wording.count(levels.size(), "level") + " in these data.",
          "Name a factor that has from 2 to " + MOST_LEVELS + ".");
    }
    return levels;
  }

  /** The median CV of the durations, over participants and stimuli; NaN if none has one. */
  double typicalCv() {
    return Summary.median(
        data.trials().stream()
            .collect(
                Collectors.groupingBy(
                    trial -> List.of(trial.participant(), trial.labels(), shown(trial)),
                    Collectors.flatMapping(
                        trial -> PeriodStatistics.counted(trial, rules).stream(),
                        Collectors.toList())))
            .values()
            .stream()
            .mapToDouble(periods -> PeriodStatistics.of(periods).cv())
            .filter(Double::isFinite)
            .sorted()
            .toArray());
  }

  /** Whether the reports say if a target is seen, and not just which of two images is. */
  public boolean haveATarget() {
    return data.states().stream().anyMatch(States::isOfTarget);
  }

  /** Whether each trial is the wait for one breakthrough. */
  public boolean areBreakthroughs() {
    return haveATarget() && data.trials().stream().allMatch(trial -> trial.periods().size() <= 1);
  }

  /** Whether some trials track the contrast, and have it at their reports. */
  boolean haveThresholds() {
    return haveATarget()
        && !areBreakthroughs()
        && data.trials().stream()
            .filter(trial -> trial.rateDbPerS() > 0)
            .flatMap(trial -> trial.periods().stream())
            .anyMatch(period -> Double.isFinite(period.endContrastDb()));
  }

  /** How many steady contrasts were shown. */
  long contrasts() {
    return data.trials().stream().map(trial -> shown(trial).contrastDb()).distinct().count();
  }

  /** Those besides the stimulus that have more than one level. */
  public List<String> factors() {
    return data.factors().stream()
        .filter(name -> !name.equals(ReportedTrial.RATE) && !contrastBy.equals(Optional.of(name)))
        .filter(
            name -> data.trials().stream().map(trial -> trial.level(name)).distinct().count() > 1)
        .toList();
  }

  /** Such as "6 participants, at 5 contrasts". */
  String describe() {
    return Wording.count(data.participants().size(), "participant")
        + (rates().contains(0.0) ? "" : ", at " + Wording.count(rates().size(), "rate"))
        + (contrastBy.isEmpty() ? "" : ", at " + Wording.count(contrasts(), "contrast"));
  }

  /** A sentence on the factors whose levels get the same values, if there are any. */
  public Optional<String> pooling() {
    List<String> pooled = factors().stream().filter(name -> !name.equals(splitFactor)).toList();
    return pooled.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The group's fit has the same values at every level of "
                + String.join(" and ", pooled)
                + ".");
  }

  /** The rates of the trials, with zero for none. */
  public List<Double> rates() {
    return data.trials().stream().map(trial -> shown(trial).rateDbPerS()).distinct().toList();
  }

  /** Throws {@link BadInputException} if the data lack one of the statistics. */
  Sample group(List<Statistic> match, int resamples, long seed, Progress progress) {
    Bootstrap all = new Bootstrap(data.trials(), rules, this::shown, match);
    for (Statistic statistic : match) {
      if (all.goals().stream().noneMatch(goal -> goal.statistic() == statistic)) {
        throw new BadInputException(
            "",
            "The periods that are kept give no " + statistic.id() + ".",
            statistic == Statistic.DEPTH
                ? "Depth needs a rate and the contrast at each report: match the mean instead."
                : "Check the states and the exclusions, or match something else.");
      }
    }
    return all.sample(Sample.GROUP, resamples, seed, progress);
  }

  /** The trials at each combination of the levels that are fitted apart, in natural order. */
  public Map<String, List<ReportedTrial>> parts() {
    Map<String, List<ReportedTrial>> parts = new TreeMap<>(NaturalOrder::compare);
    for (ReportedTrial trial : by.isEmpty() ? List.<ReportedTrial>of() : data.trials()) {
      String name =
          by.stream()
              .map(trial::level)
              .map(level -> level.isEmpty() ? "(none)" : level)
              .collect(Collectors.joining(", "));
      parts.computeIfAbsent(name, first -> new ArrayList<>()).add(trial);
    }
    if (parts.size() > MOST_PARTS) {
      throw new BadInputException(
          "",
          "That makes " + parts.size() + " separate fits, and the limit is " + MOST_PARTS + ".",
          "Group by fewer factors.");
    }
    return parts;
  }

  Bootstrap of(List<ReportedTrial> trials, List<Statistic> match) {
    return new Bootstrap(trials, rules, this::shown, match);
  }

  public Stimulus shown(ReportedTrial trial) {
    return new Stimulus(
        Double.isNaN(trial.rateDbPerS()) ? 0 : trial.rateDbPerS(),
        contrastBy.map(factor -> contrastDb(factor, trial.level(factor))).orElse(0.0));
  }

  static boolean isContrast(String level) {
    return number(level) > 0 && number(level) <= 1;
  }

  private static double number(String level) {
    String number = level.replace(',', '.');
    return number.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?") ? Double.parseDouble(number) : 0;
  }

  private static double contrastDb(String factor, String level) {
    if (!isContrast(level)) {
      throw new BadInputException(
          "",
          "'" + level + "' in " + factor + " is not a contrast.",
          "Name a column whose values are above 0 and up to 1.");
    }
    return Period.decibels(number(level));
  }
}
