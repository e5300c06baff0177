package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.MoveResourceAction;
import org.rivalry.common.BadInputException;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.Dialogs;

/** Moves a project to another place on the disk, or files to another folder of any project. */
public final class Move extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException {
    if (chosen.get(0) instanceof IProject project) {
      Optional<Path> folder =
          Dialogs.chooseFolder(shell(page), "Move " + project.getName() + " Into");
      if (folder.isPresent()) {
        project(page, project, folder.get().resolve(Projects.pathOf(project).getFileName()));
      }
      return;
    }
    MoveResourceAction move = new MoveResourceAction(page.getWorkbenchWindow());
    move.selectionChanged(new StructuredSelection(chosen));
    move.run();
  }

  static void project(IWorkbenchPage page, IProject project, Path target)
      throws IOException, CoreException {
    if (Files.exists(target)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    if (target.startsWith(Projects.pathOf(project))) {
      throw new BadInputException(
          target.toString(),
          "A project cannot be moved into itself.",
          "Choose a folder outside it.");
    }
    IProjectDescription description = Projects.describe(target, project);
    IProject moved =
        Waiting.on(
            "Moving " + project.getName(),
            progress -> {
              project.move(description, IResource.FORCE | IResource.SHALLOW, null);
              return project.getWorkspace().getRoot().getProject(description.getName());
            });
    ProjectExplorer.reveal(page, moved);
  }
}
