package org.rivalry.charts.analysis;

import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;

/**
 * Makes tables and figures from an experiment. List it under the extension point {@code
 * org.rivalry.extensions.analyses}; {@code rivalry compute} and the window's Run menu then offer
 * it. One object serves all threads, so it should hold no state.
 */
public interface Analysis {
  /** Its name in commands: one word that no other analysis has. */
  String id();

  /** Its name in the menu. */
  String title();

  /**
   * Runs off the UI thread. The names of the report's tables and figures become names of files.
   *
   * @param progress pass it to simulations, and ask it in long loops whether to stop
   * @throws org.rivalry.common.BadInputException if the experiment does not suit this analysis
   */
  Report run(ExperimentInput experiment, Progress progress);
}
