package org.rivalry.workbench.projects;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** A command on the files, folders or projects that are chosen in the Project Explorer. */
abstract class ResourceCommand extends WindowCommand {
  /** The list is not empty. */
  abstract void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException;

  @Override
  protected final void run(IWorkbenchPage page) throws IOException, CoreException {
    List<IResource> chosen = ProjectExplorer.selection(page);
    if (!chosen.isEmpty()) {
      run(page, chosen);
    } else {
      for (MissingProject missing : ProjectExplorer.missingSelection(page)) {
        offerToRemove(page, missing);
      }
    }
  }

  /** All that can be done with a project that cannot be found. */
  static void offerToRemove(IWorkbenchPage page, MissingProject missing) throws IOException {
    int answer =
        Dialogs.ask(
            shell(page),
            "Project Not Found",
            missing.folder()
                + "\n\nThis folder cannot be found. The project opens by itself when its drive is connected again. If it was moved, open it with File > Open Folder.",
            "&Keep It Listed",
            "&Remove from List");
    if (answer == 1) {
      missing.forget();
      ProjectExplorer.refreshList();
    }
  }

  /** A file's extension with its dot; nothing for a folder. */
  static String ending(IResource resource) {
    return resource instanceof IFile && resource.getFileExtension() != null
        ? "." + resource.getFileExtension()
        : "";
  }

  static String stem(IResource resource) {
    return resource.getName().substring(0, resource.getName().length() - ending(resource).length());
  }

  static IPath sibling(IResource resource, String name) {
    return resource.getParent().getFullPath().append(name);
  }

  /** The folder itself, or the one that holds a file. */
  static IContainer folderOf(IResource resource) {
    return resource instanceof IContainer folder ? folder : resource.getParent();
  }
}
