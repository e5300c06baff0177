package org.rivalry.views.follow;

import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Trial;

/** A view's part in following the active experiment. Both methods are called on the UI thread. */
public interface ExperimentListener {
  /**
   * The experiment as it stands in the editor, saved or not, with its result.
   *
   * @param trial its first trial
   * @param cycle what the model settles into; with noise, the means over all the trials
   */
  void show(ExperimentInput experiment, Trial trial, Cycle cycle);

  /** A sentence that says why there is no result, to show in place of one. */
  void showMessage(String text);
}
