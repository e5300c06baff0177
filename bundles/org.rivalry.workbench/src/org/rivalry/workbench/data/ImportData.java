package org.rivalry.workbench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.experiment.Project;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.projects.NewExperiment;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Import Data: the wizard, with the files that are chosen in the Project Explorer. */
public final class ImportData extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    List<IResource> chosen =
        page.getActivePart() instanceof ProjectExplorer
            ? ProjectExplorer.selection(page)
            : List.of();
    if (chosen.isEmpty() && page.getActiveEditor() instanceof ExperimentPart editor) {
      ImportWizard.add(editor, List.of());
    } else {
      into(
          page,
          chosen.isEmpty() ? ProjectExplorer.currentProject(page) : chosen.get(0),
          chosen.stream().filter(ImportData::mayBeData).map(Projects::pathOf).toList());
    }
  }

  /**
   * Imports into the experiment that is the target, or else the one in front if it is of the
   * target's project, or else that project's first, which is made if there is none.
   */
  static void into(IWorkbenchPage page, IResource target, List<Path> files)
      throws IOException, CoreException {
    Path project = Projects.pathOf(target.getProject());
    if (target instanceof IFile && target.getName().endsWith(Projects.EXTENSION)) {
      Opening.inEditor(page, Projects.pathOf(target));
    } else if (!isEditing(page, project)) {
      Opening.open(page, project);
      if (!isEditing(page, project)) {
        Opening.open(
            page, NewExperiment.write(project, project.getFileName() + Projects.EXTENSION));
      }
    }
    if (page.getActiveEditor() instanceof ExperimentPart editor) {
      ImportWizard.add(editor, files);
    }
  }

  private static boolean isEditing(IWorkbenchPage page, Path project) {
    return page.getActiveEditor() instanceof ExperimentPart editor
        && editor.path().startsWith(project);
  }

  private static boolean mayBeData(IResource resource) {
    return !(resource instanceof IProject)
        && !resource.getName().endsWith(Projects.EXTENSION)
        && !List.of(Project.EXPERIMENTS, Project.RESULTS).contains(resource.getName());
  }
}
