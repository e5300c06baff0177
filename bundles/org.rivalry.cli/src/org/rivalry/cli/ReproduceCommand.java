package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.analysis.paper.Reproduction;
import org.rivalry.charts.paper.PaperReport;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.run.Results;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.JsonOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.Quantities;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description = {
      "Recomputes the paper's figures, tables and claims.",
      "The paper is Whyte et al. (2025), arXiv:2510.17154. Without --out, the results go into a new folder under ./results."
    },
    footer = {"  rivalry reproduce", "  rivalry reproduce --solver euler --out paper"})
final class ReproduceCommand implements Command {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "exact (the default), or euler for the paper's own steps of 0.1 ms.")
  private String solver = Simulation.Method.EXACT.id();

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Simulation.Method method = new Given("--solver", solver).read(Quantities::solver);
    Progress progress = session.progress();
    Reproduction paper = Reproduction.of(method, progress.part(0, 0.5));
    Report report = PaperReport.of(paper);
    Path folder;
    try (Results results =
        new Results(
            output.folder().orElse(Path.of(Project.RESULTS)),
            report.title(),
            session.installed().versions())) {
      results.add(report);
      Progress drawing = progress.part(0.5, 1);
      folder =
          output.folder().isPresent()
              ? results.finishInPlace(drawing)
              : results.finishAsNewFolder("paper", drawing);
    }
    Table claims = paper.claims();
    switch (format) {
      case TABLE -> describe(claims, session.out());
      case CSV -> CsvOutput.write(claims, session.out());
      case JSON -> JsonOutput.write(Map.of("claims", claims), session.out());
    }
    session.out().flush();
    session.announce(folder);
    return Commands.DONE;
  }

  private static void describe(Table claims, Writer out) throws IOException {
    List<Integer> shown =
        Stream.of("verdict", "paper", "computed", "claim").map(claims::indexOf).toList();
    TextTable.write(
        new Table(
            claims.name(),
            claims.title(),
            shown.stream().map(claims.columns()::get).toList(),
            claims.rows().stream().map(row -> shown.stream().map(row::get).toList()).toList()),
        out);
    out.write("\n" + PaperReport.tally(claims) + "\n");
  }
}
