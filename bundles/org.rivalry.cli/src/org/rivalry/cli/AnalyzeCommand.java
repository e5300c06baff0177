package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.extensions.run.Results;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.report.StudyDigest;
import org.rivalry.statistics.report.StudyJson;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Gives the thresholds, depth and durations in a lab's files.",
      "It reads CSV and other delimited text, xlsx, MAT, R data and JSON. What the options leave open is guessed where a file makes it plain, and every guess is shown."
    },
    footer = {
      "  rivalry analyze data --margin 10%% --out results/tcfs",
      "  rivalry analyze rivalry.csv --state -1=left --state 1=right --state -2=mixed",
      "  rivalry analyze bcfs.csv --where training=false --format csv"
    })
final class AnalyzeCommand implements Command {
  @Parameters(arity = "1..*", paramLabel = "DATA", description = "Files, folders and zips.")
  private List<String> paths = new ArrayList<>();

  @Mixin private ImportOptions importing = new ImportOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    DataSource source = new DataSource("", paths, importing.read());
    Optional<Analysed> found = DataFiles.analyse(source, session, session.progress());
    if (found.isEmpty()) {
      return Commands.BAD_INPUT;
    }
    Analysed analysed = found.get();
    new Findings(analysed.study()).warnings().forEach(session.terminal()::warn);
    if (output.folder().isPresent()) {
      save(analysed, output.folder().get(), session);
    }
    switch (format) {
      case TABLE -> describe(StudyDigest.of(analysed), session.out());
      case CSV -> CsvOutput.write(new StudyTables(analysed.study()).participants(), session.out());
      case JSON -> JsonOutput.write(StudyJson.of(analysed), session.out());
    }
    session.out().flush();
    return DataFiles.status(List.of(analysed), session.terminal());
  }

  private static void save(Analysed analysed, Path folder, Session session) throws IOException {
    try (Results results =
        new Results(folder, "Analysis of reports", session.installed().versions())) {
      results.save(
          Experiment.standard(session.catalogue())
              .withData(List.of(analysed.source().moved(Path.of(""), folder))));
      results.add(analysed, "");
      session.announce(results.finishInPlace(session.progress()));
    }
  }

  private static void describe(Report digest, Writer out) throws IOException {
    String gap = "";
    for (Report.Block block : digest.blocks()) {
      if (block instanceof Report.Heading heading) {
        out.write("\n" + heading.text() + "\n" + "-".repeat(heading.text().length()) + "\n");
        gap = "";
      } else if (block instanceof Report.Paragraph paragraph) {
        out.write(gap + Markup.plain(paragraph.text()).replaceAll("[\\p{Cc}&&[^\\n]]", " ") + "\n");
        gap = "\n";
      } else if (block instanceof Report.Listing listing) {
        TextTable.write(listing.table(), out);
        gap = "\n";
      }
    }
  }
}
