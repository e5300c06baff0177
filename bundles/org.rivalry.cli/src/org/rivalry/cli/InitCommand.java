package org.rivalry.cli;

import java.io.IOException;
import java.util.List;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.task.Request;

/** {@code rivalry init}. */
final class InitCommand implements Command {
  @Override
  public String help() {
    return """
        Makes a project with a commented experiment file.
        It has the folders experiments, data and results. Nothing is overwritten.
        rivalry init my-study
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(new Operand("DIR", "1", "The project's folder, new or existing."));
  }

  @Override
  public List<Key<?>> options() {
    return List.of();
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    session.out().write(Project.create(Request.path(arguments.operands().get(0))) + "\n");
    session.out().flush();
    session
        .terminal()
        .note(
            "Made the project. Edit this file, then give it to 'rivalry run', or open it with 'rivalry'.");
  }
}
