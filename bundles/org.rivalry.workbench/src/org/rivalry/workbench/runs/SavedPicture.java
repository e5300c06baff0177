package org.rivalry.workbench.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.common.BadInputException;

/**
 * A figure's saved picture, fitted to the space. It stands in where the figure cannot be drawn
 * anew.
 */
final class SavedPicture {
  private final Canvas canvas;
  private Optional<Image> image = Optional.empty();

  SavedPicture(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    canvas.addListener(SWT.Paint, event -> image.ifPresent(picture -> paint(event.gc, picture)));
    canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  /** Any thread may call this. */
  static ImageData read(Path png) throws IOException {
    try (InputStream in = Files.newInputStream(png)) {
      return new ImageData(in);
    } catch (SWTException | IllegalArgumentException e) {
      throw new BadInputException(
          png.toString(),
          "This picture is damaged.",
          "Restore the file, or run the experiment again.");
    }
  }

  Control show(ImageData data) {
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(canvas.getDisplay(), data));
    canvas.redraw();
    return canvas;
  }

  private void paint(GC gc, Image picture) {
    Rectangle size = picture.getBounds();
    Point room = canvas.getSize();
    double scale = Math.min(room.x / (double) size.width, room.y / (double) size.height);
    int width = (int) (size.width * scale);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(
        picture,
        0,
        0,
        size.width,
        size.height,
        (room.x - width) / 2,
        0,
        width,
        (int) (size.height * scale));
  }
}
