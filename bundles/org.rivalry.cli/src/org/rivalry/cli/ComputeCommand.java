package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.extensions.run.AnalysisRun;
import org.rivalry.statistics.LoadedData;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Runs one analysis, built in or from a plug-in, and prints its tables.",
      "'rivalry plugins' lists the analyses. CSV is the first table; --out has all, and the figures."
    },
    footer = {
      "  rivalry compute regimes --set a=3.5",
      "  rivalry compute levelt study.rivalry --out levelt"
    })
final class ComputeCommand implements Command {
  @Parameters(index = "0", paramLabel = "ANALYSIS", description = "The id of an analysis.")
  private String id = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Analysis analysis = session.installed().analysis(id);
    @Nullable Path given = file;
    Path base =
        given == null ? Path.of("").toAbsolutePath() : given.toAbsolutePath().resolveSibling("");
    AnalysisRun run =
        new AnalysisRun(
            analysis,
            options.load(
                file, session, filed -> ExperimentOptions.modelOnly(filed).withData(filed.data())),
            new LoadedData(session.installed().importers(), base));
    Report report = run.compute(session.progress());
    output.save(
        session,
        analysis.title(),
        run.experimentIn(output.folder().orElse(base)),
        file,
        results -> run.addTo(results, report));
    switch (format) {
      case TABLE -> describe(report, session.out());
      case CSV -> CsvOutput.write(firstTable(report), session.out());
      case JSON -> {
        Map<String, Table> tables = new LinkedHashMap<>();
        report.tables().forEach(table -> tables.put(table.name(), table));
        JsonOutput.write(tables, session.out());
      }
    }
    if (output.folder().isEmpty() && !report.figures().isEmpty() && format == Format.TABLE) {
      session.out().write("\nAdd --out DIR for the figures.\n");
    }
    return Commands.DONE;
  }

  private static Table firstTable(Report report) {
    return report.tables().stream()
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--format csv", "This analysis gives no table.", "Leave the option out."));
  }

  private static void describe(Report report, Writer out) throws IOException {
    out.write(Markup.plain(report.title()) + "\n");
    for (Report.Block block : report.blocks()) {
      if (block instanceof Report.Paragraph paragraph) {
        out.write("\n" + Markup.plain(paragraph.text()) + "\n");
      } else if (block instanceof Report.Listing listing && listing.shown()) {
        TextTable.write(listing.table(), out);
      }
    }
  }
}
