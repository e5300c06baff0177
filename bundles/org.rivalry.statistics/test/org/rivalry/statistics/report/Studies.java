package org.rivalry.statistics.report;

import java.util.List;
import java.util.stream.Collectors;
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

  /** The paragraphs of the whole report. */
  static String text(Analysed analysed) {
    return StudyReport.of(analysed, "").blocks().stream()
        .filter(Report.Paragraph.class::isInstance)
        .map(block -> Markup.plain(((Report.Paragraph) block).text()))
        .collect(Collectors.joining("\n"));
  }
}
