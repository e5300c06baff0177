package org.rivalry.charts.render;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Panel;

/** Figures that between them use every kind of layer. */
public final class Samples {
  private Samples() {}

  static double[] of(double... values) {
    return values;
  }

  static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  static double[] map(double[] x, DoubleUnaryOperator function) {
    return Arrays.stream(x).map(function).toArray();
  }

  public static Figure stack() {
    double[] t = spaced(0, 30, 6001);
    Axis time = Axis.of("Time (s)");
    return Figure.of(
            "stack",
            "A stack",
            Panel.of(
                    time,
                    Axis.blank("Seen"),
                    Layer.spans(Ink.MASK, of(0), of(30)),
                    Layer.spans(Ink.TARGET, of(0, 10, 20), of(5, 15, 25)))
                .withHeight(0.15),
            Panel.of(
                time,
                Axis.of("Contrast (dB)").withSecond("Drive S", 0.01, 1.2),
                Layer.line(Ink.TARGET, t, map(t, x -> -20 + 8 * Math.sin(x))).named("Target"),
                Layer.dots(Ink.BREAKTHROUGH, of(1.57, 7.85), of(-12, -12))
                    .marked(Marker.TRIANGLE_UP)
                    .named("Breakthrough")),
            Panel.of(
                time,
                Axis.of("Adaptation H_{M}, H_{S} (model units)"),
                Layer.line(Ink.TARGET, t, map(t, x -> 1000 * Math.cos(x))).named("Target"),
                Layer.line(Ink.MASK, t, map(t, x -> 1000 * Math.sin(x * x))).named("Mask"),
                Layer.atX(Ink.NEUTRAL, 12).dashed()))
        .sharingX()
        .withSize(680, 320);
  }

  public static Figure grid() {
    double[] x = spaced(2.1e-5, 6.3e-5, 12);
    double[] y = map(x, v -> 5 + v * 2e5);
    double[] turn = spaced(0, 2 * Math.PI, 200);
    Grid cells = new Grid(spaced(0.1, 1, 10), spaced(1, 3, 21));
    double[] values =
        IntStream.range(0, 210)
            .mapToDouble(i -> i % 10 + i / 10 < 5 ? Double.NaN : Math.hypot(i % 10 - 7, i / 10 - 7))
            .toArray();
    return Figure.of(
            "grid",
            "A grid",
            Panel.of(
                Axis.of("γ (ms^{−1})").withSecond("Rate (dB/s)", 1e5, 0),
                Axis.of("Depth (dB)").fromZero(),
                Layer.band(Ink.SERIES_1, x, map(y, v -> v - 2), map(y, v -> v + 2)).named("Theory"),
                Layer.line(Ink.SERIES_1, x, y).named("Theory"),
                Layer.dots(Ink.STRONG, x, y, map(y, v -> v - 1), map(y, v -> v + 1))
                    .hollow()
                    .named("Simulation")),
            Panel.of(
                    Axis.of("Mask drive M"),
                    Axis.of("Adaptation g_{M}"),
                    Layer.map("Loss (s)", cells, values),
                    Layer.dot(Ink.MASK, 0.8, 1.7).thick().named("Best"))
                .titled("A title"),
            Panel.of(
                Axis.ofCategories(
                    "Condition", List.of("g_{M} high", "Both eyes see one image", "漢字")),
                Axis.of("Count"),
                Layer.bars(Ink.DOMINANCE, of(0, 1, 2), of(3, 5, 2), 0.6).faded().named("Bars"),
                Layer.steps(Ink.SUPPRESSION, of(0, 1, 2), of(1, 2, 4)).dotted().named("Steps")),
            Panel.of(
                Axis.of("x"),
                Axis.of("y"),
                Layer.categories(
                    new Grid(of(-1, 1), of(-1, 1)),
                    new int[] {0, 1, 1, -1},
                    List.of("One", "Two"),
                    List.of(Ink.REGIME_I, Ink.REGIME_II)),
                Layer.polygon(Ink.REGIME_IV, of(-2, 0, -2), of(-2, -2, 0)),
                Layer.line(Ink.STRONG, map(turn, Math::cos), map(turn, Math::sin)).arrows(),
                Layer.text(Ink.STRONG, "iii\nneither escapes", 0, 0)))
        .inColumns(2)
        .lettered()
        .withSize(680, 520);
  }
}
