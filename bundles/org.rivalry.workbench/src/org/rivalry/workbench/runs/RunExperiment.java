package org.rivalry.workbench.runs;

import java.io.IOException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.extensions.Installed;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.models.DefinitionEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** Runs the experiment in front as it stands on the screen, saved or not. */
public final class RunExperiment extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    ExperimentEditor editor = editorInFront(page);
    Request request = editor.checkedRequest();
    new RunJob(
            page,
            "Running " + editor.path().getFileName(),
            progress -> Run.all(Installed.load().tasks(), request, progress))
        .start();
  }

  /** An experiment chosen in the Project Explorer is opened first. */
  static ExperimentEditor editorInFront(IWorkbenchPage page) throws IOException, CoreException {
    if (page.getActivePart() instanceof ProjectExplorer) {
      for (IResource chosen : ProjectExplorer.selection(page)) {
        if (chosen.getName().endsWith(Projects.EXTENSION)) {
          Opening.inEditor(page, Projects.pathOf(chosen));
        }
      }
    }
    if (page.getActiveEditor() instanceof DefinitionEditor model) {
      model.refresh();
      model.shownExperiment().ifPresent(page::activate);
    }
    if (!(page.getActiveEditor() instanceof ExperimentEditor editor)) {
      throw new BadInputException(
          "",
          "There is no experiment in front to run.",
          "Click an experiment's tab, or open one from the Project Explorer.");
    }
    return editor;
  }
}
