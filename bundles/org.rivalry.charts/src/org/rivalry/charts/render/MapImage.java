package org.rivalry.charts.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;

/**
 * Draws a map as one image at the device's resolution: cells have sharp edges and no seams, and the
 * time does not grow with their number. Empty cells are hatched.
 */
final class MapImage {
  private static final int EMPTY = 0;
  private static final double HATCH_SPACING = 6;
  private static final int SHADES = 256;
  private static final int[] PALETTE =
      IntStream.range(0, SHADES).map(shade -> Theme.mapColour(shade / (SHADES - 1.0))).toArray();

  private MapImage() {}

  static int[] colours(Marks.ValueMap map) {
    Span span = Extent.ofValues(map);
    double[] values = map.values();
    int[] colours = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int shade = (int) Math.max(0, Math.min(SHADES - 1, span.shareOf(values[i]) * SHADES));
      colours[i] = Double.isFinite(values[i]) ? PALETTE[shade] : EMPTY;
    }
    return colours;
  }

  static int[] colours(Layer layer, Marks.CategoryMap map) {
    int[] palette =
        map.inks().stream().mapToInt(ink -> Theme.colour(layer, ink).getRGB()).toArray();
    return Arrays.stream(map.cells()).map(cell -> cell < 0 ? EMPTY : palette[cell]).toArray();
  }

  static void draw(Graphics2D g, Frame frame, double resolution, Grid grid, int[] colours) {
    int width = (int) Math.ceil(frame.width() * resolution);
    int height = (int) Math.ceil(frame.height() * resolution);
    double[] edgesX = Grid.edges(grid.x());
    double[] edgesY = Grid.edges(grid.y());
    if (Arrays.stream(colours).anyMatch(colour -> colour == EMPTY)) {
      Rectangle2D covered = new Rectangle2D.Double();
      covered.setFrameFromDiagonal(
          frame.pixelX(edgesX[0]),
          frame.pixelY(edgesY[0]),
          frame.pixelX(edgesX[edgesX.length - 1]),
          frame.pixelY(edgesY[edgesY.length - 1]));
      hatch(g, covered.createIntersection(frame.area(0)));
    }
    int[] columns = new int[width];
    Arrays.setAll(columns, i -> Grid.stretchAt(edgesX, frame.x().at((i + 0.5) / width)));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int line = 0; line < height; line++) {
      int row = Grid.stretchAt(edgesY, frame.y().at(1 - (line + 0.5) / height));
      for (int i = 0; i < width && row >= 0; i++) {
        pixels[line * width + i] =
            columns[i] < 0 ? EMPTY : colours[row * grid.x().length + columns[i]];
      }
    }
    g.drawImage(
        image,
        new AffineTransform(
            frame.width() / width, 0, 0, frame.height() / height, frame.left(), frame.top()),
        null);
  }

  private static void hatch(Graphics2D g, Rectangle2D area) {
    if (area.isEmpty()) {
      return;
    }
    Path2D lines = new Path2D.Double();
    double width = area.getWidth();
    double height = area.getHeight();
    for (double reach = HATCH_SPACING; reach < width + height; reach += HATCH_SPACING) {
      lines.append(
          new Line2D.Double(
              area.getX() + Math.max(0, reach - height), area.getY() + Math.min(reach, height),
              area.getX() + Math.min(reach, width), area.getY() + Math.max(0, reach - width)),
          false);
    }
    g.setPaint(Theme.HATCHING);
    g.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.draw(lines);
  }
}
