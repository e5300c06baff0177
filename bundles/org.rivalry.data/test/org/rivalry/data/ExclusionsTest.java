package org.rivalry.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.data.Verdict.CUT;
import static org.rivalry.data.Verdict.FIRST;
import static org.rivalry.data.Verdict.KEPT;
import static org.rivalry.data.Verdict.RANGE;
import static org.rivalry.data.Verdict.SHORT;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
  private static ReportedTrial trial(double rate, double... times) {
    return ReportedTrial.tracking(
        "p", "1", rate, States.DOMINANCE, times, new double[times.length]);
  }

  @Test
  void thePapersRulesApplyInOrder() {
    assertEquals(
        List.of(FIRST, FIRST, FIRST, FIRST, KEPT, SHORT, KEPT),
        Exclusions.PAPER.judge(trial(4.2, 5, 5.2, 8, 11, 14, 14.4, 18)));
  }

  @Test
  void oneLongPeriodDropsItsWholeTrial() {
    // At 4.2 dB/s the range takes 8.0905 s.
    assertEquals(List.of(RANGE, RANGE), Exclusions.PAPER.judge(trial(4.2, 8.1, 10)));
    assertEquals(List.of(FIRST, FIRST), Exclusions.PAPER.judge(trial(4.2, 8.08, 10)));
    assertEquals(List.of(KEPT, KEPT), Exclusions.NONE.judge(trial(4.2, 8.1, 10)));
  }

  @Property(tries = 300, seed = "1")
  void thirtyFramesAreNeverLongerThanHalfASecond(
      @ForAll @IntRange(min = 40, max = 10_000_000) int frame) {
    assertEquals(
        List.of(KEPT, SHORT, KEPT),
        new Exclusions(0, 0, 0.5)
            .judge(trial(1, frame / 60.0, (frame + 30) / 60.0, (frame + 61) / 60.0)));
  }

  @Test
  void aCutPeriodNeverCountsAndMixedOnesAreNotAmongTheFirst() {
    List<Period> periods =
        List.of(
            new Period("mixed", 0, 1, Double.NaN, false),
            new Period("left", 1, 3, Double.NaN, false),
            new Period("left", 3, 6, Double.NaN, true));
    ReportedTrial trial =
        new ReportedTrial("p", "1", Map.of(), Double.NaN, periods, ContrastTrack.NONE);
    assertEquals(List.of(KEPT, KEPT, CUT), Exclusions.NONE.judge(trial));
    assertEquals(List.of(KEPT, FIRST, CUT), Exclusions.PAPER.judge(trial));
  }
}
