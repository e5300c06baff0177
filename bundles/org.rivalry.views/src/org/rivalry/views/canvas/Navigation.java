package org.rivalry.views.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Drawing;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Readout;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;

/** Turns the pointer and the keys on a canvas into zoom, pan, a read-out and moves of a handle. */
final class Navigation {
  private static final double ZOOM_STEP = 1.3;
  private static final double PAN_STEP = 0.1;

  /** A press that moves less than this is a click. */
  private static final int DRAG_THRESHOLD = 4;

  private enum Kind {
    PAN,
    BOX,
    HANDLE
  }

  /** A drag, measured against the frame and the zoom at its start. */
  private record Drag(Kind kind, int panel, Frame frame, Point start, Viewport before) {}

  private final FigureCanvas canvas;
  private Optional<Handle> handle = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private Optional<Drag> drag = Optional.empty();
  private boolean moved;

  /** The panel that keys and buttons act on: the last under the pointer, or all if negative. */
  private int active = -1;

  Navigation(FigureCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseEnter, this::move);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release(event.button == 1));
    canvas.addListener(SWT.FocusOut, event -> release(false));
    canvas.addListener(SWT.Dispose, event -> endDrag());
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          endDrag();
          if (event.button == 1) {
            canvas
                .drawing()
                .ifPresent(drawing -> canvas.edit(FigureSpot.at(drawing, event.x, event.y)));
          }
        });
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer = Optional.empty();
          active = -1;
          canvas.redraw();
        });
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
  }

  void setHandle(Handle newHandle) {
    handle = Optional.of(newHandle);
  }

  void zoomActive(boolean in) {
    double factor = in ? 1 / ZOOM_STEP : ZOOM_STEP;
    changeActive(
        span -> scaled(span, 0.5, factor), span -> scaled(span, 0.5, factor), true, !isStack());
  }

  void paint(GC gc) {
    if (pointer.isEmpty()) {
      return;
    }
    Point at = pointer.get();
    if (drag.isEmpty()) {
      if (canvas.isEditable()) {
        Overlay.drawHint(gc, canvas.getSize(), "Double-click to edit");
      }
      frames().stream()
          .filter(frame -> frame.contains(at.x, at.y))
          .findFirst()
          .ifPresent(
              frame -> Overlay.drawReadout(gc, canvas.getSize(), Readout.at(frame, at.x, at.y)));
    } else if (drag.get().kind() == Kind.BOX) {
      Overlay.drawBox(gc, box(drag.get(), at));
    }
  }

  private void press(Event event) {
    canvas.setFocus();
    int panel = nearestPanel(event.x, event.y);
    if (event.button != 1 || event.count > 1 || panel < 0) {
      return;
    }
    endDrag();
    Frame frame = frames().get(panel);
    Kind kind =
        (event.stateMask & SWT.SHIFT) != 0
            ? Kind.BOX
            : isOverHandle(frame, event) ? Kind.HANDLE : Kind.PAN;
    drag =
        Optional.of(new Drag(kind, panel, frame, new Point(event.x, event.y), canvas.viewport()));
    moved = false;
    if (kind == Kind.HANDLE) {
      handle.orElseThrow().grab();
    }
  }

  private void move(Event event) {
    pointer = Optional.of(new Point(event.x, event.y));
    if (drag.isPresent()) {
      Drag now = drag.get();
      moved |=
          Math.abs(event.x - now.start().x) + Math.abs(event.y - now.start().y) >= DRAG_THRESHOLD;
      if (moved && now.kind() == Kind.PAN) {
        pan(now, event);
      } else if (moved && now.kind() == Kind.HANDLE) {
        moveHandle(now.frame(), event.x, event.y);
      }
    } else {
      active = nearestPanel(event.x, event.y);
      boolean over = active >= 0 && isOverHandle(frames().get(active), event);
      canvas.setCursor(over ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
    canvas.redraw();
  }

  private void release(boolean completed) {
    if (completed && drag.isPresent()) {
      Drag done = drag.get();
      Point start = done.start();
      if (done.kind() == Kind.BOX && moved) {
        zoomTo(done, box(done, pointer.orElse(start)));
      } else if (!moved
          && done.frame().contains(start.x, start.y)
          && handle.filter(Handle::followsClicks).isPresent()) {
        moveHandle(done.frame(), start.x, start.y);
      }
    }
    endDrag();
    canvas.redraw();
  }

  private void endDrag() {
    boolean held = drag.filter(now -> now.kind() == Kind.HANDLE).isPresent();
    drag = Optional.empty();
    if (held) {
      handle.orElseThrow().release();
    }
  }

  private void moveHandle(Frame frame, int x, int y) {
    double insideX = Math.max(frame.left(), Math.min(frame.right(), x));
    double insideY = Math.max(frame.top(), Math.min(frame.bottom(), y));
    handle.orElseThrow().moveTo(frame, frame.valueX(insideX), frame.valueY(insideY));
  }

  private void pan(Drag now, Event event) {
    Frame frame = now.frame();
    // A stack fits its y axes to the stretch of time in view, unless they were zoomed or are
    // dragged.
    boolean onY = event.x < frame.left() && now.start().x < frame.left();
    boolean panY =
        !isStack()
            || onY
            || canvas.figure().flatMap(figure -> now.before().y(figure, now.panel())).isPresent();
    Span x = shifted(frame.x(), (now.start().x - event.x) / frame.width());
    Span y = shifted(frame.y(), (event.y - now.start().y) / frame.height());
    canvas.setViewport(
        with(
            now.before(),
            now.panel(),
            onY ? Optional.empty() : Optional.of(x),
            panY ? Optional.of(y) : Optional.empty()));
  }

  private void zoomTo(Drag done, Rectangle box) {
    Frame frame = done.frame();
    Span x = new Span(frame.valueX(box.x), frame.valueX(box.x + box.width));
    Span y = new Span(frame.valueY(box.y + box.height), frame.valueY(box.y));
    canvas.setViewport(
        with(
            done.before(),
            done.panel(),
            Optional.of(x).filter(span -> box.width > 2 * DRAG_THRESHOLD),
            Optional.of(y).filter(span -> box.height > 2 * DRAG_THRESHOLD)));
  }

  /** Zooms about the pointer: one axis if the pointer is on it, and otherwise the whole panel. */
  private void wheel(Event event) {
    active = nearestPanel(event.x, event.y);
    if (active < 0 || event.count == 0 || drag.isPresent()) {
      return;
    }
    event.doit = false;
    Frame frame = frames().get(active);
    double factor = event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP;
    double across = Math.min(1, (event.x - frame.left()) / frame.width());
    double up = (frame.bottom() - event.y) / frame.height();
    changeActive(
        span -> scaled(span, across, factor),
        span -> scaled(span, Math.max(0, Math.min(1, up)), factor),
        across >= 0,
        across < 0 || up >= 0 && !isStack());
  }

  private void key(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      if (event.keyCode == 'c') {
        canvas.copy();
      }
      return;
    }
    switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
      case '+', '=' -> zoomActive(true);
      case '-' -> zoomActive(false);
      case '0', SWT.HOME -> canvas.setViewport(Viewport.WHOLE);
      case 'e' -> canvas.export();
      case SWT.CR -> canvas.edit(FigureSpot.WHOLE);
      case SWT.ARROW_LEFT -> panActive(-PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> panActive(PAN_STEP, 0);
      case SWT.ARROW_UP -> panActive(0, PAN_STEP);
      case SWT.ARROW_DOWN -> panActive(0, -PAN_STEP);
      default -> {}
    }
  }

  private void panActive(double across, double up) {
    changeActive(span -> shifted(span, across), span -> shifted(span, up), across != 0, up != 0);
  }

  /** Builds on the viewport, not on the screen, so that quick steps add up. */
  private void changeActive(
      Function<Span, Span> x, Function<Span, Span> y, boolean changeX, boolean changeY) {
    Viewport before = canvas.viewport();
    Viewport after = before;
    int count =
        Math.min(frames().size(), canvas.figure().map(figure -> figure.panels().size()).orElse(0));
    for (int panel = 0; panel < count; panel++) {
      if (active < 0 || active == panel) {
        Figure figure = canvas.figure().orElseThrow();
        Span spanX = x.apply(before.x(figure, panel).orElse(frames().get(panel).x()));
        Span spanY = y.apply(before.y(figure, panel).orElse(frames().get(panel).y()));
        after =
            with(
                after,
                panel,
                Optional.of(spanX).filter(span -> changeX),
                Optional.of(spanY).filter(span -> changeY));
      }
    }
    canvas.setViewport(after);
  }

  private Viewport with(Viewport before, int panel, Optional<Span> x, Optional<Span> y) {
    Optional<Figure> figure = canvas.figure().filter(shown -> panel < shown.panels().size());
    if (figure.isEmpty()) {
      return before;
    }
    Viewport across = x.map(span -> before.withX(figure.get(), panel, span)).orElse(before);
    return y.map(span -> across.withY(figure.get(), panel, span)).orElse(across);
  }

  private boolean isOverHandle(Frame frame, Event event) {
    return handle.filter(each -> each.isAt(frame, event.x, event.y)).isPresent();
  }

  private boolean isStack() {
    return canvas.figure().filter(Figure::sharedX).isPresent();
  }

  private List<Frame> frames() {
    return canvas.drawing().map(Drawing::frames).orElse(List.of());
  }

  private int nearestPanel(int x, int y) {
    return canvas.drawing().map(drawing -> drawing.nearestPanel(x, y)).orElse(-1);
  }

  private static Rectangle box(Drag now, Point at) {
    Point start = now.start();
    return new Rectangle(
        Math.min(start.x, at.x),
        Math.min(start.y, at.y),
        Math.abs(at.x - start.x),
        Math.abs(at.y - start.y));
  }

  private static Span scaled(Span span, double about, double factor) {
    return new Span(span.at(about * (1 - factor)), span.at(about + (1 - about) * factor));
  }

  private static Span shifted(Span span, double share) {
    return new Span(span.at(share), span.at(1 + share));
  }
}
