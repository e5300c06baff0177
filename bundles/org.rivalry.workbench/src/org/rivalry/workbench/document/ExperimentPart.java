package org.rivalry.workbench.document;

import java.nio.file.Path;
import org.eclipse.ui.IEditorPart;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.task.Request;

/** The editor of an experiment, as the wizards and views that work on it need it. */
public interface ExperimentPart extends IEditorPart {
  ExperimentDocument document();

  Path path();

  /**
   * The experiment as it stands on the screen.
   *
   * @throws BadInputException if a field cannot be read, which is then shown, or the text has an
   *     error that blocks all tasks
   */
  Request checkedRequest();

  /** Turns to the page of this title. */
  void showPage(String title);
}
