package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Open Folder: a folder becomes a project where it lies. */
public final class OpenFolder extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    DirectoryDialog dialog = new DirectoryDialog(shell(page));
    dialog.setText("Open Folder as a Project");
    Optional<String> folder = dialog.openDialog();
    if (folder.isPresent()) {
      Opening.open(page, Path.of(folder.get()));
    }
  }
}
