package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.rivalry.charts.report.Report;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.extensions.run.Run;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Does all that an experiment file asks for.",
      "The results go into a new folder under the project's results, whose path is printed."
    },
    footer = {
      "  rivalry run my-study/experiments/baseline.rivalry",
      "  rivalry run baseline.rivalry --set a=3.5 --out stronger"
    })
final class RunCommand implements Command {
  @Parameters(paramLabel = "FILE", description = "An experiment file.")
  private Path file = Path.of("");

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Run run =
        new Run(
            options.load(file, session, experiment -> experiment),
            file,
            session.installed().versions(),
            session.installed().importers(),
            threads.count());
    Path folder =
        output.folder().isPresent()
            ? run.into(output.folder().get(), session.progress())
            : run.intoNewFolder(session.progress());
    run.analyses().forEach(analysed -> DataFiles.tell(analysed, session.terminal()));
    Table written =
        Table.named("run", "Run")
            .column("folder", "Folder")
            .column("report", "Report")
            .row(folder.toString(), folder.resolve(Report.PAGE).toString())
            .build();
    switch (format) {
      case TABLE -> session.out().write(folder + "\n");
      case CSV -> CsvOutput.write(written, session.out());
      case JSON ->
          JsonOutput.write(
              JsonOutput.object(written.columns(), written.rows().get(0)), session.out());
    }
    return DataFiles.status(run.analyses(), session.terminal());
  }
}
