package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;

/** Means over participants with their intervals, at each level of a factor. */
final class GroupFigures {
  private static final int MOST_LEVELS = 30;
  private static final int MOST_PARTICIPANTS = 24;
  private static final int MOST_COLUMNS = 3;
  private static final int LEVELS_IN_A_COLUMN = 5;
  private static final int LEVEL_WIDTH = 60;

  /**
   * About so many letters of the levels' names fit under a panel that is a third of a page wide.
   */
  private static final int LETTERS_IN_A_COLUMN = 24;

  /** How far beside a mean lie the participants who have only that level. */
  private static final double BESIDE = 0.12;

  private record Series(Measure measure, Ink ink, Marker marker, String name) {
    static Series of(Measure measure) {
      return new Series(measure, Ink.STRONG, Marker.CIRCLE, Markup.literal(measure.label()));
    }
  }

  /** What one panel draws. */
  private record Quantity(String label, List<Series> series) {
    boolean has(Measure measure) {
      return series.stream().anyMatch(each -> each.measure().key().equals(measure.key()));
    }
  }

  private final Study study;
  private final Factor factor;
  private final List<Level> levels;
  private final String name;

  /** Those of the leading measures come first. */
  private final List<Quantity> quantities = new ArrayList<>();

  private final int leading;

  private GroupFigures(Study study, Factor factor, String name) {
    this.study = study;
    this.factor = factor;
    this.name = name;
    levels = factor.ordered();
    List<Quantity> usual = usualQuantities();
    for (Measure measure : study.leadingMeasures()) {
      if (quantities.stream().noneMatch(each -> each.has(measure))) {
        quantities.add(
            usual.stream()
                .filter(each -> each.has(measure) && each.series().stream().allMatch(this::leads))
                .findFirst()
                .orElseGet(() -> quantity("", Stream.of(Series.of(measure)))));
      }
    }
    leading = quantities.size();
    usual.stream()
        .filter(each -> !each.series().stream().allMatch(this::leads))
        .forEach(quantities::add);
  }

  /** A figure for each factor, or else one for all trials if there are participants to compare. */
  static List<Figure> of(Study study) {
    return byFactor(study).stream().map(each -> each.figure(each.name, each.quantities)).toList();
  }

  /** The first of those, cut down to one row of the measures that are tested. */
  static Optional<Figure> lead(Study study) {
    return byFactor(study).stream()
        .filter(each -> each.leading > 0)
        .findFirst()
        .map(GroupFigures::firstRow);
  }

  private Figure firstRow() {
    int count = Math.min(leading, mostColumns());
    return figure(count == quantities.size() ? name : "result", quantities.subList(0, count));
  }

  private static List<GroupFigures> byFactor(Study study) {
    List<Factor> factors =
        study.factors().stream().filter(each -> each.levels().size() <= MOST_LEVELS).toList();
    if (study.measures().isEmpty() || factors.isEmpty() && study.all().participants().size() < 2) {
      return List.of();
    }
    FigureNames names = new FigureNames("by");
    return factors.isEmpty()
        ? List.of(new GroupFigures(study, new Factor("", List.of(study.all())), "means"))
        : factors.stream()
            .map(each -> new GroupFigures(study, each, names.next(each.noun())))
            .toList();
  }

  /** A curve for each rate, or one for all trials. */
  static Optional<Figure> depthByReport(Study study) {
    if (study.all().depthByReport().isEmpty()) {
      return Optional.empty();
    }
    List<Level> levels =
        study.factors().stream()
            .filter(each -> each.isRate() && each.levels().size() <= LevelStyles.MOST)
            .findFirst()
            .map(Factor::ordered)
            .orElse(List.of(study.all()));
    LevelStyles styles = study.styles(ReportedTrial.RATE);
    List<Layer> bands = new ArrayList<>();
    List<Layer> curves = new ArrayList<>();
    for (Level level : levels) {
      List<Estimate> depths =
          level.depthByReport().stream().skip(1).map(GroupFigures::drawn).toList();
      double[] reports = IntStream.range(0, depths.size()).mapToDouble(i -> i + 2).toArray();
      Ink ink = level == study.all() ? Ink.STRONG : styles.ink(level.name());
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
                Panel.of(Axis.of("Report"), Axes.DEPTH.fromZero()).with(bands).with(curves))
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

  /** The panels that every study has, as far as it has their measures. */
  private List<Quantity> usualQuantities() {
    StateInks inks = new StateInks(study.states());
    Function<Function<String, Measure>, Stream<Series>> ofStates =
        measure ->
            study.states().stream()
                .map(
                    state ->
                        new Series(
                            measure.apply(state),
                            inks.of(state),
                            inks.marker(state),
                            StateInks.name(state)));
    return Stream.of(
            quantity(
                Axes.THRESHOLD.label(),
                Stream.of(
                    new Series(
                        Measure.BREAKTHROUGH, Ink.BREAKTHROUGH, Marker.TRIANGLE_UP, "Breakthrough"),
                    new Series(
                        Measure.SUPPRESSION,
                        Ink.SUPPRESSION,
                        Marker.TRIANGLE_DOWN,
                        "Suppression"))),
            quantity("", Stream.of(new Series(Measure.DEPTH, Ink.STRONG, Marker.CIRCLE, "Depth"))),
            quantity("Mean duration (s)", ofStates.apply(Measure::meanDuration)),
            quantity(
                "Predominance",
                study.has(Measure.DEPTH) ? Stream.empty() : ofStates.apply(Measure::predominance)),
            quantity(
                "",
                Stream.of(
                    new Series(
                        Measure.ALTERNATION, Ink.STRONG, Marker.CIRCLE, "Alternation rate"))))
        .filter(each -> !each.series().isEmpty())
        .toList();
  }

  /** A measure alone has its own label, as in every other figure. */
  private Quantity quantity(String sharedLabel, Stream<Series> candidates) {
    List<Series> series = candidates.filter(each -> study.has(each.measure())).toList();
    return new Quantity(
        series.size() == 1 ? Markup.literal(series.get(0).measure().heading()) : sharedLabel,
        series);
  }

  private boolean leads(Series series) {
    return study.leadingMeasures().stream()
        .anyMatch(each -> each.key().equals(series.measure().key()));
  }

  private int mostColumns() {
    int longest = levels.stream().mapToInt(level -> level.name().length()).max().orElse(0);
    return levels.size() > LEVELS_IN_A_COLUMN
        ? 1
        : longest * levels.size() > LETTERS_IN_A_COLUMN ? 2 : MOST_COLUMNS;
  }

  private Figure figure(String id, List<Quantity> shown) {
    int columns = Math.min(mostColumns(), shown.size() == 4 ? 2 : shown.size());
    Figure figure =
        Figure.of(
                id,
                factor.name().isEmpty() ? "Means" : "By " + Markup.literal(factor.noun()),
                shown.stream().map(this::panel).toList())
            .inColumns(columns)
            .withCaption(
                "Means over participants, with 95% confidence intervals where there are more than two."
                    + (study.all().participants().size() <= MOST_PARTICIPANTS
                        ? " Faint marks are single participants."
                        : "")
                    + (shown.size() > leading && !study.timedOut().isEmpty()
                        ? " A mean leaves time-outs out unless its axis says otherwise."
                        : ""));
    return levels.size() > LEVELS_IN_A_COLUMN
        ? figure
            .sharingX()
            .withSize(Math.max(680, 80 + LEVEL_WIDTH * levels.size()), 110 + 160 * figure.rows())
        : figure.withSize(columns == 1 ? 480 : 680, 40 + 240 * figure.rows());
  }

  /** Every mean stands over its level: an offset would open a gap between equal, sloping lines. */
  private Panel panel(Quantity quantity) {
    double[] x = IntStream.range(0, levels.size()).asDoubleStream().toArray();

    List<Layer> layers = new ArrayList<>();
    for (Series series : quantity.series()) {
      List<Estimate> means =
          levels.stream().map(level -> drawn(level.summary(series.measure()))).toList();
      layers.addAll(
          0, participants(series, x, BESIDE * (1 + quantity.series().indexOf(series) / 2.0)));
      if (levels.size() > 1) {
        layers.add(
            Layer.line(series.ink(), x, each(means, Estimate::value))
                .thick()
                .named(series.name() + ", line")
                .unlisted());
      }
      if (quantity.series().size() == 1) {
        ofLevels(series, x, means)
            .forEach(each -> layers.add(each.named(series.name()).unlisted()));
      } else {
        layers.add(dots(series.ink(), x, means).marked(series.marker()).named(series.name()));
      }
    }
    List<String> names =
        levels.stream()
            .map(level -> level == study.all() ? "All trials" : Markup.literal(level.name()))
            .toList();
    return Panel.of(
            Axis.ofCategories(Markup.literal(factor.label()), names), Axis.of(quantity.label()))
        .with(layers);
  }

  /**
   * Where colour is not needed for the measure, each mean has its level's, unless that is a number.
   */
  private List<Layer> ofLevels(Series series, double[] x, List<Estimate> means) {
    LevelStyles styles = study.styles(factor.name());
    if (factor.name().isEmpty() || styles.areNumbers() || levels.size() > LevelStyles.MOST) {
      return List.of(dots(series.ink(), x, means));
    }
    return IntStream.range(0, x.length)
        .mapToObj(
            i ->
                styles.styled(
                    levels.get(i).name(),
                    dots(series.ink(), new double[] {i}, List.of(means.get(i)))))
        .toList();
  }

  /** A line joins a participant's levels, where they have more than one. */
  private List<Layer> participants(Series series, double[] x, double offset) {
    List<Layer> layers = new ArrayList<>();
    double[] beside = Arrays.stream(x).map(at -> at + offset).toArray();
    Set<String> participants = study.all().participants().keySet();
    for (String participant :
        participants.size() <= MOST_PARTICIPANTS ? participants : Set.<String>of()) {
      double[] values =
          levels.stream()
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

  static double[] each(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
    return estimates.stream().mapToDouble(part).toArray();
  }
}
