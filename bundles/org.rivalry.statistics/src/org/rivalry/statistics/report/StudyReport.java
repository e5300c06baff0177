package org.rivalry.statistics.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DistributionTables;
import org.rivalry.statistics.ExclusionTables;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.FindingTables;
import org.rivalry.statistics.inference.Findings;

/** The report of an analysis of files: what to doubt, what a paper needs, and then the rest. */
public final class StudyReport {
  /** A longer table is only linked to. */
  private static final int MOST_ROWS_SHOWN = 200;

  private final Analysed analysed;
  private final Study study;
  private final Findings findings;
  private final List<Figure> interactions;
  private final Report.Builder report;
  private final String prefix;
  private final String title;

  private StudyReport(Analysed analysed, String prefix) {
    this.analysed = analysed;
    this.prefix = prefix;
    study = analysed.study();
    findings = new Findings(study);
    interactions = InteractionFigure.of(findings);
    title = Markup.literal(analysed.source().title());
    report = Report.titled(title);
  }

  /** Every figure that these data have the values for. */
  public static List<Figure> figures(Findings findings) {
    Study study = findings.study();
    return Stream.of(
            InteractionFigure.of(findings).stream(),
            GroupFigures.of(study).stream(),
            SurvivalFigure.of(study).stream(),
            overTime(study),
            DistributionFigures.of(study).stream())
        .flatMap(figures -> figures)
        .toList();
  }

  /**
   * @param prefix begins the name of each table and figure, to keep them apart from others
   */
  public static Report of(Analysed analysed, String prefix) {
    StudyReport sections = new StudyReport(analysed, prefix);
    sections.report.section("Data: " + sections.title);
    sections.addLead();
    sections.addImport();
    sections.addEveryMeasure();
    sections.addDistributions();
    return sections.report.build();
  }

  /** The answer in a sentence, and then the report up to the end of its Methods. */
  public static Report lead(Analysed analysed) {
    StudyReport sections = new StudyReport(analysed, "");
    Optional.of(new Headline(sections.findings).text())
        .filter(answer -> !answer.isEmpty())
        .ifPresent(sections.report::paragraph);
    sections.addLead();
    return sections.report.build();
  }

  private static Stream<Figure> overTime(Study study) {
    return Stream.concat(
        TrackFigure.examples(study).stream(), GroupFigures.depthByReport(study).stream());
  }

  private void addLead() {
    report.paragraph(analysed.summary());
    addWarnings();
    ResultsText text = new ResultsText(findings);
    PaperTables tables = new PaperTables(findings);
    section("Results");
    report.paragraph(text.design());
    show(tables.means());
    if (ResultsText.needsAnova(findings.design().tested())) {
      show(tables.anova());
    }
    text.tests().forEach(report::paragraph);
    (interactions.isEmpty() ? GroupFigures.of(study) : interactions).forEach(this::show);
    study.timedOut().forEach(state -> report.paragraph(text.timeouts(state)));
    show(new DistributionTables(study).timeouts());
    SurvivalFigure.of(study).ifPresent(this::show);
    section("Methods");
    report.paragraph(MethodsText.of(findings, analysed.source().options()));
  }

  private void addWarnings() {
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
    Stream.concat(study.warnings().stream(), findings.warnings().stream())
        .forEach(warning -> report.warning(Markup.literal(warning)));
  }

  private void addImport() {
    ImportTables files = new ImportTables(analysed.imported());
    section("What was read and removed");
    show(new ExclusionTables(study).byRule());
    show(new ExclusionTables(study).byParticipant());
    show(files.notes());
    attach(files.files());
    overTime(study).forEach(this::show);
  }

  private void addEveryMeasure() {
    StudyTables tables = new StudyTables(study);
    FindingTables tests = new FindingTables(findings);
    section("Every measure");
    if (!interactions.isEmpty()) {
      GroupFigures.of(study).forEach(this::show);
    }
    show(tables.group());
    show(tests.cells());
    Stream.of(
            tests.design(),
            tests.anova(),
            tests.comparisons(),
            tests.untested(),
            tables.participants(),
            tables.participantLevels(),
            tables.depthByReport())
        .forEach(this::attach);
  }

  private void addDistributions() {
    StudyTables tables = new StudyTables(study);
    DistributionTables distributions = new DistributionTables(study);
    section("Distributions of durations");
    new ResultsText(findings).ofPooledDurations().forEach(report::paragraph);
    DistributionFigures.of(study).forEach(this::show);
    show(distributions.censoredFits());
    show(distributions.fits());
    show(tables.durations());
    attach(distributions.survival());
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
      report.table(new ReadableTable(study, prefixed(table)).inWords());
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
}
