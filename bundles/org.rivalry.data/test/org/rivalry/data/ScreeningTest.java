package org.rivalry.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;

class ScreeningTest {
  private static final double LIMIT_S = 30;

  private final List<ReportedTrial> trials = new ArrayList<>();

  private void add(String participant, String condition, Period... periods) {
    trials.add(
        new ReportedTrial(
            participant,
            "t" + trials.size(),
            Map.of("condition", condition),
            Double.NaN,
            List.of(periods),
            ContrastTrack.NONE));
  }

  private void waits(String participant, String condition, double... times) {
    for (double time : times) {
      add(participant, condition, period(States.SUPPRESSION, 0, time));
    }
  }

  private static Period period(String state, double from, double to) {
    return new Period(state, from, to, Double.NaN, to == LIMIT_S);
  }

  private List<Double> removed(DataOptions options, Verdict verdict) {
    Exclusions rules = options.exclusions(new DataSet(trials));
    return trials.stream()
        .filter(trial -> rules.judge(trial).contains(verdict))
        .map(ReportedTrial::timeS)
        .toList();
  }

  private static DataOptions with(Setting setting, String value) {
    return DataOptions.NONE.with(setting, value);
  }

  @Test
  void anOutlierIsFarFromItsOwnParticipantsPeriods() {
    // The 10 is 1.70 SD from the mean, and 4.72 MAD from the median. A time-out is in neither.
    waits("fast", "a", 1, 2, 3, 4, 10, LIMIT_S);
    waits("slow", "a", 9, 10, 11, 12, 13);
    assertEquals(List.of(10.0), removed(with(Setting.OUTLIERS, "1.69 SD"), Verdict.OUTLIER));
    assertEquals(List.of(), removed(with(Setting.OUTLIERS, "1.7sd"), Verdict.OUTLIER));
    assertEquals(List.of(10.0), removed(with(Setting.OUTLIERS, "4.72mad"), Verdict.OUTLIER));
    assertEquals(List.of(), removed(with(Setting.OUTLIERS, "4.73mad"), Verdict.OUTLIER));
  }

  @Test
  void eachConditionCanHaveItsOwnLimits() {
    waits("p", "a", 1, 1.1, 1.2, 1.3, 5);
    waits("p", "b", 8, 8.1, 8.2, 8.3, 8.4);
    DataOptions options = with(Setting.OUTLIERS, "3mad");
    assertEquals(List.of(), removed(options, Verdict.OUTLIER));
    assertEquals(
        List.of(5.0), removed(options.with(Setting.OUTLIERS_PER, "condition"), Verdict.OUTLIER));
  }

  @Test
  void withNoSpreadNothingIsAnOutlier() {
    waits("p", "a", 2, 2, 2, 2.1);
    waits("single", "a", 2);
    assertEquals(List.of(), removed(with(Setting.OUTLIERS, "3mad"), Verdict.OUTLIER));
  }

  @Test
  void aParticipantGoesWholeOnlyAboveTheShareOfTimeouts() {
    waits("half", "a", 1, LIMIT_S);
    waits("quarter", "a", 2, 3, 4, LIMIT_S);
    assertEquals(
        List.of(1.0, LIMIT_S), removed(with(Setting.MAX_TIMEOUTS, "25%"), Verdict.TIMEOUTS));
    assertEquals(6, removed(with(Setting.MAX_TIMEOUTS, "0%"), Verdict.TIMEOUTS).size());
    assertEquals(List.of(), removed(with(Setting.MAX_TIMEOUTS, "0"), Verdict.TIMEOUTS));
  }

  @Test
  void mixedTimeCountsEvenWhereTheTrialsEndCutsIt() {
    add("lost", "a", period("left", 0, 3), period(States.MIXED, 3, LIMIT_S));
    add("clear", "a", period("left", 0, 3), period(States.MIXED, 3, 4));
    assertEquals(List.of(LIMIT_S), removed(with(Setting.MAX_MIXED, "50%"), Verdict.MIXED_TIME));
  }

  @Test
  void rulesThatAreOffLeaveTheThreeOfATrial() {
    waits("p", "a", 1, 2);
    assertEquals(Exclusions.NONE, with(Setting.OUTLIERS, "0").exclusions(new DataSet(trials)));
  }

  @ParameterizedTest
  @CsvSource({"OUTLIERS,3", "OUTLIERS,-2sd", "MAX_MIXED,0.3", "MAX_TIMEOUTS,120%", "MARGIN,0"})
  void anAmountThatIsNotPlainIsRefused(Setting setting, String value) {
    assertThrows(BadInputException.class, () -> with(setting, value));
  }
}
