package org.rivalry.views.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Drawing;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;
import org.rivalry.views.internal.Actions;
import org.rivalry.views.work.LatestWork;

/**
 * Shows a figure at the canvas's size, drawn off the UI thread and only while it can be seen. It
 * has zoom, pan, a read-out, editing, copy and export, by pointer, keyboard and context menu.
 */
public final class FigureCanvas extends Canvas {
  private static final int COPY_ZOOM = 200;

  /** The shape of a panel that {@link #setRearranging} aims for, as width over height. */
  private static final double PANEL_ASPECT_RATIO = 1.1;

  private final LatestWork<Picture> renderer =
      new LatestWork<>(this, "Drawing the figure", this::accept, this::showMessage);
  private final LatestWork<Picture> copier =
      new LatestWork<>(this, "Copying the figure", this::putOnClipboard, this::showMessage);
  private final Navigation navigation = new Navigation(this);
  private final MenuManager menu = new MenuManager();
  private final List<Runnable> zoomListeners = new ArrayList<>();
  private final Action zoomIn =
      Actions.of("Zoom &In\t+", "zoom-in", () -> navigation.zoomActive(true));
  private final Action zoomOut =
      Actions.of("Zoom &Out\t-", "zoom-out", () -> navigation.zoomActive(false));
  private final Action reset =
      Actions.of("&Reset Zoom\t0", "zoom-reset", () -> setViewport(Viewport.WHOLE));
  private final Action copy = Actions.of("&Copy Figure", "copy", this::copy);
  private final Action export = Actions.of("&Export Figure…\tE", "export", this::export);

  private final Action edit = Actions.of("E&dit Figure…\tEnter", "edit", this::edit);
  private final Action combine =
      Actions.of("Com&bine with Other Charts…", "combine", this::combine);
  private final FigureEditing editing =
      new FigureEditing(this, this::applyEdits, this::setUnedited);
  private Optional<Figure> unedited = Optional.empty();
  private Optional<Figure> figure = Optional.empty();
  private Optional<Drawing> drawing = Optional.empty();
  private @Nullable Image image;
  private int imageZoom;
  private Viewport viewport = Viewport.WHOLE;
  private List<Optional<Span>> editedSpans = List.of(Optional.empty(), Optional.empty());
  private Consumer<Figure> captionListener = shown -> {};
  private String message = "";
  private UnaryOperator<Figure> screenForm = figureOnScreen -> figureOnScreen;
  private boolean rearranging;
  private boolean outdated;
  private boolean unpainted;

  public FigureCanvas(Composite parent) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> render());
    addDisposeListener(event -> setImage(null));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        figure
                            .map(shown -> Markup.plain(shown.title() + ". " + shown.caption()))
                            .orElse(message)));

    List.of(zoomIn, zoomOut, reset).forEach(menu::add);
    menu.add(new Separator());
    List.of(edit, combine, copy, export).forEach(menu::add);
    setMenu(menu.createContextMenu(this));
    addDisposeListener(event -> menu.dispose());
    enableActions();
  }

  /** Shows a figure in place of the last. The zoom stays on axes that keep their labels. */
  public void show(Figure newFigure) {
    if (figure.filter(last -> !last.name().equals(newFigure.name())).isPresent()) {
      viewport = Viewport.WHOLE;
    }
    message = "";
    setUnedited(newFigure);
    editing.figureChanged();
  }

  /** Shows a sentence in place of a figure. */
  public void showMessage(String text) {
    renderer.cancel();
    unedited = Optional.empty();
    editing.figureChanged();
    figure = Optional.empty();
    drawing = Optional.empty();
    message = text;
    outdated = false;
    setImage(null);
    enableActions();
    redraw();
  }

  /** The figure as it is edited and zoomed, at its own preferred size. */
  public Optional<Figure> figure() {
    return figure.map(viewport::applyTo);
  }

  /** The sentence that is shown in place of a figure; empty if there is a figure. */
  public String message() {
    return message;
  }

  /** The layout of what is on the screen, which may be a moment behind {@link #figure}. */
  public Optional<Drawing> drawing() {
    return drawing;
  }

  /** Whether the screen shows the latest figure at the latest size and zoom. */
  public boolean isUpToDate() {
    return !outdated && !renderer.isBusy() && !unpainted;
  }

  public Viewport viewport() {
    return viewport;
  }

  public void setViewport(Viewport newViewport) {
    if (newViewport != viewport) {
      viewport = newViewport;
      render();
      zoomListeners.forEach(Runnable::run);
    }
  }

  /** What a zoom or else an edit has chosen for the first panel's x axis. */
  public Optional<Span> chosenX() {
    return figure.flatMap(shown -> viewport.x(shown, 0)).or(() -> editedSpan(false));
  }

  public Optional<Span> chosenY() {
    return figure.flatMap(shown -> viewport.y(shown, 0)).or(() -> editedSpan(true));
  }

  /**
   * The listener runs after each zoom, pan or edit of a range, as for a view that computes only
   * what shows.
   */
  public void addZoomListener(Runnable listener) {
    zoomListeners.add(listener);
  }

  /** The listener takes the caption, as it is edited, of each figure that is shown. */
  public void onCaption(Consumer<String> listener) {
    captionListener = shown -> listener.accept(shown.caption());
  }

  public void setHandle(Handle handle) {
    navigation.setHandle(handle);
  }

  /** Lets the panels take as many columns as suit the canvas's shape. */
  public void setRearranging(boolean allowed) {
    rearranging = allowed;
  }

  /** Changes each figure for the screen alone, as to drop what the view says in another place. */
  public void setScreenForm(UnaryOperator<Figure> form) {
    screenForm = form;
  }

  /** Reset, edit, copy and export, for a toolbar. Zoom has the wheel, keys and the menu. */
  public List<IAction> actions() {
    return List.of(reset, edit, copy, export);
  }

  /** Adds a group of actions to the context menu. */
  public void addToMenu(List<IAction> more) {
    menu.add(new Separator());
    more.forEach(menu::add);
  }

  /** Copies the figure as an image. The workbench's Copy command finds this method by its name. */
  public void copy() {
    figure()
        .ifPresent(shown -> copier.submit((progress, drafts) -> Picture.of(shown, 1, COPY_ZOOM)));
  }

  /** Asks for a size, a format and a file, and writes the figure there. */
  public void export() {
    figure()
        .ifPresent(
            shown ->
                new ExportDialog(
                        getShell(),
                        shown,
                        editing.editOf(shown).layout().isSized(),
                        Optional.of(fitted(shown)))
                    .open());
  }

  boolean isEditable() {
    return edit.isEnabled();
  }

  Optional<Figure> unedited() {
    return unedited;
  }

  void edit(FigureSpot spot) {
    unedited.ifPresent(shown -> editing.edit(shown, spot));
  }

  private void combine() {
    unedited.ifPresent(editing::combine);
  }

  private void setUnedited(Figure newFigure) {
    unedited = Optional.of(newFigure);
    applyEdits();
  }

  private void applyEdits() {
    figure = unedited.map(shown -> editing.editOf(shown).applyTo(shown));
    figure.ifPresent(captionListener);
    render();
    List<Optional<Span>> spans = List.of(editedSpan(false), editedSpan(true));
    if (figure.isPresent() && !spans.equals(editedSpans)) {
      editedSpans = spans;
      zoomListeners.forEach(Runnable::run);
    }
  }

  private Optional<Span> editedSpan(boolean vertical) {
    return unedited.flatMap(shown -> editing.editOf(shown).firstSpan(shown, vertical));
  }

  /** Opens the dialog that changes the figure. */
  public void edit() {
    edit(FigureSpot.WHOLE);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? figure.map(Figure::width).orElse(480) : widthHint,
        heightHint == SWT.DEFAULT ? figure.map(Figure::height).orElse(340) : heightHint);
  }

  private void render() {
    enableActions();
    outdated = figure.isPresent();
    if (outdated && isVisible() && getSize().x > 0 && getSize().y > 0) {
      outdated = false;
      Figure shown = fitted(screenForm.apply(figure().orElseThrow()));
      int zoom = Picture.zoomOf(this);
      renderer.submit((progress, drafts) -> Picture.of(shown, 1, zoom));
    }
  }

  private Figure fitted(Figure shown) {
    Point size = getSize();
    Figure fitted = shown.withSize(Math.max(1, size.x), Math.max(1, size.y));
    if (!rearranging || editing.editOf(shown).layout().columns().isPresent()) {
      return fitted;
    }
    return IntStream.rangeClosed(1, shown.panels().size())
        .mapToObj(fitted::inColumns)
        .max(
            Comparator.comparingDouble(
                each ->
                    Math.min(
                        size.x / PANEL_ASPECT_RATIO / each.columns(),
                        (double) size.y / each.rows())))
        .orElse(fitted);
  }

  private void accept(Picture picture) {
    drawing = Optional.of(picture.drawing());
    imageZoom = picture.zoom();
    setImage(picture.toImage(getDisplay()));
    unpainted = true;
    redraw();
  }

  private void setImage(@Nullable Image newImage) {
    Image old = image;
    image = newImage;
    unpainted = false;
    if (old != null) {
      old.dispose();
    }
  }

  private void paint(GC gc) {
    gc.setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
    gc.fillRectangle(getClientArea());
    Image shown = image;
    // A window that has moved to another monitor may need other pixels.
    if (outdated || shown != null && !renderer.isBusy() && imageZoom != Picture.zoomOf(this)) {
      render();
    }
    if (shown == null) {
      Overlay.drawMessage(gc, getSize(), message);
    } else {
      gc.drawImage(shown, 0, 0);
      navigation.paint(gc);
    }
    unpainted = false;
  }

  private void putOnClipboard(Picture picture) {
    Clipboard clipboard = new Clipboard(getDisplay());
    try {
      clipboard.setContents(
          new Object[] {picture.pixels()}, new Transfer[] {ImageTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  private void enableActions() {
    List.of(zoomIn, zoomOut, reset, copy, export)
        .forEach(
            action ->
                action.setEnabled(figure.isPresent() && (action != reset || !viewport.isWhole())));
    List.of(edit, combine)
        .forEach(action -> action.setEnabled(figure.isPresent() && editing.isPossible()));
  }
}
