package org.rivalry.statistics.report;

import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DistributionTables;
import org.rivalry.statistics.ExclusionTables;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.Findings;

/** An analysis in words and a few narrow tables, as a terminal prints it. It has no warnings. */
public final class StudyDigest {
  private final Study study;
  private final Findings findings;
  private final Report.Builder report;

  private StudyDigest(Analysed analysed) {
    study = analysed.study();
    findings = new Findings(study);
    report = Report.titled(Markup.literal(analysed.source().title()));
  }

  public static Report of(Analysed analysed) {
    StudyDigest digest = new StudyDigest(analysed);
    digest.report.paragraph(analysed.summary());
    digest.addResults();
    digest
        .report
        .section("Methods")
        .paragraph(MethodsText.of(digest.findings, analysed.source().options()));
    digest.addDetails();
    return digest.report.build();
  }

  private void addResults() {
    ResultsText text = new ResultsText(findings);
    report.section("Results").paragraph(text.design());
    add(new PaperTables(findings).means());
    text.tests().forEach(report::paragraph);
    study.timedOut().forEach(state -> report.paragraph(text.timeouts(state)));
    Table timeouts = new DistributionTables(study).timeouts();
    if (study.timedOut().size() > 1) {
      add(timeouts);
    } else {
      add(timeouts, "state");
    }
  }

  private void addDetails() {
    StudyTables tables = new StudyTables(study);
    DistributionTables distributions = new DistributionTables(study);
    report.section("Details");
    add(new ExclusionTables(study).byRule(), "rule");
    addOfAllTrials(tables.durations());
    if (study.timedOut().isEmpty()) {
      add(distributions.fits());
    } else {
      addOfAllTrials(distributions.censoredFits());
    }
    addOfAllTrials(tables.group());
    new ResultsText(findings).ofPooledDurations().forEach(report::paragraph);
  }

  private void addOfAllTrials(Table table) {
    add(table.where("factor", StudyTables.ALL), "factor", "level");
  }

  private void add(Table table, String... hidden) {
    if (!table.rows().isEmpty()) {
      report.table(new ReadableTable(study, table).without(hidden));
    }
  }
}
