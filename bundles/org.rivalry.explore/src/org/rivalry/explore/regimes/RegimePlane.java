package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.Curve;

/**
 * The regimes over two parameters of the minimal model.
 *
 * <p>As an axis, the starting drive stands for the target's drive S, which a trial moves along. On
 * other axes S is held at {@code stimulus}. Each condition is linear in any one parameter, so a row
 * of the plane is solved exactly from its two ends.
 */
public record RegimePlane(Setup setup, Span x, Span y, double stimulus) {
  private static final int ROWS = 400;

  /** One axis: a parameter and its range, which must be allowed for it. */
  public record Span(Parameter parameter, Range range) {}

  /** The part of the plane where something holds, and a point well inside it. */
  public record Area(Curve outline, double centreX, double centreY, double share) {}

  private record Point(Stationary stationary, double stimulus) {}

  private record Row(double y, Point left, Point right) {}

  private interface Margin {
    double of(Stationary stationary, double stimulus);

    default double at(Point point) {
      return of(point.stationary(), point.stimulus());
    }

    default Margin holding(boolean positive) {
      return positive ? this : (stationary, s) -> -of(stationary, s);
    }
  }

  private static final Margin TARGET_ESCAPES = Stationary::targetMargin;
  private static final Margin MASK_ESCAPES = Stationary::maskMargin;
  private static final Margin WINNER =
      (stationary, s) -> stationary.p().a() - 1 + stationary.p().epsilon();

  /** With S, where it is not an axis, in the middle of the cycle or else at its start. */
  public static RegimePlane of(Setup setup, Cycle cycle, Span x, Span y) {
    // Refuses a model that has no closed-form regimes.
    Stationary.of(setup);
    double middle = (cycle.breakthroughThreshold() + cycle.suppressionThreshold()) / 2;
    return new RegimePlane(setup, x, y, Double.isNaN(middle) ? setup.fullContrast() : middle);
  }

  /**
   * The target's drive against another parameter, over ranges that frame the cycle and both
   * boundaries.
   */
  public static RegimePlane around(Setup setup, Cycle cycle, String parameterId) {
    Parameter drive = setup.parameter(setup.model().roles().targetDrive());
    Parameter other = setup.parameter(parameterId);
    double[] marks =
        DoubleStream.of(
                setup.fullContrast(),
                setup.get("m"),
                cycle.breakthroughThreshold(),
                cycle.suppressionThreshold())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double low = marks[0];
    double high = marks[marks.length - 1];
    double pad = Math.max((high - low) / 2, high > 0 ? high / 10 : 1);
    double value = setup.get(parameterId);
    double reach = value == 0 ? other.usual().max() : Math.abs(value) / 2;
    return of(
        setup,
        cycle,
        new Span(
            drive, new Range(drive.allowed().clamp(low - pad), drive.allowed().clamp(high + pad))),
        new Span(
            other,
            new Range(other.allowed().clamp(value - reach), other.allowed().clamp(value + reach))));
  }

  public boolean isDrive(Span axis) {
    return axis.parameter().id().equals(setup.model().roles().targetDrive());
  }

  public Area area(Regime regime) {
    return areaWhere(
        List.of(
            WINNER,
            MASK_ESCAPES.holding(regime.maskEscapes()),
            TARGET_ESCAPES.holding(regime.targetEscapes())));
  }

  /** Where neither population can silence the other, so that the regimes have no meaning. */
  public Area areaWithoutWinner() {
    return areaWhere(List.of(WINNER.holding(false)));
  }

  /** The boundary past which a population escapes. */
  public Curve boundary(Population escaping) {
    Margin margin = escaping == Population.MASK ? MASK_ESCAPES : TARGET_ESCAPES;
    Curve acrossRows = roots(margin);
    if (!acrossRows.isEmpty()) {
      return acrossRows;
    }
    Curve acrossColumns = new RegimePlane(setup, y, x, stimulus).roots(margin);
    return new Curve(acrossColumns.y(), acrossColumns.x());
  }

  private Curve roots(Margin margin) {
    List<Row> rows = rows();
    return new Curve(
        rows.stream()
            .mapToDouble(
                row -> {
                  double left = margin.at(row.left());
                  double right = margin.at(row.right());
                  return (left > 0) == (right > 0)
                      ? Double.NaN
                      : x.range().at(left / (left - right));
                })
            .toArray(),
        rows.stream().mapToDouble(Row::y).toArray());
  }

  private Area areaWhere(List<Margin> margins) {
    DoubleStream.Builder outline = DoubleStream.builder();
    List<double[]> rightEdge = new ArrayList<>();

    // A label goes in the larger part above or below the parameters' own row, clear of the cycle.
    double own = setup.get(y.parameter().id());
    double[] weight = new double[2];
    double[] sumX = new double[2];
    double[] sumY = new double[2];
    for (Row each : rows()) {
      double row = each.y();
      Range part = partOfRow(margins, each);
      double width = part.max() - part.min();
      if (width > 0) {
        outline.add(x.range().at(part.min())).add(row);
        rightEdge.add(0, new double[] {x.range().at(part.max()), row});

        int side = row > own ? 1 : 0;
        weight[side] += width;
        sumX[side] += width * x.range().at(part.at(0.5));
        sumY[side] += width * row;
      }
    }
    rightEdge.forEach(point -> outline.add(point[0]).add(point[1]));
    int larger = weight[1] > weight[0] ? 1 : 0;
    return new Area(
        Curve.through(outline.build().toArray()),
        sumX[larger] / weight[larger],
        sumY[larger] / weight[larger],
        (weight[0] + weight[1]) / (ROWS + 1));
  }

  /** The fractions of a row between which all margins are positive. */
  private static Range partOfRow(List<Margin> margins, Row row) {
    double from = 0;
    double to = 1;
    for (Margin margin : margins) {
      double left = margin.at(row.left());
      double right = margin.at(row.right());
      if (left <= 0) {
        from = Math.max(from, right > 0 ? left / (left - right) : 1);
      } else if (right <= 0) {
        to = Math.min(to, left / (left - right));
      }
    }
    return new Range(from, to);
  }

  private List<Row> rows() {
    Setup left = setup.with(x.parameter().id(), x.range().min());
    Setup right = setup.with(x.parameter().id(), x.range().max());
    return IntStream.rangeClosed(0, ROWS)
        .mapToDouble(i -> y.range().clamp(y.range().at((double) i / ROWS)))
        .mapToObj(row -> new Row(row, point(left, row), point(right, row)))
        .toList();
  }

  private Point point(Setup edge, double atY) {
    Setup at = edge.with(y.parameter().id(), atY);
    return new Point(Stationary.of(at), isDrive(x) || isDrive(y) ? at.fullContrast() : stimulus);
  }
}
