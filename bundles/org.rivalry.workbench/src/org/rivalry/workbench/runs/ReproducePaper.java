package org.rivalry.workbench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.extensions.Installed;
import org.rivalry.paper.ReproduceTask;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.WindowCommand;

/** Run > Reproduce the Paper, into the current project's results or else a project of its own. */
public final class ReproducePaper extends WindowCommand {
  private static final String NAME = "paper";

  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Optional<IProject> current = ProjectExplorer.chosenProject(page);
    IProject project =
        current.isPresent()
            ? current.get()
            : Projects.add(Files.createDirectories(Projects.home().resolve(NAME)));
    Installed installed = Installed.load();
    Path folder = Projects.pathOf(project);
    Request request =
        Request.of(
            Experiment.standard(installed.catalogue()),
            Optional.empty(),
            new LoadedData(installed.importers(), folder),
            installed.environment());
    new RunJob(
            page,
            "Reproducing the paper",
            progress -> Run.one(new ReproduceTask(), request, progress))
        .start();
  }
}
