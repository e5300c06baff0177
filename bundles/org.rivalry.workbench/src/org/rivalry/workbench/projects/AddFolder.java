package org.rivalry.workbench.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchPage;

/** Makes a folder inside the chosen one. */
public final class AddFolder extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws CoreException {
    IContainer parent = folderOf(chosen.get(0));
    Path place = Projects.pathOf(parent);
    Optional<String> name =
        FileNames.ask(
            shell(page),
            "New Folder in " + parent.getName(),
            place,
            FileNames.unused(place, "folder", ""),
            "");
    if (name.isPresent()) {
      IFolder folder = parent.getFolder(IPath.fromOSString(name.get()));
      folder.create(true, true, null);
      ProjectExplorer.reveal(page, folder);
    }
  }
}
