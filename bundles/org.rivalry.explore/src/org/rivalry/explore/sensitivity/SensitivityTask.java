package org.rivalry.explore.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry sensitivity} and {@code [sensitivity]}. */
public final class SensitivityTask implements Task<SensitivityTask.Settings, Sensitivity> {
  public static final Key<Double> CHANGE =
      new Key<>(
          "sensitivity.change",
          "Change",
          ValueTypes.number("PERCENT", "%", Sensitivity.PERCENTS),
          Sensitivity.DEFAULT_PERCENT,
          "How far each parameter is moved either way, in percent.");

  /** The values to start from, and how far each is moved. */
  public record Settings(Setup setup, Simulation simulation, double percent, int threads) {}

  @Override
  public Usage usage() {
    return new Usage(
        "sensitivity",
        "Sensitivity",
        Usage.Input.EXPERIMENT,
        """
        Says how much each parameter moves depth and duration.
        Each is lowered and raised by the same percentage while the others stay. The elasticity is the change in percent for 1% of the parameter.
        rivalry sensitivity
        rivalry sensitivity --paradigm tbr --change 10 --out sensitivity
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(Section.of(List.of(CHANGE)));
  }

  @Override
  public Settings settings(Request request) {
    Experiment experiment = request.experiment();
    return new Settings(
        experiment.setup(), experiment.simulation(), request.get(CHANGE), request.threads());
  }

  @Override
  public Sensitivity compute(Settings settings, Progress progress) {
    return Sensitivity.of(
        settings.setup(), settings.simulation(), settings.percent(), settings.threads(), progress);
  }

  @Override
  public Report report(Sensitivity result) {
    return SensitivityReport.of(result);
  }

  @Override
  public Object json(Sensitivity result) {
    return new TreeMap<>(Map.of("change_percent", result.percent(), "sensitivity", result.table()));
  }
}
