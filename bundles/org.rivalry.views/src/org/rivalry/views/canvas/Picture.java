package org.rivalry.views.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Drawing;

/**
 * A figure's pixels in SWT's form, made on any thread.
 *
 * @param zoom the display's scale that they are for, in percent
 */
record Picture(Drawing drawing, ImageData pixels, int zoom) {
  private static final String ZOOM = Picture.class.getName() + ".zoom";
  private static final Listener FORGET_ZOOM = event -> event.widget.setData(ZOOM, null);

  /** Draws a figure so that each of its pixels covers {@code size} points of the display. */
  static Picture of(Figure figure, double size, int zoom) {
    Drawing drawing = new Drawing(figure);
    BufferedImage image = drawing.toImage(size * zoom / 100);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * rgb.length);
    bytes.asIntBuffer().put(rgb);
    PaletteData palette = new PaletteData(0xff0000, 0xff00, 0xff);
    return new Picture(
        drawing,
        new ImageData(
            image.getWidth(),
            image.getHeight(),
            Integer.SIZE,
            palette,
            Integer.BYTES,
            bytes.array()),
        zoom);
  }

  /** The scale of a control's monitor in percent, or the larger one that SWT was told to use. */
  static int zoomOf(Control control) {
    Shell shell = control.getShell();
    if (shell.getData(ZOOM) instanceof Integer known) {
      return known;
    }
    // Asking the display takes as long as drawing a chart, so the answer is kept until it may
    // change.
    int zoom =
        Math.max(
            shell.getMonitor().getZoom(),
            Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100));
    shell.setData(ZOOM, zoom);
    for (int change : List.of(SWT.Move, SWT.Resize, SWT.ZoomChanged)) {
      shell.removeListener(change, FORGET_ZOOM);
      shell.addListener(change, FORGET_ZOOM);
    }
    return zoom;
  }

  /** An image, which the caller disposes. */
  Image toImage(Device device) {
    return new Image(device, (ImageDataProvider) this::pixelsAt);
  }

  private ImageData pixelsAt(int wanted) {
    return wanted == zoom
        ? pixels
        : pixels.scaledTo(
            Math.max(1, pixels.width * wanted / zoom), Math.max(1, pixels.height * wanted / zoom));
  }
}
