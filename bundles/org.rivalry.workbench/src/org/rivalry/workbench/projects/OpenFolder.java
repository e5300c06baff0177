package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Open Folder: a folder becomes a project in place. */
public final class OpenFolder extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Optional<Path> folder = Dialogs.chooseFolder(shell(page), "Open Folder as a Project");
    if (folder.isPresent()) {
      Opening.open(page, folder.get());
    }
  }
}
