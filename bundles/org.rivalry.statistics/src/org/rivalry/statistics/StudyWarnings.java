package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ParticipantRules;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.Imported;

/** Why the periods that the rules keep may not be what was meant. */
final class StudyWarnings {
  /** A time-out this much shorter than the median report was hardly recorded at the limit. */
  private static final double EARLY_TIMEOUT = 0.5;

  private static final KeyRef COLUMNS = KeyRef.to("data.columns").placeholder("NAME");
  private static final KeyRef NO_EXCLUSIONS = KeyRef.to("data.exclusions").value("none");

  private final DataSet data;
  private final Exclusions exclusions;
  private final List<CharSequence> warnings = new ArrayList<>();

  StudyWarnings(DataSet data, Exclusions exclusions) {
    this.data = data;
    this.exclusions = exclusions;
  }

  List<CharSequence> warnings() {
    return warnings;
  }

  void aboutRules() {
    long rateless =
        data.trials().stream().filter(trial -> Double.isNaN(trial.rateDbPerS())).count();
    if (exclusions.contrastRangeDb() > 0 && rateless > 0) {
      warnings.add(
          Message.format(
              "The rule on the contrast range cannot be applied to the %s with no rate. Give it with %s or %s.",
              Wording.count(rateless, "trial"), KeyRef.to("data.rate"), COLUMNS.entry("rate")));
    }
    for (Verdict rule : Removals.rules(exclusions)) {
      if (!Removals.hasEvidence(rule, data)) {
        warnings.add(aboutIdleRule(rule));
      }
    }
  }

  private static Message aboutIdleRule(Verdict rule) {
    return switch (rule) {
      case MIXED_TIME ->
          Message.format(
              "The rule on mixed time removes no one, since no state is mixed. Name one with %s.",
              KeyRef.to("data.states").placeholder("CODE=mixed"));
      case TIMEOUTS ->
          Message.format(
              "The rule on time-outs removes no one, since no trial is marked as one. Mark them with %s or %s.",
              COLUMNS.entry("cut"), KeyRef.to("data.trial_length"));
      default ->
          Message.format(
              "The rule on accuracy removes no one, since no trial is marked right or wrong. Name the column with %s.",
              COLUMNS.entry("correct"));
    };
  }

  void aboutWhatIsLeft(Tally all, List<Factor> factors) {
    if (all.isEmpty()) {
      boolean screened = !exclusions.screening().rules().equals(ParticipantRules.NONE);
      warnings.add(
          Message.of(
              "The exclusions leave no period. Loosen them",
              screened ? "." : Message.of(", or give ", NO_EXCLUSIONS, ".")));
    } else {
      factors.forEach(this::aboutEmptyLevels);
    }
    if (data.isTracking()
        && exclusions.skipFirst() == 0
        && data.trials().stream().anyMatch(trial -> trial.periods().size() == 1)) {
      warnings.add(
          Message.format(
              "Trials of a single period are pooled with the tracking trials. Separate them with %s.",
              KeyRef.to("data.where")));
    }
  }

  void aboutTimeouts(CensoredDurations times) {
    double[] limits = times.limits();
    double[] ended = times.ended();
    if (limits.length == 0) {
      return;
    }
    if (ended.length == 0) {
      warnings.add(
          Message.format(
              "Every trial that counts timed out, so no duration is known. Check %s.",
              COLUMNS.entry("cut")));
      return;
    }
    warnings.add(
        "%s of %s timed out. The plain means, medians and fits of durations leave them out, and so are too short: report the Kaplan-Meier median or the mean with time-outs at the limit."
            .formatted(times.timeouts(), Wording.count(times.trials(), "trial")));
    if (limits[0] < EARLY_TIMEOUT * ended[ended.length / 2]) {
      warnings.add(
          "A time-out lasted only "
              + Numbers.forPeople(limits[0])
              + " s, less than half of most trials with a report. The statistics that count time-outs need each one's duration to be the trial's limit.");
    }
    if (exclusions.screening().rules().canGive(Verdict.OUTLIER)) {
      warnings.add(
          "The rule on outliers removes slow reports but no time-out, which distorts the statistics that count time-outs.");
    }
  }

  private void aboutEmptyLevels(Factor factor) {
    List<String> empty =
        factor.levels().stream()
            .filter(level -> level.pooled().isEmpty())
            .map(Level::name)
            .toList();
    if (!empty.isEmpty()) {
      warnings.add(
          Message.format(
              "The exclusions leave no period where the %s is %s. Loosen them, or give %s.",
              factor.isRate() ? "rate in dB/s" : factor.name(),
              Imported.abridge(empty),
              NO_EXCLUSIONS));
    }
  }
}
