package org.rivalry.fitting.overlay;

import java.util.List;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.statistics.Analysed;

/** {@code rivalry overlay}, and a part of every run that has data. */
public final class OverlayTask implements Task<Request, Report> {
  @Override
  public Usage usage() {
    return new Usage(
        "overlay",
        "Model over data",
        Usage.Input.EXPERIMENT_OR_DATA,
        """
        Lays the model's durations over those of some reports, without fitting.
        The model runs the data's rates, in trials of as many reports, under the same exclusions.
        rivalry overlay reports.csv --set sigma=0.0005 --trials 50 --out overlay
        """);
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return !experiment.faults().containsKey(DataKeys.SECTION) && !experiment.data().isEmpty();
  }

  @Override
  public Request settings(Request request) {
    if (request.experiment().data().isEmpty()) {
      throw new BadInputException(
          "",
          "There are no data to lay the model over.",
          "Name some files of reports, or an experiment that has them.");
    }
    return request;
  }

  @Override
  public Report compute(Request request, Progress progress) {
    Report.Builder report = Report.titled(usage().title());
    List<DataSource> sources = request.experiment().data();
    for (int i = 0; i < sources.size(); i++) {
      report.include(
          OverlayReport.of(
              request.experiment(),
              Analysed.told(sources.get(i), request, progress),
              "model-over-data" + (i == 0 ? "" : i + 1),
              request.threads(),
              progress));
    }
    return report.build();
  }

  @Override
  public Report report(Report report) {
    return report;
  }
}
