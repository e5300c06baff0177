package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Trait;
import org.rivalry.charts.render.FigureTable;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.inference.Findings;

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
    assertDraws(figure, "old", "y", 2, 12);
    assertDraws(figure, "young", "y", 5, 18);
    // Student's t with two degrees of freedom is 4.3027, and the SDs are 1 and 2.
    assertDraws(figure, "old", "y_high", 2 + 4.3027 / Math.sqrt(3), 12 + 2 * 4.3027 / Math.sqrt(3));
    assertDraws(figure, "young, participants", "y", 4, 5, 6, 16, 18, 20);
  }

  @Test
  void aControlComesFirstAndLooksTheSameInEveryFigure() {
    for (int person = 0; person < 3; person++) {
      for (String face : List.of("a", "b", "c")) {
        addWait("p" + person, Map.of("condition", "drug", "face", face), 2 + person, false);
        addWait(
            "p" + person,
            Map.of("condition", "placebo", "face", face),
            1 + person,
            face.equals("c"));
      }
    }
    Panel byCondition = figure("by-condition").panels().get(0);
    assertEquals(List.of("placebo", "drug"), byCondition.x().categories());
    Layer drug = byCondition.layers().get(byCondition.layers().size() - 1);
    List<Layer> lines =
        figure("interaction").panels().get(0).layers().stream()
            .filter(each -> !each.is(Trait.UNLISTED))
            .toList();
    assertEquals(
        List.of("placebo", "placebo", "drug", "drug"), lines.stream().map(Layer::name).toList());
    assertEquals(
        List.of(drug.ink(), drug.marker()), List.of(lines.get(3).ink(), lines.get(3).marker()));
    assertEquals(
        List.of(drug.ink()),
        figure("survival").panels().get(0).layers().stream()
            .filter(each -> each.name().equals("drug"))
            .map(Layer::ink)
            .toList());
    // An offset would open a gap between equal, sloping lines.
    lines.stream()
        .map(Layer::marks)
        .filter(Marks.Dots.class::isInstance)
        .forEach(dots -> assertArrayEquals(new double[] {0, 1, 2}, ((Marks.Dots) dots).x()));
  }

  @Test
  void theLeadingFigureOfPlainRivalryDrawsTheTestedMean() {
    for (String eye : List.of("near", "far")) {
      double scale = eye.equals("near") ? 1 : 2;
      List<Period> periods =
          List.of(
              new Period("left", 0, scale, Double.NaN, false),
              new Period("right", scale, 4 * scale, Double.NaN, false));
      trials.add(
          new ReportedTrial(
              "p", eye, Map.of("condition", eye), Double.NaN, periods, ContrastTrack.NONE));
    }
    Figure lead =
        StudyFigures.lead(new Findings(Studies.analysed(trials, DataOptions.NONE).study()))
            .orElseThrow();
    assertEquals(1, lead.rows());
    assertDraws(lead, Measure.meanDuration(Measure.CLEAR).label(), "y", 4, 2);
  }

  @Test
  void aTimeOutLeavesTheSurvivalCurveLevel() {
    double[] seconds = {1, 2, 3, 4};
    for (double wait : seconds) {
      addWait("p", Map.of("face", "a"), wait, wait == 2);
      addWait("p", Map.of("face", "b"), wait, false);
    }
    Figure figure = figure("survival");
    assertDraws(figure, "face a", "y", 1, 0.75, 0.375, 0);
    assertDraws(figure, "face a, time-outs", "x", 2);
    assertDraws(figure, "face b", "y", 1, 0.75, 0.5, 0.25, 0);
  }
}
