package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.equations.ModelFile;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Open File. */
public final class OpenFile extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    FileDialog dialog = new FileDialog(shell(page), SWT.OPEN);
    dialog.setText("Open File");
    dialog.setFilterNames(new String[] {"Experiments and models", "All files"});
    dialog.setFilterExtensions(
        new String[] {"*" + Projects.EXTENSION + ";*." + ModelFile.EXTENSION, "*"});
    Optional<String> file = dialog.openDialog();
    if (file.isPresent()) {
      Opening.open(page, Path.of(file.get()));
    }
  }
}
