package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureTable;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;

/** What the figures draw, against values that can be worked out on paper. */
class StudyFiguresTest {
  private final List<ReportedTrial> trials = new ArrayList<>();

  private void addWait(
      String participant, Map<String, String> labels, double seconds, boolean timedOut) {
    Period wait = new Period(States.SUPPRESSION, 0, seconds, Double.NaN, timedOut);
    trials.add(
        new ReportedTrial(
            participant,
            "t" + trials.size(),
            labels,
            Double.NaN,
            List.of(wait),
            ContrastTrack.NONE));
  }

  private Figure figure(String start) {
    return StudyReport.of(Studies.analysed(trials, DataOptions.NONE), "").figures().stream()
        .filter(each -> each.name().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static void assertDraws(Figure figure, String series, String column, double... expected) {
    double[] drawn =
        FigureTable.of(figure).where("series", series).texts(column).stream()
            .filter(text -> !text.isEmpty())
            .mapToDouble(Double::parseDouble)
            .distinct()
            .toArray();
    assertArrayEquals(expected, drawn, 1e-3, series + " " + column);
  }

  @Test
  void aTrialShowsItsReportsAndWhatEachRuleRemoved() {
    trials.add(
        ReportedTrial.tracking(
            "p",
            "1",
            5,
            States.DOMINANCE,
            new double[] {4, 6, 8, 10, 12, 12.25, 14.25},
            new double[] {0.1, 0.3, 0.1, 0.3, 0.01, 0.2, 0.1}));
    Figure figure =
        TrackFigure.of(Studies.analysed(trials, DataOptions.NONE).study(), trials.get(0));
    assertDraws(figure, "Contrast", "x", 0, 4, 6, 8, 10, 12, 12.25, 14.25);
    assertDraws(figure, "Suppression", "y", -40, -20);
    assertDraws(figure, "Breakthrough, removed", "x", 6, 10, 12.25);
    assertDraws(figure, "First periods", "x_high", 4, 6, 8, 10);
    assertDraws(figure, "Too short", "x_low", 12);
    assertDraws(figure, "Kept", "x_high", 12, 14.25);
  }

  @Test
  void anInteractionHasTheCellMeansTheirIntervalsAndEachParticipant() {
    for (int person = 0; person < 6; person++) {
      String group = person < 3 ? "old" : "young";
      addWait("p" + person, Map.of("group", group, "face", "a"), 1 + person, false);
      addWait("p" + person, Map.of("group", group, "face", "b"), 10 + 2 * person, false);
    }
    Figure figure = figure("interaction");
    assertDraws(figure, "Old", "y", 2, 12);
    assertDraws(figure, "Young", "y", 5, 18);
    // Student's t with two degrees of freedom is 4.3027, and the SDs are 1 and 2.
    assertDraws(figure, "Old", "y_high", 2 + 4.3027 / Math.sqrt(3), 12 + 2 * 4.3027 / Math.sqrt(3));
    assertDraws(figure, "Young, participants", "y", 4, 5, 6, 16, 18, 20);
  }

  @Test
  void aTimeOutLeavesTheSurvivalCurveLevel() {
    double[] seconds = {1, 2, 3, 4};
    for (double wait : seconds) {
      addWait("p", Map.of("face", "a"), wait, wait == 2);
      addWait("p", Map.of("face", "b"), wait, false);
    }
    Figure figure = figure("survival");
    assertDraws(figure, "Face a", "y", 1, 0.75, 0.375, 0);
    assertDraws(figure, "Face a, time-outs", "x", 2);
    assertDraws(figure, "Face b", "y", 1, 0.75, 0.5, 0.25, 0);
  }
}
