package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;

/** Means over participants with their intervals, at each level of a factor. */
final class GroupFigures {
  private static final String BARS =
      "Dots are means over participants, and bars their 95% intervals where there are more than two.";
  private static final int MOST_LEVELS = 30;
  private static final int MOST_PARTICIPANTS = 24;
  private static final int MOST_CURVES = 7;
  private static final int LEVELS_IN_A_COLUMN = 5;
  private static final int LEVEL_WIDTH = 60;
  private static final double SERIES_GAP = 0.14;

  private record Series(Measure measure, Ink ink, String name) {}

  private final Study study;
  private final Factor factor;
  private final Set<String> drawnKeys = new HashSet<>();

  private GroupFigures(Study study, Factor factor) {
    this.study = study;
    this.factor = factor;
  }

  /** A figure for each factor, or else one for all trials if there are participants to compare. */
  static List<Figure> of(Study study) {
    List<Factor> factors =
        study.factors().stream().filter(each -> each.levels().size() <= MOST_LEVELS).toList();
    if (study.measures().isEmpty() || factors.isEmpty() && study.all().participants().size() < 2) {
      return List.of();
    }
    if (factors.isEmpty()) {
      return List.of(
          new GroupFigures(study, new Factor("", List.of(study.all()))).figure("means", "Means"));
    }
    FigureNames names = new FigureNames("by");
    return factors.stream()
        .map(
            factor ->
                new GroupFigures(study, factor)
                    .figure(names.next(factor.noun()), "By " + Markup.literal(factor.noun())))
        .toList();
  }

  /** A curve for each rate, or one for all trials. */
  static Optional<Figure> depthByReport(Study study) {
    if (study.all().depthByReport().isEmpty()) {
      return Optional.empty();
    }
    List<Level> levels =
        study.factors().stream()
            .filter(each -> each.isRate() && each.levels().size() <= MOST_CURVES)
            .findFirst()
            .map(Factor::levels)
            .orElse(List.of(study.all()));
    List<Layer> bands = new ArrayList<>();
    List<Layer> curves = new ArrayList<>();
    for (Level level : levels) {
      List<Estimate> depths =
          level.depthByReport().stream().skip(1).map(GroupFigures::drawn).toList();
      double[] reports = IntStream.range(0, depths.size()).mapToDouble(i -> i + 2).toArray();
      Ink ink = Ink.series(bands.size());
      String name = level == study.all() ? "Depth" : level.name() + " dB/s";

      bands.add(
          Layer.band(ink, reports, each(depths, Estimate::low), each(depths, Estimate::high)));
      if (!depths.isEmpty()) {
        curves.add(Layer.line(ink, reports, each(depths, Estimate::value)).named(name));
      }
    }
    return Optional.of(
        Figure.of(
                "depth-by-report",
                "Depth over successive reports",
                Panel.of(Axis.of("Report"), Axis.of("Depth (dB)").fromZero())
                    .with(bands)
                    .with(curves))
            .withCaption(
                "The difference in contrast between each report and the one before: means over participants, with 95% bands where there are more than two. First and short periods are included."));
  }

  static Layer dots(Ink ink, double[] x, List<Estimate> estimates) {
    return Layer.dots(
        ink,
        x,
        each(estimates, Estimate::value),
        each(estimates, Estimate::low),
        each(estimates, Estimate::high));
  }

  private Figure figure(String name, String title) {
    StateInks inks = new StateInks(study.states());
    List<Panel> panels = new ArrayList<>();
    add(
        panels,
        "Threshold (dB)",
        Stream.of(
            new Series(Measure.BREAKTHROUGH, Ink.BREAKTHROUGH, "Breakthrough"),
            new Series(Measure.SUPPRESSION, Ink.SUPPRESSION, "Suppression")));
    add(panels, "Depth (dB)", Stream.of(new Series(Measure.DEPTH, Ink.STRONG, "Depth")));
    add(
        panels,
        study.timedOut().isEmpty() ? "Mean duration (s)" : "Mean without time-outs (s)",
        study.states().stream()
            .map(
                state ->
                    new Series(
                        Measure.meanDuration(state), inks.of(state), StateInks.name(state))));
    if (!study.has(Measure.DEPTH)) {
      add(
          panels,
          "Share of time",
          study.states().stream()
              .map(
                  state ->
                      new Series(
                          Measure.predominance(state), inks.of(state), StateInks.name(state))));
    }
    add(
        panels,
        "Alternations (1/min)",
        Stream.of(new Series(Measure.ALTERNATION, Ink.STRONG, "Alternation rate")));
    for (Measure measure : study.leadingMeasures()) {
      if (!isDrawn(measure)) {
        add(
            panels,
            Markup.literal(measure.heading()),
            Stream.of(new Series(measure, Ink.STRONG, Markup.literal(measure.label()))));
      }
    }
    int columns = factor.levels().size() > LEVELS_IN_A_COLUMN ? 1 : Math.min(2, panels.size());
    Figure figure =
        Figure.of(name, title, panels)
            .inColumns(columns)
            .withCaption(
                BARS
                    + (study.all().participants().size() <= MOST_PARTICIPANTS
                        ? " Faint marks are single participants."
                        : ""));
    boolean small = panels.size() == 1 && factor.levels().size() <= LEVELS_IN_A_COLUMN;
    return columns == 1 && !small
        ? figure
            .sharingX()
            .withSize(
                Math.max(680, 80 + LEVEL_WIDTH * factor.levels().size()), 110 + 160 * figure.rows())
        : figure.withSize(small ? 480 : 680, 40 + 240 * figure.rows());
  }

  private void add(List<Panel> panels, String label, Stream<Series> candidates) {
    List<Series> series = candidates.filter(each -> study.has(each.measure())).toList();
    series.forEach(each -> drawnKeys.add(each.measure().key()));
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      double shift = SERIES_GAP * (i - (series.size() - 1) / 2.0);
      double[] x =
          IntStream.range(0, factor.levels().size()).mapToDouble(level -> level + shift).toArray();
      layers.addAll(0, participants(one, x));
      Layer means =
          dots(
                  one.ink(),
                  x,
                  factor.levels().stream()
                      .map(level -> drawn(level.summary(one.measure())))
                      .toList())
              .named(one.name());
      layers.add(series.size() == 1 ? means.unlisted() : means);
    }
    if (!series.isEmpty()) {
      List<String> names =
          factor.levels().stream()
              .map(level -> level == study.all() ? "All trials" : Markup.literal(level.name()))
              .toList();
      panels.add(
          Panel.of(Axis.ofCategories(Markup.literal(factor.label()), names), Axis.of(label))
              .with(layers));
    }
  }

  /** The panels of the states also stand for the clear ones together, and for mixed time. */
  private boolean isDrawn(Measure measure) {
    return drawnKeys.contains(measure.key())
        || measure.key().equals(Measure.meanDuration(Measure.CLEAR).key())
        || measure == Measure.MIXED_SHARE && !study.has(Measure.DEPTH);
  }

  /** A line joins a participant's levels, where they have more than one. */
  private List<Layer> participants(Series series, double[] x) {
    List<Layer> layers = new ArrayList<>();
    double[] beside = Arrays.stream(x).map(at -> at + SERIES_GAP / 2.5).toArray();
    Set<String> participants = study.all().participants().keySet();
    for (String participant :
        participants.size() <= MOST_PARTICIPANTS ? participants : Set.<String>of()) {
      double[] values =
          factor.levels().stream()
              .mapToDouble(level -> level.value(series.measure(), participant))
              .toArray();
      boolean joined =
          IntStream.range(1, values.length).anyMatch(i -> !Double.isNaN(values[i] + values[i - 1]));
      Layer marks =
          joined
              ? Layer.line(series.ink(), x, values)
              : Layer.dots(series.ink(), beside, values).hollow();
      layers.add(
          marks
              .thin()
              .faded()
              .named(series.name() + ", " + Markup.literal(participant))
              .unlisted());
    }
    return layers;
  }

  /** The interval of two participants is 25 standard errors wide, and would hide the means. */
  static Estimate drawn(Summary summary) {
    return summary.n() > 2
        ? summary.interval(Estimate.LEVEL)
        : new Estimate(summary.mean(), Double.NaN, Double.NaN);
  }

  private static double[] each(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
    return estimates.stream().mapToDouble(part).toArray();
  }
}
