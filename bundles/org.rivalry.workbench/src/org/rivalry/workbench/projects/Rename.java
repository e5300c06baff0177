package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.views.work.Waiting;

/** Renames a file, a folder, or a project together with its folder. */
public final class Rename extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException {
    IResource resource = chosen.get(0);
    Path folder = Projects.pathOf(resource).getParent();
    boolean experiment = ending(resource).equals(Projects.EXTENSION);
    Optional<String> name =
        FileNames.ask(
            shell(page),
            "Rename " + resource.getName(),
            folder,
            experiment ? stem(resource) : resource.getName(),
            experiment ? Projects.EXTENSION : "");
    if (name.isEmpty()) {
      return;
    }
    if (resource instanceof IProject project) {
      Move.project(page, project, folder.resolve(name.get()));
    } else {
      IPath renamed = sibling(resource, name.get());
      Waiting.until("Renaming", () -> resource.move(renamed, true, null));
      ProjectExplorer.reveal(page, resource.getWorkspace().getRoot().findMember(renamed));
    }
  }
}
