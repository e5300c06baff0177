package org.rivalry.importers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Facts;
import org.rivalry.data.statistics.Summary;

/** Holds trials to what the lab ran. Each failure names the fact, with both numbers. */
final class FactCheck {
  private static final double LONGEST_OVERRUN = 1.05;
  private static final int MOST_NAMED = 6;

  private FactCheck() {}

  /** The first fact that the trials of a whole study contradict. */
  static Optional<String> failure(Facts facts, DataSet data) {
    return ofParadigm(facts, data)
        .or(() -> ofParticipants(facts, data))
        .or(() -> ofTrials(facts, data))
        .or(() -> ofShortTrials(facts, data));
  }

  static Optional<String> ofParticipants(Facts facts, DataSet data) {
    if (!facts.has(Facts.PARTICIPANTS)
        || facts.allows(Facts.PARTICIPANTS, data.participants().size())) {
      return Optional.empty();
    }
    return Optional.of(
        "The lab ran %s, but the files have %s: %s."
            .formatted(
                Wording.count(Long.parseLong(facts.text(Facts.PARTICIPANTS)), "participant"),
                data.participants().size(),
                Wording.abridged(data.participants(), MOST_NAMED, ", ")));
  }

  static Optional<String> ofTrials(Facts facts, DataSet data) {
    if (!facts.has(Facts.TRIALS)) {
      return Optional.empty();
    }
    Map<String, Long> counts =
        data.trials().stream()
            .collect(Collectors.groupingBy(ReportedTrial::participant, Collectors.counting()));
    List<String> odd =
        counts.keySet().stream()
            .filter(name -> !facts.allows(Facts.TRIALS, counts.getOrDefault(name, 0L)))
            .sorted(NaturalOrder::compare)
            .map(name -> name + " has " + counts.get(name))
            .toList();
    if (odd.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Each participant ran %s trials, but %s.%s"
            .formatted(
                facts.text(Facts.TRIALS).replace(":", " to "),
                Wording.abridged(odd, MOST_NAMED, ", "),
                data.kind() == DataSet.Kind.BCFS ? "" : " Trials with no report are not counted."));
  }

  /** One file can fail this by itself. */
  static Optional<String> ofLongTrials(Facts facts, List<ReportedTrial> trials) {
    if (!facts.has(Facts.TRIAL_LENGTH)) {
      return Optional.empty();
    }
    return trials.stream()
        .max(Comparator.comparingDouble(FactCheck::lengthS))
        .filter(trial -> lengthS(trial) > LONGEST_OVERRUN * facts.trialLengthS())
        .map(
            trial ->
                "A trial lasted %s s, but trial %s of %s lasts %s s."
                    .formatted(
                        Numbers.forPeople(facts.trialLengthS()),
                        trial.name(),
                        trial.participant(),
                        Numbers.forPeople(lengthS(trial), 4)));
  }

  private static Optional<String> ofParadigm(Facts facts, DataSet data) {
    return facts
        .paradigm()
        .filter(told -> told != data.kind())
        .map(
            told ->
                "The lab ran %s, but the files read as %s."
                    .formatted(told.label(), data.kind().label()));
  }

  /** A b-CFS trial ends at its breakthrough, mostly long before its limit. */
  private static Optional<String> ofShortTrials(Facts facts, DataSet data) {
    if (!facts.has(Facts.TRIAL_LENGTH) || data.kind() == DataSet.Kind.BCFS) {
      return Optional.empty();
    }
    double median =
        Summary.median(data.trials().stream().mapToDouble(FactCheck::lengthS).sorted().toArray());
    return Optional.of(
            "A trial lasted %s s, but half of those in the files last %s s or less."
                .formatted(Numbers.forPeople(facts.trialLengthS()), Numbers.forPeople(median, 4)))
        .filter(any -> median < facts.trialLengthS() / 2);
  }

  private static double lengthS(ReportedTrial trial) {
    List<Period> periods = trial.periods();
    return periods.isEmpty() ? 0 : periods.get(periods.size() - 1).endS() - periods.get(0).onsetS();
  }
}
