package org.rivalry.statistics.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DistributionTables;
import org.rivalry.statistics.ExclusionTables;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.FindingTables;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.report.LeadingTables.Noted;

/** The report of an analysis: the answer, its figure and one table, and then the details. */
public final class StudyReport {
  /** A longer table is only linked to. */
  private static final int MOST_ROWS_SHOWN = 200;

  /** So many rows fit on a small screen under the answer and its figure. */
  private static final int MOST_LEADING_ROWS = 5;

  private final Analysed analysed;
  private final Study study;
  private final Findings findings;
  private final ResultsText text;
  private final Report.Builder report;
  private final String prefix;
  private final String title;
  private final boolean complete;
  private final Set<String> added = new HashSet<>();

  private StudyReport(Analysed analysed, String prefix, boolean complete) {
    this.analysed = analysed;
    this.prefix = prefix;
    this.complete = complete;
    study = analysed.study();
    findings = new Findings(study);
    text = new ResultsText(findings);
    title = Markup.literal(analysed.source().title());
    report = Report.titled(title);
  }

  /** Every figure that these data have the values for. */
  public static List<Figure> figures(Findings findings) {
    Study study = findings.study();
    return Stream.of(
            StudyFigures.lead(findings).stream(),
            StudyFigures.means(findings).stream(),
            SurvivalFigure.of(study).stream(),
            overTime(study),
            DistributionFigures.of(study).stream())
        .flatMap(figures -> figures)
        .toList();
  }

  /**
   * With every figure and every table, for a results folder.
   *
   * @param prefix begins the name of each table and figure, to keep them apart from others
   */
  public static Report of(Analysed analysed, String prefix) {
    return new StudyReport(analysed, prefix, true).build();
  }

  /** The same without the further figures and the tables of every measure, which take longer. */
  public static Report brief(Analysed analysed, String prefix) {
    return new StudyReport(analysed, prefix, false).build();
  }

  private static Stream<Figure> overTime(Study study) {
    return Stream.concat(
        TrackFigure.examples(study).stream(), GroupFigures.depthByReport(study).stream());
  }

  private Report build() {
    report.section(prefix.isEmpty() ? "Results" : "Data: " + title).answer(Headline.of(findings));
    ReportWarnings.addTo(report, analysed, findings);
    StudyFigures.lead(findings)
        .or(() -> SurvivalFigure.of(study))
        .or(() -> DistributionFigures.of(study).stream().findFirst())
        .ifPresent(this::show);
    addTests();
    addTimeouts();
    details("Sentences in APA style");
    report.paragraph(text.design());
    text.tests().forEach(report::paragraph);
    details("Methods");
    report.paragraph(MethodsText.of(findings, analysed.source().options()));
    addDistributions();
    addImport();
    if (complete) {
      addEveryMeasure();
    }
    return report.build();
  }

  /** The test that gives the answer leads, or without one the means. The others are details. */
  private void addTests() {
    LeadingTables tables = new LeadingTables(findings);
    List<Measure> measures = study.leadingMeasures();
    List<Measure> first = measures.stream().limit(1).toList();
    Noted means = tables.means();
    Noted anova = tables.anova("leading-anova", measures);
    Noted pairs = tables.pairs("leading-pairs", measures);
    Noted lead = anova.isEmpty() ? pairs : anova;
    if (lead.table().rows().size() > MOST_LEADING_ROWS && measures.size() > 1) {
      lead = anova.isEmpty() ? tables.pairs("answer", first) : tables.anova("answer", first);
    }
    show(lead.isEmpty() || lead.table().rows().size() > 2 * MOST_LEADING_ROWS ? means : lead);
    if (lead.isEmpty() && !findings.design().factors().isEmpty()) {
      report.note(
          findings.canTest()
              ? "No test could be made. The sentences in APA style say why."
              : "Nothing is tested: the tests are over participants, and need two or more.");
    }
    report.note(analysed.summary());
    text.equivalence(true).map(Markup::literal).forEach(report::paragraph);
    showInDetails("Means", means);
    showInDetails("ANOVA", anova);
    showInDetails("Pairwise tests", pairs);
  }

  private void addTimeouts() {
    if (!study.timedOut().isEmpty()) {
      DistributionTables tables = new DistributionTables(study);
      details("Time-outs");
      study.timedOut().forEach(state -> report.paragraph(text.timeouts(state)));
      SurvivalFigure.of(study).ifPresent(this::show);
      show(tables.timeouts());
      show(tables.censoredFits());
    }
  }

  private void addDistributions() {
    StudyTables tables = new StudyTables(study);
    DistributionTables distributions = new DistributionTables(study);
    details("Distributions of durations");
    text.ofPooledDurations().forEach(report::paragraph);
    if (complete) {
      DistributionFigures.of(study).forEach(this::show);
    }
    show(tables.durations());
    show(distributions.fits());
  }

  private void addImport() {
    ImportTables files = new ImportTables(analysed.imported());
    details("What was read and excluded");
    show(new ExclusionTables(study).byRule());
    show(files.notes());
    if (complete) {
      show(new ExclusionTables(study).byParticipant());
      overTime(study).forEach(this::show);
    }
  }

  private void addEveryMeasure() {
    StudyTables tables = new StudyTables(study);
    FindingTables tests = new FindingTables(findings);
    PaperTables paper = new PaperTables(findings);
    details("Every measure");
    StudyFigures.means(findings).forEach(this::show);
    show(tables.group());
    show(tests.cells());
    details("More tables, as files");
    Stream.of(
            tables.participants(),
            tables.participantLevels(),
            tests.design(),
            tests.anova(),
            tests.comparisons(),
            tests.untested(),
            tables.depthByReport(),
            tables.tests(),
            new DistributionTables(study).survival(),
            new ImportTables(analysed.imported()).files(),
            paper.means())
        .forEach(this::attach);
    if (findings.design().tested().needsAnova()) {
      attach(paper.anova());
    }
  }

  /** A prefix means that the report may hold other data, so the heading says whose it is. */
  private void details(String heading) {
    report.details(prefix.isEmpty() || !complete ? heading : heading + ": " + title);
  }

  private void showInDetails(String heading, Noted table) {
    if (!table.isEmpty() && !added.contains(table.table().name())) {
      details(heading);
      show(table);
    }
  }

  private void show(Figure figure) {
    if (added.add(Report.FIGURES + "/" + figure.name())) {
      report.figure(figure.named(prefix + figure.name(), figure.title()));
    }
  }

  private void show(Noted table) {
    show(table.table());
    if (!table.isEmpty() && !table.note().isEmpty()) {
      report.note(table.note());
    }
  }

  private void show(Table table) {
    added.add(table.name());
    if (complete && table.rows().size() > MOST_ROWS_SHOWN || table.rows().isEmpty()) {
      attach(table);
    } else {
      report.table(prefixed(table));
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
