package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Import Project from Zip. */
public final class ImportProject extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    FileDialog dialog = new FileDialog(shell(page), SWT.OPEN);
    dialog.setText("Import Project from Zip");
    dialog.setFilterNames(new String[] {"Zip files", "All files"});
    dialog.setFilterExtensions(new String[] {"*.zip;*.ZIP", "*"});
    Optional<String> zip = dialog.openDialog();
    if (zip.isPresent()) {
      from(page, Path.of(zip.get()));
    }
  }

  static void from(IWorkbenchPage page, Path zip) throws IOException, CoreException {
    String name = zip.getFileName().toString();
    var start =
        new NewProjectDialog.Start(
            name.replaceFirst("(?i)\\.zip$", ""),
            name,
            "Unpacks " + name + " into a new folder.",
            new ZipImport(zip)::unpack);
    new NewProjectDialog(shell(page), "Import Project", List.of(start)).run(page);
  }
}
