package org.rivalry.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.views.canvas.FigureContext;
import org.rivalry.views.internal.Footnote;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;

/**
 * A view of the active experiment. It computes off the UI thread, drops stale work, does none while
 * it is hidden, and offers progress and a stop when the work is slow. A subclass says what to
 * compute and how to show it; all its methods are called on the UI thread.
 *
 * @param <T> what is computed
 */
@NonNullByDefault({})
public abstract class ExperimentView<T> extends ViewPart {
  private static final int PROGRESS_DELAY_MS = 400;

  /** Work for another thread, which must not touch a widget. */
  @FunctionalInterface
  public interface Computation<T> {
    /**
     * @param drafts takes preliminary results, which are shown until the last is returned
     * @throws BadInputException to have its problem and remedy shown in place of a result
     */
    T run(Progress progress, Consumer<T> drafts);
  }

  private final Runnable pollProgress = this::pollProgress;
  private Control content;
  private Footnote footnote;
  private LatestWork<T> work;
  private ActiveExperiment active;
  private Optional<ExperimentSource> source = Optional.empty();
  private Optional<Experiment> experiment = Optional.empty();

  private boolean outdated = true;

  private boolean saysNoExperiment;

  /** Makes the one control that fills the view. */
  protected abstract Control createContent(Composite parent);

  /**
   * Reads the view's own controls, and returns the work for an experiment. It throws {@link
   * BadInputException} if it needs a section that has an error.
   */
  protected abstract Computation<T> computation(Experiment current);

  protected abstract void show(T result);

  /** Shows a sentence in place of a result. */
  protected abstract void showMessage(String text);

  /** Called when the view turns to another editor. */
  protected void sourceChanged() {}

  /** Called when the view is shown or hidden. */
  protected void visibilityChanged(boolean isVisible) {}

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    FigureContext.setExperiment(
        parent, () -> source.flatMap(ExperimentSource::file), () -> !outdated);
    content = createContent(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(content);
    footnote = new Footnote(parent, this::stop, this::refresh);
    work =
        new LatestWork<>(
            parent, "Computing the " + getPartName() + " view", this::accept, this::showInstead);
    active = new ActiveExperiment(this, parent, this::follow, this::followVisibility);
    parent.addDisposeListener(event -> visibilityChanged(false));
    follow();
    visibilityChanged(true);
  }

  @Override
  public void setFocus() {
    content.setFocus();
  }

  /** Whether what the view shows is the result for the experiment as it stands. */
  public boolean isUpToDate() {
    return !outdated && !work.isBusy();
  }

  /** The experiment that is shown: the last one without errors. */
  protected final Optional<Experiment> experiment() {
    return experiment;
  }

  protected final Optional<ExperimentSource> source() {
    return source;
  }

  /** A sentence or two under the view's content. */
  protected final void setNote(CharSequence text) {
    footnote.setNote(text);
  }

  /** Computes anew, now or when the view is next seen. Call it when one of its controls changes. */
  protected final void refresh() {
    outdated = true;
    if (active == null || !active.isVisible()) {
      return;
    }
    outdated = false;
    if (experiment.isEmpty()) {
      work.cancel();
      saysNoExperiment = true;
      showInstead(active.whyNoExperiment());
      return;
    }
    // A slow first result would leave that sentence standing.
    if (saysNoExperiment) {
      saysNoExperiment = false;
      showMessage("");
    }
    if (!work.isBusy()) {
      content.getDisplay().timerExec(PROGRESS_DELAY_MS, pollProgress);
    }
    try {
      work.submit(computation(experiment.get())::run);
    } catch (BadInputException e) {
      work.cancel();
      showInstead(Failures.advice(e));
    }
  }

  private void follow() {
    Optional<Experiment> now = active.source().flatMap(ExperimentSource::experiment);
    boolean other = !active.source().equals(source);
    source = active.source();
    if (other) {
      work.cancel();
      sourceChanged();
    }
    boolean changed = other || now.isPresent() && !now.equals(experiment);
    experiment = changed ? now : experiment;
    footnote.setWarning(
        now.isEmpty() && experiment.isPresent()
            ? "The experiment has errors. This shows its last valid state."
            : "");
    if (changed || outdated && source.isEmpty()) {
      refresh();
    }
  }

  private void accept(T result) {
    if (!work.isBusy()) {
      footnote.showIdle();
    }
    show(result);
  }

  private void showInstead(String text) {
    footnote.showIdle();
    footnote.setNote("");
    showMessage(text);
  }

  private void pollProgress() {
    if (!content.isDisposed() && work.isBusy()) {
      if (work.busyMs() >= PROGRESS_DELAY_MS) {
        footnote.showProgress(work.fractionDone());
      }
      content.getDisplay().timerExec(PROGRESS_DELAY_MS / 2, pollProgress);
    }
  }

  private void stop() {
    work.cancel();
    outdated = true;
    footnote.showStopped();
  }

  private void followVisibility() {
    if (!active.isVisible()) {
      outdated |= work.isBusy();
      work.cancel();
    }
    visibilityChanged(active.isVisible());
    if (outdated) {
      refresh();
    }
  }
}
