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
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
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
  private static final int MOST_LINES = 7;
  private static final int MOST_COLUMNS = 3;
  private static final int LEVELS_IN_A_COLUMN = 6;
  private static final int CELLS_IN_A_SMALL_FIGURE = 10;

  /** The share of the way from one level to the next over which its lines are set apart. */
  private static final double SPREAD = 0.8;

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
        Comparator.<Allocation, Boolean>comparing(each -> each.levels() <= MOST_LINES)
            .thenComparing(each -> !each.isWithin())
            .thenComparing(each -> -each.levels()));
    if (roles.size() < 2 || roles.get(1).levels() > MOST_LINES) {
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
                "Large marks are means over participants, with 95% intervals where there are more than two. Faint marks are single participants. An interval shows how much people differ, and does not test a difference within them.");
    boolean small = panels.size() == 1 && crossing.cells().size() <= CELLS_IN_A_SMALL_FIGURE;
    return figure.withSize(small ? 520 : Math.max(680, 60 * along), 70 + 270 * figure.rows());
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

  private Panel panel(String third, Axis y) {
    List<String> lines = levels(1);
    double gap = SPREAD / (lines.size() + 1);
    List<Layer> points = new ArrayList<>();
    List<Layer> means = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      String second = lines.get(line);
      double shift = gap * (line - (lines.size() - 1) / 2.0 - 0.2);
      List<Level> cells = levels(0).stream().map(first -> cell(first, second, third)).toList();
      double[] x = IntStream.range(0, cells.size()).mapToDouble(i -> i + shift).toArray();
      List<Estimate> estimates =
          cells.stream().map(cell -> GroupFigures.drawn(findings.summary(measure, cell))).toList();
      Ink ink = Ink.series(line);
      Marker marker = Marker.values()[line % Marker.values().length];
      String name = Markup.literal(Wording.capitalised(factor(1).phrase(second)));
      points.add(
          participants(ink, x, cells, gap)
              .marked(marker)
              .named(name + ", participants")
              .unlisted());
      means.add(
          Layer.line(ink, x, estimates.stream().mapToDouble(Estimate::value).toArray())
              .named(name));
      means.add(GroupFigures.dots(ink, x, estimates).marked(marker).thick().named(name));
    }
    Axis x =
        Axis.ofCategories(
            Markup.literal(factor(0).label()), levels(0).stream().map(Markup::literal).toList());
    return Panel.of(x, y).with(points).with(means);
  }

  private Layer participants(Ink ink, double[] centres, List<Level> cells, double gap) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < centres.length; i++) {
      double[] values = values(cells.get(i));
      for (int k = 0; k < values.length; k++) {
        // Beside the mean, whose mark would hide them.
        x.add(centres[i] + gap * (0.25 + 0.35 * (k * GOLDEN % 1)));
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
    return factor(role).levels().stream().map(Level::name).toList();
  }
}
