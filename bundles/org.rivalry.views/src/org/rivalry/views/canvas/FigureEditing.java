package org.rivalry.views.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Viewport;
import org.rivalry.views.work.LatestWork;
import org.rivalry.views.work.Waiting;

/**
 * Joins a canvas to the edits of its context: applies them, and opens the dialogs that change them.
 */
final class FigureEditing {
  private final FigureCanvas canvas;
  private final EditStore store;
  private final LatestWork<Figure> composer;
  private final Runnable onChange;
  private Optional<ChartDialog> dialog = Optional.empty();
  private Optional<FigureEdits> draft = Optional.empty();

  FigureEditing(FigureCanvas canvas, Runnable onChange, Consumer<Figure> onComposed) {
    this.canvas = canvas;
    this.onChange = onChange;
    store = EditStore.of(canvas.getDisplay());
    // A lettered figure that cannot be made anew stays as it was saved.
    composer = new LatestWork<>(canvas, "Combining the charts", onComposed, fault -> {});
    store.addListener(
        canvas,
        () -> {
          recompose();
          onChange.run();
        });
  }

  boolean isPossible() {
    return file().isPresent();
  }

  FigureEdit editOf(Figure figure) {
    return edits().of(figure.name());
  }

  /** Called when the canvas has been given a figure, or a message in place of one. */
  void figureChanged() {
    recompose();
    dialog.ifPresent(open -> canvas.unedited().ifPresent(open::follow));
  }

  /** Opens the dialog for a figure's part. */
  void edit(Figure figure, FigureSpot spot) {
    if (!figure.parts().isEmpty()) {
      combine(figure);
      return;
    }
    FigureEdit before = editOf(figure);
    Viewport zoom = canvas.viewport();
    open(
        (edits, keep) -> {
          ChartDialog opened = new ChartDialog(canvas.getShell(), figure, edits, keep);
          // The view follows the typing, so that it computes what a longer range needs.
          opened.onDraft(typed -> setDraft(Optional.of(typed)));
          dialog = Optional.of(opened);
          try {
            opened.openAt(spot, zoom);
          } finally {
            dialog = Optional.empty();
            setDraft(Optional.empty());
          }
        });
    // A zoom would hide the ranges that were just typed.
    if (!canvas.isDisposed() && !editOf(figure).panels().equals(before.panels())) {
      canvas.setViewport(Viewport.WHOLE);
    }
  }

  void combine(Figure figure) {
    Shell shell = canvas.getShell();
    Supplier<List<OfferedChart>> charts = FigureContext.of(canvas).charts(shell);
    open(
        (edits, keep) ->
            Waiting.attempt(
                    shell,
                    "Reading the charts",
                    "The Charts Cannot Be Read",
                    progress -> charts.get())
                .ifPresent(
                    offered ->
                        new CombineDialog(shell, figure.name(), offered, edits, keep).open()));
  }

  private void setDraft(Optional<FigureEdits> typed) {
    if (!typed.equals(draft) && !canvas.isDisposed()) {
      draft = typed;
      onChange.run();
    }
  }

  private void open(BiConsumer<FigureEdits, Predicate<FigureEdits>> opening) {
    Shell shell = canvas.getShell();
    file()
        .ifPresent(
            file ->
                store
                    .read(shell, file)
                    // The window goes on while the file is read, and may have replaced the canvas.
                    .filter(edits -> !canvas.isDisposed())
                    .ifPresent(
                        before ->
                            opening.accept(
                                before, after -> store.save(shell, file, before, after))));
  }

  /** A lettered figure also changes with the edits of its charts. */
  private void recompose() {
    composer.cancel();
    FigureEdits edits = edits();
    canvas
        .unedited()
        .filter(figure -> !figure.parts().isEmpty() && edits.composed().contains(figure.name()))
        .ifPresent(
            figure -> {
              Supplier<List<OfferedChart>> charts =
                  FigureContext.of(canvas).charts(canvas.getShell());
              composer.submit(
                  (progress, drafts) ->
                      edits.compose(
                          figure.name(), charts.get().stream().map(OfferedChart::figure).toList()));
            });
  }

  private FigureEdits edits() {
    return draft.or(() -> file().map(store::editsIn)).orElse(FigureEdits.NONE);
  }

  private Optional<Path> file() {
    return FigureContext.of(canvas).editsFile();
  }
}
