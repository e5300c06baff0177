package org.rivalry.workbench.runs;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Experiment;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.run.Run;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** Runs the experiment in front as it stands on the screen, saved or not. */
public final class RunExperiment extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    ExperimentEditor editor = editorInFront(page);
    Experiment experiment = editor.checkedExperiment();
    Path file = editor.path();
    Installed installed = Installed.load();
    new RunJob(
            page,
            "Running " + file.getFileName(),
            progress ->
                Run.perform(
                    experiment, file, installed.versions(), installed.importers(), progress))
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
    if (!(page.getActiveEditor() instanceof ExperimentEditor editor)) {
      throw new BadInputException(
          "",
          "There is no experiment in front to run.",
          "Click an experiment's tab, or open one from the Project Explorer.");
    }
    return editor;
  }
}
