package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.WindowCommand;

/** File > Export Project as Zip. */
public final class ExportProject extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    IProject project = ProjectExplorer.currentProject(page);
    if (!IDE.saveAllEditors(new IResource[] {project}, true)) {
      return;
    }
    Optional<Path> zip =
        FileNames.askWhereToSave(
            shell(page),
            Path.of(System.getProperty("user.home"), project.getName() + ".zip"),
            ".zip");
    if (zip.isPresent()) {
      to(project, zip.get());
    }
  }

  static void to(IProject project, Path zip) throws IOException, CoreException {
    Waiting.on(
        "Exporting " + project.getName(),
        progress -> ZipExport.write(Projects.pathOf(project), zip, progress));
  }
}
