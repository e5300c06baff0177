package org.rivalry.fitting.overlay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.statistics.DataReader;

/** {@code rivalry overlay}, and a part of every run that has data. */
public final class OverlayTask implements Task<OverlayTask.Settings, List<OverlayReport>> {
  /**
   * @param experiment has the model and at least one data set
   */
  public record Settings(Experiment experiment, DataReader reader, int threads) {}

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
  public Settings settings(Request request) {
    if (request.experiment().data().isEmpty()) {
      throw new BadInputException(
          "",
          "There are no data to lay the model over.",
          "Name some files of reports, or an experiment that has them.");
    }
    return new Settings(request.experiment(), DataReader.of(request), request.threads());
  }

  @Override
  public List<OverlayReport> compute(Settings settings, Progress progress) {
    return settings.experiment().data().stream()
        .map(source -> settings.reader().analysis().apply(source, progress))
        .map(data -> OverlayReport.of(settings.experiment(), data, settings.threads(), progress))
        .toList();
  }

  @Override
  public Report report(List<OverlayReport> all) {
    Report.Builder report = Report.titled(usage().title());
    for (int i = 0; i < all.size(); i++) {
      all.get(i).addTo(report, "model-over-data" + (i == 0 ? "" : i + 1));
    }
    return report.build();
  }

  @Override
  public Optional<String> failure(List<OverlayReport> all) {
    return all.stream()
            .allMatch(each -> each.data().study().data().kind() == DataSet.Kind.INTERMITTENT)
        ? Optional.of("Intermittent data can be analysed, but the model cannot be laid over them.")
        : Optional.empty();
  }

  @Override
  public Object json(List<OverlayReport> all) {
    Map<String, Object> json = new LinkedHashMap<>();
    report(all).tables().forEach(table -> json.put(table.name(), table));
    json.put("confirmed", all.stream().allMatch(each -> each.data().imported().confirmed()));
    return json;
  }
}
