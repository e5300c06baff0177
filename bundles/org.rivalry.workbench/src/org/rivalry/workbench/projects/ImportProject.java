package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Import Project from Zip. */
public final class ImportProject extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Optional<Path> zip =
        Dialogs.chooseFile(shell(page), "Import Project from Zip", "Zip files", "*.zip;*.ZIP");
    if (zip.isPresent()) {
      from(page, zip.get());
    }
  }

  static void from(IWorkbenchPage page, Path zip) throws IOException, CoreException {
    String name = zip.getFileName().toString();
    var template =
        new NewProjectDialog.Template(
            name.replaceFirst("(?i)\\.zip$", ""),
            name,
            "Unpacks " + name + " into a new folder.",
            new ZipImport(zip)::unpack);
    new NewProjectDialog(shell(page), "Import Project", List.of(template)).run(page);
  }
}
