package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.extensions.run.Results;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Equivalence;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyJson;
import org.rivalry.statistics.StudyTables;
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
    if (output.folder().isPresent()) {
      save(analysed, output.folder().get(), session);
    }
    switch (format) {
      case TABLE -> describe(analysed, session.out());
      case CSV -> CsvOutput.write(new StudyTables(analysed.study()).participants(), session.out());
      case JSON ->
          JsonOutput.write(StudyJson.of(analysed.study(), analysed.imported()), session.out());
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

  private static void describe(Analysed analysed, Writer out) throws IOException {
    Study study = analysed.study();
    StudyTables tables = new StudyTables(study);
    out.write(analysed.summary() + "\n");
    write(tables.exclusions(), 1, out);
    write(tables.durations().where("factor", StudyTables.ALL), 2, out);
    write(tables.fits(), 0, out);
    write(withLabels(tables.group().where("factor", StudyTables.ALL)), 2, out);
    for (Factor factor : study.factors()) {
      writeLevels(study, factor, out);
    }
    for (String sentence :
        List.of(
            study.pooled().sentence(), study.equivalence().map(Equivalence::sentence).orElse(""))) {
      out.write(sentence.isEmpty() ? "" : "\n" + sentence.replaceAll("\\p{Cc}", " ") + "\n");
    }
  }

  /** Puts each measure's label in place of its key. */
  private static Table withLabels(Table group) {
    int column = group.indexOf("measure");
    Table.Builder labelled = Table.named(group.name(), group.title()).columns(group.columns());
    for (List<Object> row : group.rows()) {
      List<Object> cells = new ArrayList<>(row);
      cells.set(column, Measure.labelOf(row.get(column).toString()));
      labelled.row(cells);
    }
    return labelled.build();
  }

  /** The main means at each level; the results folder has the rest, with their intervals. */
  private static void writeLevels(Study study, Factor factor, Writer out) throws IOException {
    List<Measure> measures =
        Stream.concat(
                Stream.of(Measure.BREAKTHROUGH, Measure.SUPPRESSION, Measure.DEPTH),
                study.states().stream().map(Measure::meanDuration))
            .filter(study::has)
            .toList();
    Table.Builder table =
        Table.named(
                "levels",
                "Means over participants, by " + (factor.isRate() ? "rate" : factor.name()))
            .column("level", Markup.literal(factor.label()))
            .column("n", "n");
    measures.forEach(measure -> table.column(measure.key(), Markup.literal(heading(measure))));
    for (Level level : factor.levels()) {
      List<Object> row = new ArrayList<>(List.of(level.name(), level.contributors()));
      measures.forEach(measure -> row.add(level.summary(measure).mean()));
      table.row(row);
    }
    write(table.build(), 0, out);
  }

  /** Short, since five stand side by side; the unit tells a threshold from a duration. */
  private static String heading(Measure measure) {
    return Factor.labelOf(
        measure.key().replaceFirst("_db$", " (dB)").replaceFirst("_mean_s$", " (s)"));
  }

  /** Writes a table that has rows, without its first columns. */
  private static void write(Table table, int skipped, Writer out) throws IOException {
    int columns = table.columns().size();
    if (!table.rows().isEmpty()) {
      TextTable.write(
          new Table(
              table.name(),
              table.title(),
              table.columns().subList(skipped, columns),
              table.rows().stream().map(row -> row.subList(skipped, columns)).toList()),
          out);
    }
  }
}
