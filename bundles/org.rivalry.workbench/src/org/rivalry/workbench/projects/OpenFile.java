package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Open File. */
public final class OpenFile extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Optional<Path> file =
        Dialogs.chooseFile(
            shell(page),
            "Open File",
            "Experiments, models and paradigms",
            "*"
                + Projects.EXTENSION
                + ";*."
                + ModelFile.EXTENSION
                + ";*."
                + ParadigmFormat.EXTENSION);
    if (file.isPresent()) {
      Opening.open(page, file.get());
    }
  }
}
