package org.rivalry.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;

/**
 * An experiment that is being edited. An editor offers it through {@code getAdapter}, and the views
 * follow it. Every method is called, and every listener is told, on the UI thread.
 */
public interface ExperimentSource {
  /** The experiment as it stands, saved or not; empty while its text has errors. */
  Optional<Experiment> experiment();

  /** Where it is stored, if it is. The edits of its figures are kept beside that. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  /** Reads and keeps the experiment's data. Take it here, and ask it on another thread. */
  LoadedData data();

  /** The listener runs after each change, and must return at once. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);

  /** Changes parameters, by their ids, to values that the model allows. */
  void setParameters(Map<String, Double> values);

  /** All changes from now until {@link #endGesture} are one step to undo. */
  void beginGesture();

  void endGesture();
}
