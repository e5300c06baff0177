package org.rivalry.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.statistics.inference.FindingTables;
import org.rivalry.statistics.inference.Findings;

/** Means are worked out from the numbers here; the intervals and p values are SciPy's. */
class StudyTest {
  private static final DataOptions ALL = DataOptions.NONE.with(Setting.EXCLUSIONS, "none");

  /** Two cycles between -25 dB and a breakthrough threshold. */
  private static ReportedTrial trial(
      String participant, double rate, double seen, double unseen, double breakthroughDb) {
    double low = Period.linear(-25);
    double high = Period.linear(breakthroughDb);
    return ReportedTrial.tracking(
        participant,
        "1",
        rate,
        States.DOMINANCE,
        new double[] {seen, seen + unseen, 2 * seen + unseen, 2 * (seen + unseen)},
        new double[] {low, high, low, high});
  }

  private static Study study(DataOptions options, ReportedTrial... trials) {
    return Study.of(new DataSet(List.of(trials)), options, Progress.NONE);
  }

  private static Study three(DataOptions options) {
    return study(
        options,
        trial("a", 2, 2, 2.2, -10),
        trial("b", 2, 3, 2.9, -12),
        trial("c", 2, 4, 4.1, -14));
  }

  @Test
  void eachParticipantCountsOnceInTheGroup() {
    ReportedTrial busy = trial("a", 2, 2, 2.2, -10);
    Study study =
        study(ALL, busy, busy, busy, trial("b", 2, 3, 2.9, -12), trial("c", 2, 4, 4.1, -14));
    Table group = new StudyTables(study).group();
    assertArrayEquals(new double[] {13}, group.where("measure", "depth_db").numbers("mean"), 1e-12);
    assertArrayEquals(
        new double[] {0.5158622882496697},
        group.where("measure", "dominance_mean_s").numbers("ci_low"),
        1e-9);
    assertEquals(2.6, study.pooled().states().get(0).summary().mean(), 1e-12);
    assertEquals(13, study.all().depthByReport().get(2).mean(), 1e-12);
  }

  @Test
  void levelsAreComparedWithinParticipants() {
    Study study =
        study(
            ALL,
            trial("a", 2, 2, 1, -10),
            trial("b", 2, 3, 1, -10),
            trial("c", 2, 4, 1, -10),
            trial("c", 10, 5.5, 1, -10),
            trial("b", 10, 5, 1, -10),
            trial("a", 10, 3, 1, -10),
            trial("only", 10, 30, 1, -10));
    Table row =
        new FindingTables(new Findings(study)).comparisons().where("measure", "dominance_mean_s");
    assertEquals(
        List.of("2", "10", "3"),
        Stream.of("first", "second", "participants").map(key -> row.texts(key).get(0)).toList());
    assertEquals(5.196152422706632, row.numbers("t")[0], 1e-9);
    assertEquals(0.03509871864598465, row.numbers("p")[0], 1e-10);
  }

  @Test
  void equivalenceDependsOnTheMargin() {
    Equivalence wide = three(ALL.with(Setting.MARGIN, "20%")).equivalence().orElseThrow();
    assertEquals(0.027174937152068812, wide.p(), 1e-10);
    assertEquals(-12.87040389, wide.difference().low(), 1e-7);
    assertTrue(wide.sentence().contains("are equivalent within 20%"), wide.sentence());
    Equivalence narrow = three(ALL.with(Setting.MARGIN, "5%")).equivalence().orElseThrow();
    assertEquals(0.3222700194143432, narrow.p(), 1e-10);
    assertTrue(
        narrow.sentence().contains("is not shown")
            && narrow.sentence().contains("Nor is a difference"),
        narrow.sentence());
    assertEquals(
        0.05,
        three(ALL.with(Setting.MARGIN, narrow.smallestMargin() + "%"))
            .equivalence()
            .orElseThrow()
            .p(),
        1e-9);
    assertTrue(three(ALL.with(Setting.MARGIN, "500ms")).equivalence().orElseThrow().isShown());
    assertFalse(three(ALL).equivalence().orElseThrow().isShown());
  }

  @Test
  void oneParticipantShowsNoEquivalence() {
    Equivalence alone =
        study(ALL.with(Setting.MARGIN, "50%"), trial("a", 2, 2, 2, -10))
            .equivalence()
            .orElseThrow();
    assertFalse(alone.isShown());
    assertTrue(alone.sentence().contains("two or more participants"));
  }

  @Test
  void aReturnAfterAMixedSpellIsNoAlternation() {
    List<Period> periods =
        List.of(
            period("left", 0, 4),
            period("mixed", 4, 5),
            period("left", 5, 7),
            period("right", 7, 10),
            new Period("left", 10, 50, Double.NaN, true));
    Tally all =
        study(
                DataOptions.NONE,
                new ReportedTrial("a", "1", Map.of(), Double.NaN, periods, ContrastTrack.NONE))
            .all()
            .pooled();
    assertEquals(2 / 10.0 * 60, Measure.ALTERNATION.of(all), 1e-12);
    assertEquals(0.6, Measure.predominance("left").of(all), 1e-12);
  }

  @Test
  void thePapersRulesAreTheDefaultForTrackingAndEachCanBeTurnedOff() {
    assertEquals(12, three(DataOptions.NONE).removals().periods(Verdict.FIRST));
    assertTrue(three(DataOptions.NONE).warnings().get(0).toString().contains("leave no period"));
    Study study =
        three(
            DataOptions.NONE
                .with(Setting.SKIP_FIRST, "0")
                .with(Setting.CONTRAST_RANGE, "8")
                .with(Setting.MIN_DURATION, "2s"));
    assertArrayEquals(
        new double[] {0, 4, 0, 2, 6}, new ExclusionTables(study).byRule().numbers("periods"));
    assertArrayEquals(
        new double[] {2, 4, 0}, TrialTable.of(study, study.data().trials()).numbers("kept"));
  }

  @Test
  void groupingByWhatIsNotThereIsRefused() {
    assertTrue(
        assertThrows(BadInputException.class, () -> three(ALL.withBy(List.of("eye"))))
            .getMessage()
            .contains("'eye'"));
  }

  @Test
  void filesAreReadAgainOnlyWhenTheyOrTheirMappingChange(@TempDir Path folder) throws IOException {
    List<DataSource> loads = new ArrayList<>();
    LoadedData data =
        new LoadedData(
            (source, base, progress) -> {
              loads.add(source);
              return new Imported(three(ALL).data(), List.of());
            },
            folder);
    DataSource source = new DataSource("", List.of("."), ALL);
    assertSame(Analysed.of(source, data, Progress.NONE), Analysed.of(source, data, Progress.NONE));
    assertEquals(
        1,
        Analysed.of(source.with(ALL.with(Setting.SKIP_FIRST, "1")), data, Progress.NONE)
            .study()
            .exclusions()
            .skipFirst());
    assertEquals(1, loads.size());
    Analysed.of(source.with(ALL.with(Setting.TIME_UNIT, "ms")), data, Progress.NONE);
    Files.writeString(folder.resolve("new.csv"), "");
    Analysed.of(source, data, Progress.NONE);
    assertEquals(3, loads.size());
  }

  private static Period period(String state, double from, double to) {
    return new Period(state, from, to, Double.NaN, false);
  }
}
