package org.rivalry.charts.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.charts.render.Samples.of;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;

class DrawingTest {
  private static final Axis UNIT = Axis.of("x").between(0, 1);

  private static Drawing drawing(Layer... layers) {
    return new Drawing(Figure.of("f", "F", Panel.of(UNIT, UNIT, layers)));
  }

  private static int colourAt(Drawing drawing, double x, double y) {
    Frame frame = drawing.frames().get(0);
    return drawing.toImage(2).getRGB((int) (2 * frame.pixelX(x)), (int) (2 * frame.pixelY(y)))
        & 0xffffff;
  }

  @Test
  void aDotIsDrawnWhereItsFrameSaysInItsRolesColour() {
    Drawing drawing = drawing(Layer.dot(Ink.TARGET, 0.2, 0.9));
    assertEquals(0x0072b2, colourAt(drawing, 0.2, 0.9));
    assertEquals(0xffffff, colourAt(drawing, 0.2, 0.1));
  }

  @Test
  void stackedPanelsLineUpWhateverTheirLabels() {
    List<Frame> frames = new Drawing(Samples.stack()).frames();
    for (int i = 1; i < frames.size(); i++) {
      assertEquals(frames.get(0).left(), frames.get(i).left());
      assertEquals(frames.get(0).right(), frames.get(i).right());
      assertEquals(frames.get(0).x(), frames.get(i).x());
      assertTrue(frames.get(i).top() > frames.get(i - 1).bottom());
    }
    assertEquals(0.15, frames.get(0).height() / frames.get(1).height(), 0.01);
  }

  @Test
  void aMapRunsThroughViridisRowByRowAndHatchesEmptyCells() {
    Drawing drawing =
        drawing(Layer.map("v", new Grid(of(0.25, 0.75), of(0.25, 0.75)), of(3, 7, Double.NaN, 3)));
    assertEquals(0x440154, colourAt(drawing, 0.25, 0.25));
    assertEquals(0xfde725, colourAt(drawing, 0.75, 0.25));
    Frame frame = drawing.frames().get(0);
    int[] empty =
        drawing
            .toImage(1)
            .getRGB((int) frame.pixelX(0.2), (int) frame.pixelY(0.8), 12, 1, null, 0, 12);
    assertTrue(Arrays.stream(empty).allMatch(rgb -> (rgb & 0xff) == (rgb >> 16 & 0xff)), "grey");
    assertTrue(Arrays.stream(empty).distinct().count() > 1, "hatched");
  }

  @Test
  void nanBreaksALine() {
    Drawing drawing =
        drawing(
            Layer.line(Ink.MASK, of(0, 0.4, 0.5, 0.6, 1), of(0.5, 0.5, Double.NaN, 0.5, 0.5))
                .thick());
    assertEquals(0xd55e00, colourAt(drawing, 0.2, 0.5));
    assertEquals(0xffffff, colourAt(drawing, 0.5, 0.5));
    assertEquals(0xd55e00, colourAt(drawing, 0.8, 0.5));
  }

  @Test
  void aLineWhoseEndsAreFarOutsideStillCrosses() {
    assertEquals(
        0xd55e00,
        colourAt(drawing(Layer.line(Ink.MASK, of(-1e6, 1e6), of(-1e6, 1e6)).thick()), 0.3, 0.3));
  }

  @Property(tries = 30, seed = "1")
  void thinningLeavesEveryPointWithinAPixelOfThePath(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5000) int count, @ForAll boolean rising) {
    Random random = new Random(seed);
    double[] turn = Samples.spaced(0, 1 + 30 * random.nextDouble(), count);
    double[] x =
        rising
            ? Samples.spaced(0, 1, count)
            : Samples.map(turn, t -> 0.5 + 0.4 * Math.cos(1.3 * t));
    double[] y =
        Samples.map(
            turn, t -> random.nextInt(500) == 0 ? random.nextDouble() : 0.5 + 0.4 * Math.sin(t));
    Frame frame = drawing().frames().get(0);
    List<Line2D> path = segments(new Marks.Line(x, y), frame);
    for (int i = 0; i < count; i++) {
      double pixelX = frame.pixelX(x[i]);
      double pixelY = frame.pixelY(y[i]);
      assertTrue(
          path.stream().anyMatch(segment -> segment.ptSegDist(pixelX, pixelY) < 1.2), "point " + i);
    }
  }

  @Test
  void aMillionPointsBecomeAFewForEachPixel() {
    double[] x = Samples.spaced(0, 1, 1_000_000);
    Frame frame = drawing().frames().get(0);
    assertTrue(
        segments(new Marks.Line(x, new Random(1).doubles(x.length).toArray()), frame).size()
            <= 4 * (frame.width() + 1));
  }

  @Property(tries = 300, seed = "2")
  void ticksLieOnTheAxisAndReadAsTheirValues(
      @ForAll @DoubleRange(min = -100, max = 100) double start,
      @ForAll @IntRange(min = -12, max = 12) int power,
      @ForAll @DoubleRange(min = 1, max = 10) double length,
      @ForAll boolean upright) {
    Span span = new Span(start * Math.pow(10, power), (start + length) * Math.pow(10, power));
    Ticks ticks = Ticks.ofNumbers(span, 300, upright, Typeface.USUAL);
    assertTrue(ticks.values().size() >= 2 && ticks.values().size() <= 11, ticks::toString);
    for (int i = 0; i < ticks.values().size(); i++) {
      double read =
          Double.parseDouble(
              ticks.labels().get(i).replace('−', '-').replace("×10^{", "e").replace("}", ""));
      assertEquals(ticks.values().get(i), read, 1e-6 * span.length());
      assertTrue(span.contains(ticks.values().get(i)));
    }
  }

  @Provide
  Arbitrary<Double> awkward() {
    return Arbitraries.of(
        0.0,
        1.0,
        Math.nextUp(1.0),
        -3.0,
        1e-320,
        1e-140,
        1e140,
        -1e308,
        1e308,
        Double.NaN,
        Double.POSITIVE_INFINITY);
  }

  @Provide
  Arbitrary<double[]> triples() {
    return awkward().array(double[].class).ofSize(3);
  }

  @Property(tries = 300, seed = "3")
  void anyNumbersAtAnySizeGiveAFigureWithRealAxes(
      @ForAll("triples") double[] x,
      @ForAll("triples") double[] y,
      @ForAll("awkward") double from,
      @ForAll("awkward") double to,
      @ForAll @IntRange(min = 1, max = 400) int width,
      @ForAll @IntRange(min = 1, max = 300) int height) {
    Panel panel =
        Panel.of(
            Axis.of("x").between(from, to).withSecond("dB", 100, -120),
            Axis.of("y").withSecond("dB", 100, -120),
            Layer.map("v", new Grid(of(0, 1, 2), of(0)), y),
            Layer.line(Ink.MASK, x, y).dashed().arrows().named("line"),
            Layer.dots(Ink.MASK, x, y, x, y),
            Layer.bars(Ink.MASK, x, y, 1),
            Layer.band(Ink.MASK, x, x, y),
            Layer.polygon(Ink.MASK, x, y),
            Layer.spans(Ink.MASK, x, y),
            Layer.atY(Ink.MASK, y),
            Layer.text(Ink.MASK, "t", x[0], y[0]));
    Drawing drawing = new Drawing(Figure.of("f", "F", panel).withSize(width, height));
    BufferedImage image = drawing.toImage(1);
    Frame frame = drawing.frames().get(0);
    assertEquals(List.of(width, height), List.of(image.getWidth(), image.getHeight()));
    assertTrue(
        frame.x().length() > 0
            && frame.y().length() > 0
            && Double.isFinite(frame.x().length() + frame.y().length()));
    assertFalse(Readout.at(frame, frame.left(), frame.top()).lines().isEmpty());
  }

  @Test
  void theReadoutNamesTheNearestDotOrTheCell() {
    Frame frame =
        drawing(
                Layer.map(
                    "Loss", new Grid(of(0.25, 0.75), of(0.25, 0.75)), of(1.5, Double.NaN, 2, 3)),
                Layer.dot(Ink.MASK, 0.25, 0.125).named("g_{M}"))
            .frames()
            .get(0);
    assertEquals(
        List.of("g_M", "x: 0.25", "x: 0.125", "Loss: 1.5"),
        Readout.at(frame, frame.pixelX(0.25) + 3, frame.pixelY(0.125) - 3).lines());
    assertEquals(
        List.of("x: 0.8", "x: 0.4", "Loss: no value"),
        Readout.at(frame, frame.pixelX(0.8), frame.pixelY(0.4)).lines());
  }

  @Test
  void aZoomCoversAStackAndLapsesWithItsAxis() {
    Viewport zoom = Viewport.WHOLE.withX(Samples.stack(), 2, new Span(3, 4));
    assertTrue(
        new Drawing(zoom.applyTo(Samples.stack()))
            .frames().stream().allMatch(frame -> frame.x().equals(new Span(3, 4))));
    assertEquals(new Span(0, 1), new Drawing(zoom.applyTo(drawing().figure())).frames().get(0).x());
    assertSame(zoom, zoom.withX(Samples.stack(), 0, new Span(3, 3 + 1e-12)));
  }

  private static List<Line2D> segments(Marks.Line line, Frame frame) {
    List<Line2D> segments = new ArrayList<>();
    double[] before = new double[6];
    for (PathIterator path = Polyline.of(line, frame, 1).getPathIterator(null);
        !path.isDone();
        path.next()) {
      double[] point = new double[6];
      if (path.currentSegment(point) == PathIterator.SEG_LINETO) {
        segments.add(new Line2D.Double(before[0], before[1], point[0], point[1]));
      }
      before = point;
    }
    return segments;
  }
}
