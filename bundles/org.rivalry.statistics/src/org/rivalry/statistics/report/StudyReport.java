package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Comparisons;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;

/** The sections of a report about an analysis of files. */
public final class StudyReport {
  /** A longer table is only linked to. */
  private static final int MOST_ROWS_SHOWN = 120;

  private final Report.Builder report;
  private final String prefix;
  private final String title;

  private StudyReport(String title, String prefix) {
    report = Report.titled(title);
    this.prefix = prefix;
    this.title = title;
  }

  /** Every figure that these data have the values for. */
  public static List<Figure> figures(Study study) {
    return Stream.concat(groupFigures(study), DistributionFigures.of(study).stream()).toList();
  }

  /**
   * @param prefix begins the name of each table and figure, to keep them apart from others
   */
  public static Report of(Analysed analysed, String prefix) {
    String title = Markup.literal(analysed.source().title());
    StudyReport sections = new StudyReport(title, prefix);
    sections.report.section("Data: " + title).paragraph(analysed.summary());
    sections.addImport(analysed);
    sections.addGroup(analysed.study());
    sections.addDistributions(analysed.study());
    return sections.report.build();
  }

  private static Stream<Figure> groupFigures(Study study) {
    return Stream.of(
            TrackFigure.examples(study).stream(),
            GroupFigures.of(study).stream(),
            GroupFigures.depthByReport(study).stream())
        .flatMap(figures -> figures);
  }

  private void addImport(Analysed analysed) {
    analysed
        .imported()
        .failures()
        .forEach(
            fault ->
                report.warning("Not read: " + Markup.literal(String.valueOf(fault.getMessage()))));
    analysed
        .imported()
        .notes()
        .forEach(
            (note, files) -> {
              if (note.kind() == Note.Kind.WARNING) {
                report.warning(Markup.literal(Imported.abridge(files) + ": " + note.text()));
              }
            });
    analysed.study().warnings().forEach(warning -> report.warning(Markup.literal(warning)));
    ImportTables tables = new ImportTables(analysed.imported());
    show(new StudyTables(analysed.study()).exclusions());
    show(tables.notes());
    attach(tables.files());
  }

  private void addGroup(Study study) {
    StudyTables tables = new StudyTables(study);
    section("Participants and conditions");
    groupFigures(study).forEach(this::show);
    show(tables.group());
    show(Comparisons.table(study));
    attach(tables.participants());
    attach(tables.participantLevels());
    attach(tables.depthByReport());
  }

  private void addDistributions(Study study) {
    StudyTables tables = new StudyTables(study);
    section("Distributions of durations");
    if (!study.pooled().sentence().isEmpty()) {
      report.paragraph(Markup.literal(study.pooled().sentence()));
    }
    study.equivalence().ifPresent(test -> report.paragraph(Markup.literal(test.sentence())));
    DistributionFigures.of(study).forEach(this::show);
    show(tables.fits());
    show(tables.durations());
    attach(tables.tests());
  }

  /** A prefix means that the report may hold other data, so the heading says whose it is. */
  private void section(String heading) {
    report.section(prefix.isEmpty() ? heading : heading + ": " + title);
  }

  private void show(Figure figure) {
    report.figure(figure.named(prefix + figure.name(), figure.title()));
  }

  private void show(Table table) {
    if (table.rows().size() > MOST_ROWS_SHOWN || table.rows().isEmpty()) {
      attach(table);
    } else {
      report.table(inWords(prefixed(table)));
    }
  }

  private void attach(Table table) {
    if (!table.rows().isEmpty()) {
      report.attachment(prefixed(table));
    }
  }

  private Table prefixed(Table table) {
    return new Table(prefix + table.name(), table.title(), table.columns(), table.rows());
  }

  /** The names of factors and measures stay keys in the table's file. */
  private static Table inWords(Table table) {
    if (table.columns().stream().noneMatch(column -> column.key().equals("factor"))) {
      return table;
    }
    Table.Builder worded = Table.named(table.name(), table.title()).columns(table.columns());
    for (List<Object> row : table.rows()) {
      List<Object> cells = new ArrayList<>();
      for (Column column : table.columns()) {
        Object cell = row.get(cells.size());
        cells.add(
            switch (column.key()) {
              case "factor" -> new Term(cell.toString(), Factor.labelOf(cell.toString()));
              case "measure" -> new Term(cell.toString(), Measure.labelOf(cell.toString()));
              default -> cell;
            });
      }
      worded.row(cells);
    }
    return worded.build();
  }
}
