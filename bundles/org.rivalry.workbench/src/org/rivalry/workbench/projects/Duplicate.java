package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.rivalry.views.work.Waiting;

/** Makes a copy of a file, a folder or a project beside it, under a new name. */
public final class Duplicate extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException {
    IResource resource = chosen.get(0);
    if (!IDE.saveAllEditors(new IResource[] {resource}, true)) {
      return;
    }
    Path folder = Projects.pathOf(resource).getParent();
    Optional<String> name =
        FileNames.ask(
            shell(page),
            "Duplicate " + resource.getName(),
            folder,
            FileNames.unused(folder, stem(resource) + "-copy", ending(resource)),
            ending(resource));
    if (name.isEmpty()) {
      return;
    }
    Path copy = folder.resolve(name.get());
    Waiting.on(
        "Copying " + resource.getName(),
        progress -> {
          resource.refreshLocal(IResource.DEPTH_INFINITE, null);
          IProgressMonitor cancel =
              new NullProgressMonitor() {
                @Override
                public boolean isCanceled() {
                  return progress.isCancelled();
                }
              };
          if (resource instanceof IProject project) {
            project.copy(Projects.describe(copy, project.getParent()), true, cancel);
          } else {
            resource.copy(sibling(resource, name.get()), true, cancel);
            FigureFiles.copy(Projects.pathOf(resource), copy);
          }
          return copy;
        });
    Projects.find(copy).ifPresent(made -> ProjectExplorer.reveal(page, made));
  }
}
