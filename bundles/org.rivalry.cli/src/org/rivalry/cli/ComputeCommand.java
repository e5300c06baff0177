package org.rivalry.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.task.AnalysisTask;
import org.rivalry.experiment.task.Request;

/** {@code rivalry compute}. */
final class ComputeCommand implements Command {
  @Override
  public String help() {
    return """
        Runs one analysis, built in or from a plug-in, and prints its tables.
        'rivalry plugins' lists the analyses. CSV is the first table; --out has all, and the figures.
        rivalry compute regimes --set a=3.5
        rivalry compute levelt study.rivalry --out levelt
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(new Operand("ANALYSIS", "1", "The id of an analysis."), Operand.FILE);
  }

  @Override
  public List<Key<?>> options() {
    return Stream.concat(
            RequestReader.EXPERIMENT_OPTIONS.stream(), RequestReader.OUTPUT_OPTIONS.stream())
        .toList();
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    List<String> operands = arguments.operands();
    new TaskCommand<>(new AnalysisTask(session.installed().analysis(operands.get(0))))
        .run(
            arguments,
            operands.stream().skip(1).findFirst().map(Request::path),
            List.of(),
            session);
  }
}
