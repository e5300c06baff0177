package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.common.text.Wording;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Setting;
import org.rivalry.statistics.Analysed;

/** Data in which each presentation or trial has an answer. */
class AnswersTest {
  private final List<ReportedTrial> trials = new ArrayList<>();
  private DataOptions options = DataOptions.NONE;

  /** A letter for each presentation: "m" is mixed and "-" unanswered. Its one run is cut. */
  private void present(String participant, String gap, String answers) {
    List<String> percepts =
        Stream.of(answers.split(""))
            .map(each -> each.replace("m", States.MIXED).replace("-", ""))
            .toList();
    trials.add(
        trial(participant, gap, new Period("a", 0, 9, Double.NaN, true))
            .withPresentations(percepts));
  }

  private void detect(String participant, double seconds, ReportedTrial.Answer answer) {
    boolean timeout = answer == ReportedTrial.Answer.NONE;
    trials.add(
        trial(participant, "", new Period(States.SUPPRESSION, 0, seconds, Double.NaN, timeout))
            .withAnswer(answer));
  }

  private ReportedTrial trial(String participant, String gap, Period period) {
    return new ReportedTrial(
        participant,
        "t" + trials.size(),
        gap.isEmpty() ? Map.of() : Map.of("gap", gap),
        Double.NaN,
        List.of(period),
        ContrastTrack.NONE);
  }

  private Map<String, Object> json() {
    return StudyJson.of(Studies.analysed(trials, options));
  }

  private void assertSays(String words) {
    String text = Studies.text(Studies.analysed(trials, options));
    assertTrue(text.contains(words), text);
  }

  @Test
  void survivalCountsAdjacentExclusiveAnswersWithinATrial() {
    // The pairs are aa, ab, bb and bb, and then aa: none spans a gap or two trials.
    present("p1", "", "aabb-bbmb");
    present("p1", "", "aa");
    assertEquals(0.8, json().get("survival"));
    assertSays("Survival probability was 0.800 for one participant.");
  }

  @Test
  void survivalIsTestedEvenWhereNoRunEnds() {
    present("p1", "long", "aaaaa");
    present("p2", "long", "aaaaa");
    present("p3", "long", "aaaaa");
    present("p1", "short", "ababa");
    present("p2", "short", "aabab");
    present("p3", "short", "aaaba");
    Table pair = ((Table) json().get("comparisons")).where("measure", "survival");
    // The differences are -1, -0.75 and -0.5, whose SD is 0.25.
    assertEquals(-0.75 / (0.25 / Math.sqrt(3)), pair.numbers("t")[0], 1e-12);
    assertSays("Survival probability was 0.750 lower for short than for long");
  }

  @Test
  void wrongAnswersAndInaccurateParticipantsAreRemovedAndAccountedFor() {
    DoubleStream.of(1, 2, 3).forEach(each -> detect("good", each, ReportedTrial.Answer.RIGHT));
    detect("good", 7, ReportedTrial.Answer.WRONG);
    detect("good", 8, ReportedTrial.Answer.NONE);
    detect("poor", 5, ReportedTrial.Answer.RIGHT);
    detect("poor", 5, ReportedTrial.Answer.WRONG);
    options = options.with(Setting.MIN_ACCURACY, "75%");
    Table rules = (Table) json().get("exclusions");
    assertEquals(List.of("2"), rules.where("rule", "wrong_answer").texts("trials"));
    assertEquals(List.of("1"), rules.where("rule", "accuracy").texts("trials"));
    assertEquals(2, ((Table) json().get("timeouts")).numbers("mean_s")[0]);
    assertSays("We removed trials with a wrong answer (2 trials, 28.6%).");
    assertSays("in fewer than 75% of their answered trials: poor (50%).");
    assertSays("Trials that timed out (1) were right-censored");
  }

  @Test
  void methodsClaimNoCheckThatTheDataCannotSupport() {
    trials.add(trial("p1", "", new Period(States.SUPPRESSION, 0, 2, Double.NaN, false)));
    options = options.with(Setting.MIN_ACCURACY, "75%").with(Setting.MAX_TIMEOUTS, "30%");
    assertFalse(String.valueOf(json().get("methods")).contains("there were none"));
    assertSays("The data mark no trial as a time-out.");
    assertSays("The rule on accuracy removes no one");
  }

  @Test
  void anUnconfirmedReadingIsInSightAndWarningsOfOneKindAreOneDoubt() {
    detect("p1", 2, ReportedTrial.Answer.RIGHT);
    Analysed plain = Studies.analysed(trials, options);
    List<FileReport> files =
        IntStream.rangeClosed(1, 40).mapToObj(AnswersTest::fileWithGaps).toList();
    Analysed analysed =
        new Analysed(
            plain.source(),
            new Imported(plain.study().data(), files, List.of(Facts.PARADIGM), options, Map.of()),
            plain.study());
    List<Report.Block> blocks = StudyReport.brief(analysed, "").sections().get(0).blocks();
    assertTrue(((Report.Paragraph) blocks.get(1)).text().startsWith("Reading not confirmed"));
    assertEquals("1 warning", ((Report.Doubts) blocks.get(2)).summary());
    assertEquals(false, StudyJson.of(analysed).get("confirmed"));
  }

  private static FileReport fileWithGaps(int rows) {
    Note note =
        new Note(Note.Kind.WARNING, "The time is missing in " + Wording.count(rows, "row") + ".");
    return new FileReport(
        rows + ".csv",
        "",
        "",
        rows,
        0,
        0,
        List.of(note),
        new Preview(List.of(), List.of(), Map.of(), Map.of(), Map.of(), List.of()),
        Optional.empty());
  }
}
