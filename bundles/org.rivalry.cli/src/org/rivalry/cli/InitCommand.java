package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.rivalry.experiment.Project;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Makes a project with a commented experiment file.",
      "It has the folders experiments, data and results. Nothing is overwritten."
    },
    footer = "  rivalry init my-study")
final class InitCommand implements Command {
  @Parameters(paramLabel = "DIR", description = "The project's folder, new or existing.")
  private Path folder = Path.of("");

  @Override
  public int run(Session session) throws IOException {
    session.out().write(Project.create(folder) + "\n");
    session.out().flush();
    session
        .terminal()
        .note(
            "Made the project. Edit this file, then give it to 'rivalry run', or open it with 'rivalry'.");
    return Commands.DONE;
  }
}
