package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;

class BootstrapTest {
  private static final double[] FEW_S = {2.9, 3, 3.05, 3.15};

  /** Student's quantile at 3 degrees of freedom is 3.182, and the normal one 1.960. */
  @Test
  void aRateThatFewParticipantsRanHasTheirDegreesOfFreedom() {
    double[] resampled = sample(FEW_S).resamples().stream().mapToDouble(each -> each[1]).toArray();
    double expected = 3.182 / 1.960 * Summary.of(FEW_S).standardError();
    assertEquals(expected, Summary.of(resampled).sd(), 0.1 * expected);
  }

  @Test
  void aRateThatOneParticipantRanLeavesNoIntervals() {
    Sample sample = sample(3);
    assertEquals(0, sample.resamples().size());
    assertTrue(sample.basis().contains("too few participants"), sample.basis());
  }

  /** Twenty participants at a slow rate, and others with these durations at a fast one. */
  private static Sample sample(double... fastS) {
    List<ReportedTrial> trials = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      trials.add(trial("slow" + i, 2.1, 4 + 0.05 * i));
    }
    for (double each : fastS) {
      trials.add(trial("fast" + each, 6.3, each));
    }
    return new Bootstrap(
            trials,
            Exclusions.NONE,
            trial -> new Stimulus(trial.rateDbPerS(), 0),
            List.of(Statistic.MEAN))
        .sample("all", 4000, 1, Progress.NONE);
  }

  private static ReportedTrial trial(String participant, double rate, double durationS) {
    return ReportedTrial.tracking(
        participant,
        "1",
        rate,
        States.DOMINANCE,
        new double[] {durationS, 2 * durationS},
        new double[] {0.1, 0.5});
  }
}
