package org.rivalry.statistics.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Study;

/** Analyses of trials that come from no file. */
final class Studies {
  private Studies() {}

  static Analysed analysed(List<ReportedTrial> trials, DataOptions options) {
    DataSet data = new DataSet(trials);
    return new Analysed(
        new DataSource("test", List.of(), options),
        new Imported(data, List.of()),
        Study.of(data, options, Progress.NONE));
  }

  /** The warnings and sentences of the whole report. */
  static String text(Analysed analysed) {
    Report report = StudyReport.of(analysed, "");
    return Stream.concat(
            Stream.concat(Stream.of(answer(report)), report.warnings().stream()),
            report.blocks().stream()
                .filter(Report.Paragraph.class::isInstance)
                .map(block -> ((Report.Paragraph) block).text()))
        .map(Markup::plain)
        .collect(Collectors.joining("\n"));
  }

  static String answer(Report report) {
    return ((Report.Answer) report.blocks().get(1)).text().toString();
  }
}
