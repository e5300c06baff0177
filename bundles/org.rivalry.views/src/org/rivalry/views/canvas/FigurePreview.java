package org.rivalry.views.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Drawing;
import org.rivalry.views.work.LatestWork;

/** A figure in the proportions that it has in print, as large as fits. */
final class FigurePreview extends Canvas {
  private static final int MARGIN = 6;
  private static final double LARGEST = 1.5;

  private final LatestWork<Picture> renderer;
  private Optional<Figure> figure = Optional.empty();
  private Optional<Drawing> drawing = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private String message = "";

  FigurePreview(Composite parent) {
    super(parent, SWT.BORDER | SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    renderer = new LatestWork<>(this, "Drawing the preview", this::accept, this::showMessage);
    setBackground(new Color(0xdd, 0xdd, 0xdd));
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> figure.ifPresent(this::show));
    addDisposeListener(event -> image.ifPresent(Image::dispose));
  }

  void show(Figure shown) {
    figure = Optional.of(shown);
    Rectangle room = getClientArea();
    double size =
        Math.min(
            LARGEST,
            Math.min(
                (room.width - 2.0 * MARGIN) / shown.width(),
                (room.height - 2.0 * MARGIN) / shown.height()));
    int zoom = Picture.zoomOf(this);
    if (size > 0) {
      renderer.submit((progress, drafts) -> Picture.of(shown, size, zoom));
    }
  }

  void showMessage(String text) {
    renderer.cancel();
    image.ifPresent(Image::dispose);
    image = Optional.empty();
    figure = Optional.empty();
    message = text;
    redraw();
  }

  void onDoubleClick(Consumer<FigureSpot> listener) {
    addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (image.isPresent()) {
            Rectangle place = placeOf(image.get());
            double size = (double) place.width / drawing.orElseThrow().figure().width();
            listener.accept(
                FigureSpot.at(
                    drawing.get(), (event.x - place.x) / size, (event.y - place.y) / size));
          }
        });
  }

  private void accept(Picture picture) {
    image.ifPresent(Image::dispose);
    image = Optional.of(picture.toImage(getDisplay()));
    drawing = Optional.of(picture.drawing());
    redraw();
  }

  private void paint(GC gc) {
    image.ifPresentOrElse(
        shown -> gc.drawImage(shown, placeOf(shown).x, placeOf(shown).y),
        () -> Overlay.drawMessage(gc, getSize(), message));
  }

  private Rectangle placeOf(Image shown) {
    Rectangle room = getClientArea();
    Rectangle size = shown.getBounds();
    return new Rectangle(
        (room.width - size.width) / 2, (room.height - size.height) / 2, size.width, size.height);
  }
}
