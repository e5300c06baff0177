package org.rivalry.views.follow;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.PluginInput;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.views.ActiveExperiment;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.internal.model.SharedViewState;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;

/**
 * Tells a view of the active experiment and its result, at once and after each change. It simulates
 * off the UI thread, drops results that are overtaken, and does nothing while the view is hidden.
 */
public final class ExperimentFeed {
  private record Result(ExperimentInput input, Simulated simulated) {}

  private final IWorkbenchPart view;
  private final ExperimentListener listener;
  private final ActiveExperiment active;
  private final LatestWork<Result> work;

  private Optional<Experiment> submitted = Optional.empty();
  private Optional<ExperimentSource> source = Optional.empty();

  private ExperimentFeed(IWorkbenchPart view, Control content, ExperimentListener listener) {
    this.view = view;
    this.listener = listener;
    work = new LatestWork<>(content, "Simulating", this::show, listener::showMessage);
    active = new ActiveExperiment(view, content, this::follow, this::followVisibility);
  }

  /**
   * Call it at the end of {@code createPartControl}.
   *
   * @param content the feed ends when this is disposed
   */
  public static void connect(IWorkbenchPart view, Control content, ExperimentListener listener) {
    new ExperimentFeed(view, content, listener).follow();
  }

  private void follow() {
    Optional<Experiment> now = active.source().flatMap(ExperimentSource::experiment);
    if (!active.source().equals(source)) {
      // The same text in another editor can name other data.
      source = active.source();
      submitted = Optional.empty();
      work.cancel();
    }
    if (now.isEmpty()) {
      work.cancel();
      submitted = now;
      listener.showMessage(active.whyNoExperiment());
    } else if (active.isVisible() && !now.equals(submitted)) {
      submitted = now;
      ExperimentInput input = new PluginInput(now.get(), active.source().orElseThrow().data());
      SharedViewState shared = SharedViewState.of(view.getSite());
      work.submit((progress, drafts) -> new Result(input, shared.simulated(now.get(), progress)));
    }
  }

  private void show(Result result) {
    try {
      PluginException.blaming(
          "view",
          view.getTitle(),
          view,
          () -> {
            listener.show(result.input(), result.simulated().trial(), result.simulated().cycle());
            return result;
          });
    } catch (PluginException | BadInputException e) {
      listener.showMessage(Failures.explain("Showing the result", e));
    }
  }

  private void followVisibility() {
    if (active.isVisible()) {
      follow();
    } else {
      submitted = work.isBusy() ? Optional.empty() : submitted;
      work.cancel();
    }
  }
}
