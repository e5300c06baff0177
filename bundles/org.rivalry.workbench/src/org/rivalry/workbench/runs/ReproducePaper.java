package org.rivalry.workbench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.charts.report.Report;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Project;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.run.Results;
import org.rivalry.paper.PaperReport;
import org.rivalry.paper.Reproduction;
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
    Path parent = Projects.pathOf(project).resolve(Project.RESULTS);
    Map<String, String> versions = Installed.load().versions();
    new RunJob(
            page,
            "Reproducing the paper",
            progress -> {
              Report report =
                  PaperReport.of(Reproduction.of(Simulation.Method.EXACT, progress.part(0, 0.5)));
              try (Results results = new Results(parent, report.title(), versions)) {
                results.add(report);
                return results.finishAsNewFolder(NAME, progress.part(0.5, 1));
              }
            })
        .start();
  }
}
