package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.CrossedFactors;
import org.rivalry.statistics.inference.Findings;

/**
 * One measure's cell means with each participant's points: one factor along the axis, a line for
 * each level of a second, and a panel for each level of a third.
 */
final class InteractionFigure {

  private static final int MOST_COLUMNS = 3;
  private static final int LEVELS_IN_A_COLUMN = 6;
  private static final int CELLS_IN_A_SMALL_FIGURE = 10;

  /** Participants' points lie in strips from so far beside the means to so far, in levels. */
  private static final double NEAREST = 0.1;

  private static final double FARTHEST = 0.4;

  private static final double MARGIN = 0.06;

  /** Multiples of this, less their whole part, fill an interval evenly. */
  private static final double GOLDEN = 0.6180339887498949;

  private final Findings findings;
  private final Measure measure;
  private final CrossedFactors crossing;

  /** The factors of the axis, of the lines and of the panels. */
  private final List<Allocation> roles;

  private InteractionFigure(Findings findings, Measure measure, List<Allocation> roles) {
    this.findings = findings;
    this.measure = measure;
    this.roles = roles;
    crossing = findings.design().described();
  }

  /** One for each leading measure, if factors are crossed. */
  static List<Figure> of(Findings findings) {
    List<Allocation> roles = new ArrayList<>(findings.design().described().factors());
    // A line should join the same people, and the axis has the most room for levels.
    roles.sort(
        Comparator.<Allocation, Boolean>comparing(each -> each.levels() <= LevelStyles.MOST)
            .thenComparing(each -> !each.isWithin())
            .thenComparing(each -> -each.levels()));
    if (roles.size() < 2 || roles.get(1).levels() > LevelStyles.MOST) {
      return List.of();
    }
    FigureNames names = new FigureNames("interaction");
    return findings.study().leadingMeasures().stream()
        .map(each -> new InteractionFigure(findings, each, roles).figure(names.next(each.key())))
        .toList();
  }

  private Figure figure(String name) {
    Axis y = valueAxis();
    List<Panel> panels =
        roles.size() == 2
            ? List.of(panel("", y))
            : levels(2).stream()
                .map(
                    level ->
                        panel(level, y).titled(Markup.literal(factor(2).label() + ": " + level)))
                .toList();
    int along = levels(0).size();
    int columns =
        along > LEVELS_IN_A_COLUMN
            ? 1
            : panels.size() == 4 ? 2 : Math.min(MOST_COLUMNS, panels.size());
    Figure figure =
        Figure.of(
                name,
                Markup.literal(Wording.capitalised(measure.noun()) + " by " + crossing.noun()),
                panels)
            .inColumns(columns)
            .withCaption(
                "Means over participants, with 95% confidence intervals where there are more than two. Faint marks are single participants. Overlapping intervals do not rule out a difference within participants.");
    boolean small = panels.size() == 1 && crossing.cells().size() <= CELLS_IN_A_SMALL_FIGURE;
    return figure.withSize(small ? 520 : Math.max(680, 60 * along), 50 + 250 * figure.rows());
  }

  /** The same in every panel. */
  private Axis valueAxis() {
    DoubleSummaryStatistics range =
        crossing.cells().values().stream()
            .flatMapToDouble(
                cell -> {
                  Estimate mean = GroupFigures.drawn(findings.summary(measure, cell));
                  return DoubleStream.concat(
                      DoubleStream.of(mean.low(), mean.high()), Arrays.stream(values(cell)));
                })
            .filter(Double::isFinite)
            .summaryStatistics();
    double room = MARGIN * (range.getMax() - range.getMin());
    Axis axis = Axis.of(Markup.literal(measure.heading()));
    return room > 1e-9 ? axis.between(range.getMin() - room, range.getMax() + room) : axis;
  }

  /** Every mean stands over its level: an offset would open a gap between equal, sloping lines. */
  private Panel panel(String third, Axis y) {
    LevelStyles styles = findings.study().styles(factor(1).name());
    double[] x = IntStream.range(0, levels(0).size()).asDoubleStream().toArray();
    List<Layer> points = new ArrayList<>();
    List<Layer> means = new ArrayList<>();
    for (String second : levels(1)) {
      List<Level> cells = levels(0).stream().map(first -> cell(first, second, third)).toList();
      List<Estimate> estimates =
          cells.stream().map(cell -> GroupFigures.drawn(findings.summary(measure, cell))).toList();
      Ink ink = styles.ink(second);
      String name = Markup.literal(factor(1).phrase(second));
      points.add(
          styles
              .styled(second, participants(ink, cells, points.size()))
              .named(name + ", participants")
              .unlisted());
      means.add(Layer.line(ink, x, GroupFigures.each(estimates, Estimate::value)).named(name));
      means.add(styles.styled(second, GroupFigures.dots(ink, x, estimates)).named(name));
    }
    List<String> names = levels(0).stream().map(Markup::literal).toList();
    return Panel.of(Axis.ofCategories(Markup.literal(factor(0).label()), names), y)
        .with(points)
        .with(means);
  }

  /** The first half of the lines have their strips to the left of the means. */
  private Layer participants(Ink ink, List<Level> cells, int line) {
    int half = (levels(1).size() + 1) / 2;
    double width = Math.min(NEAREST, (FARTHEST - NEAREST) / half);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < cells.size(); i++) {
      double[] values = values(cells.get(i));
      for (int k = 0; k < values.length; k++) {
        double offset = width * (line - half + 0.1 + 0.8 * (k * GOLDEN % 1));
        x.add(i + offset + Math.copySign(NEAREST, offset));
        y.add(values[k]);
      }
    }
    return Layer.dots(ink, x.build().toArray(), y.build().toArray()).thin().faded();
  }

  private double[] values(Level cell) {
    Map<String, Double> values = findings.values(measure, cell);
    return values.values().stream().mapToDouble(each -> each).toArray();
  }

  /** Takes the levels in the order of the roles. */
  private Level cell(String... levels) {
    return crossing
        .cells()
        .get(crossing.factors().stream().map(each -> levels[roles.indexOf(each)]).toList());
  }

  private Factor factor(int role) {
    return roles.get(role).factor();
  }

  private List<String> levels(int role) {
    return factor(role).ordered().stream().map(Level::name).toList();
  }
}
