package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.experiment.Project;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.WindowCommand;

/** File > New Experiment: a commented file with the paper's values, in the current project. */
public final class NewExperiment extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Path project = Projects.pathOf(ProjectExplorer.currentProject(page));
    Path folder = project.resolve(Project.EXPERIMENTS);
    Optional<String> name =
        FileNames.ask(
            shell(page),
            "New Experiment in " + project.getFileName(),
            folder,
            FileNames.unused(folder, "experiment", Projects.EXTENSION),
            Projects.EXTENSION);
    if (name.isPresent()) {
      Opening.open(
          page, Waiting.on("Making " + name.get(), progress -> write(project, name.get())));
    }
  }

  /** Writes an experiment with the paper's values into a project. */
  public static Path write(Path project, String name) throws IOException {
    Path file = Files.createDirectories(project.resolve(Project.EXPERIMENTS)).resolve(name);
    AtomicFile.writeText(
        file,
        out ->
            out.write(
                Project.template(name.substring(0, name.length() - Projects.EXTENSION.length()))));
    return file;
  }
}
