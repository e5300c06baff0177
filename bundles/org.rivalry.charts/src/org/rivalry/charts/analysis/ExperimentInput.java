package org.rivalry.charts.analysis;

import java.util.List;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;

/**
 * An experiment as a plug-in sees it. Immutable, so any thread may use it.
 *
 * @noimplement The product implements it, and may add methods.
 */
public interface ExperimentInput {
  /** Empty if it has none. */
  String title();

  /** The model and paradigm, with the values in force. */
  Setup setup();

  Simulation simulation();

  /**
   * One element for each {@code [[data]]} entry. The first call reads the files, so keep it off the
   * UI thread.
   *
   * @throws org.rivalry.common.BadInputException if one of the files cannot be read
   */
  List<Observed> data(Progress progress);
}
