package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Task;

/** {@code rivalry run}. */
final class RunCommand implements Command {
  @Override
  public String help() {
    return """
        Does all that an experiment file asks for.
        The results go into a new folder under the project's results, whose path is printed.
        rivalry run my-study/experiments/baseline.rivalry
        rivalry run baseline.rivalry --set a=3.5 --out stronger
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(new Operand("FILE", "1", "An experiment file."));
  }

  @Override
  public List<Key<?>> options() {
    return Stream.concat(
            RequestReader.EXPERIMENT_OPTIONS.stream(),
            Stream.<Key<?>>of(Request.THREADS, Output.FORMAT, Request.OUT))
        .toList();
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    RequestReader reader =
        new RequestReader(
            arguments, Optional.of(Request.path(arguments.operands().get(0))), session);
    Request request =
        reader.reviewed(reader.read(options(), section -> false, section -> true, List.of()));
    List<Task<?, ?>> tasks = session.installed().tasks();
    reader.warnOfUnused(
        request,
        tasks.stream()
            .anyMatch(
                task ->
                    task.parametersNote().isPresent()
                        && task.section()
                            .map(Section::name)
                            .filter(request.experiment()::has)
                            .isPresent()));
    Path folder = Run.all(tasks, request, session.terminal());
    Table written =
        Table.named("run", "Run")
            .column("folder", "Folder")
            .column("report", "Report")
            .row(folder.toString(), folder.resolve(Report.PAGE).toString())
            .build();
    session
        .output(request.get(Output.FORMAT))
        .print(
            out -> out.write(folder + "\n"),
            () -> written,
            () -> JsonOutput.object(written.columns(), written.rows().get(0)));
  }
}
