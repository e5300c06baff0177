package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Table;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.statistics.Analysed;

/** Which test a design gets, and what is said where it gets none. */
class DesignsTest {
  private static final double LIMIT_S = 8;
  private static final List<String> FACTORS = List.of("a", "b", "c", "d");

  private final List<ReportedTrial> trials = new ArrayList<>();
  private final Random random = new Random(1);
  private DataOptions options = DataOptions.NONE;

  /** A b-CFS trial, with its levels of the factors a, b and so on. */
  private void add(int participant, double seconds, String... levels) {
    Period wait = new Period(States.SUPPRESSION, 0, seconds, Double.NaN, seconds == LIMIT_S);
    add(participant, List.of(wait), levels);
  }

  private void add(int participant, List<Period> periods, String... levels) {
    Map<String, String> labels = new HashMap<>();
    IntStream.range(0, levels.length).forEach(i -> labels.put(FACTORS.get(i), levels[i]));
    trials.add(
        new ReportedTrial(
            "p" + participant,
            "t" + trials.size(),
            labels,
            Double.NaN,
            periods,
            ContrastTrack.NONE));
  }

  private void addEach(int from, int to, String... levels) {
    IntStream.rangeClosed(from, to).forEach(each -> add(each, 1 + random.nextDouble(), levels));
  }

  private Table table(String key) {
    return (Table) StudyJson.of(Studies.analysed(trials, options)).get(key);
  }

  private List<String> ofTheMean(String key, String column) {
    return table(key).where("measure", "suppression_mean_s").texts(column);
  }

  private void assertSays(String words) {
    String text = Studies.text(Studies.analysed(trials, options));
    assertTrue(text.contains(words), text);
  }

  @Test
  void groupsThatShareAFewPeopleAreComparedOverEveryone() {
    addEach(1, 8, "first");
    addEach(6, 16, "second");
    addEach(17, 21, "third");
    assertEquals(List.of("partly"), table("design").texts("kind"));
    assertEquals(List.of("overlapping", "welch", "welch"), ofTheMean("comparisons", "test"));
    assertEquals(List.of("16", "13", "16"), ofTheMean("comparisons", "participants"));
    assertEquals(List.of("8", "11", "5"), ofTheMean("cells", "participants"));
    assertEquals(List.of(), table("anova").rows());
    assertSays("p6, p7 and p8 have more than one level");
  }

  @Test
  void whoeverMissedAConditionIsNamed() {
    addEach(1, 5, "before");
    addEach(1, 4, "after");
    assertEquals(List.of("p5"), ofTheMean("comparisons", "left_out"));
    assertEquals(List.of("p5"), ofTheMean("anova", "left_out"));
    assertEquals(List.of("4", "4"), ofTheMean("cells", "participants"));
    assertSays("leaves out p5 (no value for after)");
  }

  @Test
  void effectsAreNamedInTheOrderAskedAndAFourthFactorIsPooled() {
    for (int cell = 0; cell < 16; cell++) {
      addEach(1, 3, Integer.toBinaryString(16 + cell).substring(1).split(""));
    }
    options = options.withBy(List.of("d", "b"));
    assertEquals(
        List.of("d", "b", "a", "d:b", "d:a", "b:a", "d:b:a"), ofTheMean("anova", "effect"));
    assertSays("pool the levels of 'c': they take 3 factors at most");
  }

  @Test
  void aFactorThatIsNestedInAnotherIsNotCrossedWithIt() {
    addEach(1, 3, "face", "happy");
    addEach(1, 3, "face", "sad");
    addEach(1, 3, "house", "brick");
    assertEquals(List.of("a"), ofTheMean("anova", "effect"));
    assertSays("no trial has face with brick");
  }

  @Test
  void oneParticipantIsNotTested() {
    addEach(1, 1, "up");
    addEach(1, 1, "down");
    assertSays("the tests are over participants, and need two or more");
  }

  @Test
  void groupsOfOneAreNotTested() {
    IntStream.rangeClosed(1, 3).forEach(each -> addEach(each, each, "group" + each));
    assertSays("no ANOVA of the mean suppression duration: each group has only one participant");
    assertSays("needs two or more participants with a value at each");
  }

  @Test
  void theAnswerAndItsTableSubtractTheControlWhileFilesKeepTheirOrder() {
    double[] gains = {0.9, 1.1, 1.0, 1.2, 0.8};
    for (int i = 0; i < gains.length; i++) {
      add(i, 2 + i, "placebo");
      add(i, 2 + i + gains[i], "drug");
    }
    Report report = StudyReport.brief(Studies.analysed(trials, options), "");
    assertEquals(
        "Mean suppression duration was 1.00 s longer for drug than for placebo (p < .001).",
        Studies.answer(report));
    assertEquals(1, report.tables().get(0).numbers("difference")[0], 1e-12);
    assertEquals(
        -1,
        table("comparisons").where("measure", "suppression_mean_s").numbers("difference")[0],
        1e-12);
  }

  @Test
  void theAnswerGivesTheAnovasMarginalMeansWhereCellsAreUnequal() {
    // Pooled over trials, "drug" has the longer durations, since most of its trials are "slow".
    for (int i = 0; i < 6; i++) {
      for (int repeat = 0; repeat < 9; repeat++) {
        add(i, 3.0 + 0.01 * i * i, "control", "fast");
        add(i, 5.0 + 0.01 * i, "drug", "slow");
      }
      add(i, 6.0 - 0.01 * i * i, "control", "slow");
      add(i, 2.0 - 0.01 * i + (i % 2 == 0 ? 0.02 : -0.02), "drug", "fast");
    }
    assertSays("was 1.00 s shorter for drug than for control (p < .001)");
  }

  @Test
  void aDirectionIsNamedOnlyIfEveryStepHasIt() {
    IntStream.range(0, 18)
        .forEach(i -> add(i / 3, 1 + i % 3 + 0.1 * random.nextDouble(), "" + i % 3));
    assertSays("rose with a, from 1.0");
    IntStream.range(0, 6).forEach(i -> add(i, 2 + 0.1 * random.nextDouble(), "10"));
    assertSays("differed by a, from 1.0");
  }

  @Test
  void theAnswerOneFigureAndOneTableComeBeforeAnyParagraph() {
    for (String level : List.of("a1", "a2", "a3")) {
      addEach(1, 5, level, "b1");
      addEach(1, 5, level, "b2");
    }
    List<Report.Section> sections =
        StudyReport.of(Studies.analysed(trials, options), "").sections();
    assertEquals(
        List.of(Report.Answer.class, Report.Illustration.class, Report.Listing.class),
        sections.get(0).blocks().stream()
            .filter(block -> !(block instanceof Report.Note))
            .map(Object::getClass)
            .toList());
    assertTrue(sections.stream().skip(1).allMatch(section -> section.heading().collapsed()));
  }

  @Test
  void oneLevelIsNotCompared() {
    addEach(1, 4, "only");
    options = options.withBy(List.of("a"));
    assertSays("'a' has only one level");
  }

  @Test
  void aConstantMeasureIsNotTested() {
    IntStream.range(0, 12).forEach(i -> add(i / 3, 0.1 * 3, "level" + i % 3));
    assertSays("is 0.3 s for every participant at every level");
    assertSays("No distribution is fitted to suppression");
    assertEquals(List.of(), table("anova").rows());
  }

  @Test
  void aDifferenceThatIsTheSameInEveryoneHasNoErrorToTestAgainst() {
    IntStream.range(0, 12).forEach(i -> add(i / 3, 1.1 * (i / 3) + 0.1 * (1 + i % 3), "" + i % 3));
    assertSays("The effect of a on the mean suppression duration cannot be tested");
    assertEquals(List.of("", "", ""), ofTheMean("comparisons", "p"));
  }

  @Test
  void timeoutsCountAtTheirLimitAndLeaveNoMedianWhereMostTimeOut() {
    for (double seconds : new double[] {1, 3, LIMIT_S, LIMIT_S, LIMIT_S}) {
      add(1, seconds);
    }
    assertSays("Of 5 trials, 3 (60%) timed out");
    assertSays("2.00 s without them and 5.60 s with each at its limit");
    assertSays("There is no Kaplan-Meier median");
  }

  @Test
  void aTrialsLastPeriodOfRivalryIsNoTimeout() {
    add(1, List.of(new Period("left", 0, 60, Double.NaN, true)));
    add(1, List.of(new Period("right", 0, 2, Double.NaN, false)));
    assertEquals(List.of(), table("timeouts").rows());
  }

  @Test
  void theChosenMeasuresLeadAndAMisspeltOneIsRefused() {
    addEach(1, 3, "up");
    addEach(1, 3, "down");
    options = options.with(Setting.MEASURES, "suppression_geomean_s");
    assertSays("The geometric mean suppression duration ");
    options = options.with(Setting.MEASURES, "supression_geomean_s");
    String refusal = assertThrows(BadInputException.class, () -> table("anova")).getMessage();
    assertTrue(refusal.contains("suppression_geomean_s"), refusal);
  }

  @Test
  void aRoundedPNeverContradictsItsSentence() {
    assertEquals(
        List.of("< .001", ".032", ".0499", ".050", "> .999"),
        List.of(
            Rounded.p(0.0009),
            Rounded.p(0.0321),
            Rounded.p(0.049996),
            Rounded.p(0.05),
            Rounded.p(1)));
  }

  @Property(tries = 150, seed = "1")
  void anySmallStudyGetsNumbersOrSentences(@ForAll long seed) throws IOException {
    makeAnyStudy(new Random(seed));
    Analysed analysed = Studies.analysed(trials, options);
    String text = Studies.text(analysed);
    assertFalse(text.matches("(?s).*(NaN|Infinity|–|null).*"), text);
    Table anova = table("anova");
    for (String key : List.of("f", "p", "epsilon", "p_corrected", "eta_squared_g")) {
      assertFalse(anova.texts(key).contains(""), key);
    }
    for (Figure figure : StudyReport.brief(analysed, "").figures()) {
      FigureFormat.SVG.write(figure, FigureFormat.PRINT_DPI, OutputStream.nullOutputStream());
    }
  }

  private void makeAnyStudy(Random dice) {
    trials.clear();
    boolean waits = dice.nextBoolean();
    int people = 1 + dice.nextInt(6);
    int sizes = 1 + dice.nextInt((int) LIMIT_S);
    int[] levels = dice.ints(dice.nextInt(4), 1, 4).toArray();
    boolean grouped = dice.nextBoolean();
    for (int left = 1 + dice.nextInt(1 << dice.nextInt(9)); left > 0; left--) {
      int person = dice.nextInt(people);
      String[] own =
          IntStream.range(0, levels.length)
              .mapToObj(i -> "l" + (grouped && i == 0 ? person : dice.nextInt(6)) % levels[i])
              .toArray(String[]::new);
      if (waits) {
        add(person, LIMIT_S - dice.nextInt(sizes), own);
      } else {
        add(person, anyPeriods(dice, sizes), own);
      }
    }
    options =
        DataOptions.NONE
            .with(Setting.OUTLIERS, List.of("", "1sd", "1mad").get(dice.nextInt(3)))
            .with(Setting.MAX_MIXED, dice.nextInt(3) == 0 ? "30%" : "")
            .with(Setting.MAX_TIMEOUTS, dice.nextInt(3) == 0 ? "30%" : "")
            .with(Setting.MARGIN, List.of("", "10%", "1s").get(dice.nextInt(3)))
            .with(Setting.SKIP_FIRST, dice.nextInt(6) == 0 ? "1" : "");
  }

  private static List<Period> anyPeriods(Random dice, int sizes) {
    List<Period> periods = new ArrayList<>();
    double time = 0;
    for (int left = dice.nextInt(5); left >= 0; left--) {
      double end = time + 1 + dice.nextInt(sizes);
      String state = List.of("left", "right", States.MIXED).get(dice.nextInt(3));
      periods.add(new Period(state, time, end, Double.NaN, left == 0 && dice.nextBoolean()));
      time = end;
    }
    return periods;
  }
}
