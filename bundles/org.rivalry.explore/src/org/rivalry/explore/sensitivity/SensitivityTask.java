package org.rivalry.explore.sensitivity;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry sensitivity} and {@code [sensitivity]}. */
public final class SensitivityTask implements PlainTask<Sensitivity> {
  public static final Key<Double> CHANGE =
      new Key<>(
          "sensitivity.change",
          "Change",
          ValueTypes.number("PERCENT", "%", Sensitivity.PERCENTS),
          Sensitivity.DEFAULT_PERCENT,
          "How far each parameter is moved either way, in percent.");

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
  public Sensitivity compute(Request request, Progress progress) {
    Experiment experiment = request.experiment();
    return Sensitivity.of(
        experiment.setup(),
        experiment.simulation(),
        request.get(CHANGE),
        request.threads(),
        progress);
  }

  @Override
  public void report(Sensitivity result, Request request, Results results, Progress progress) {
    results.add(SensitivityReport.of(result));
  }

  @Override
  public void print(Sensitivity result, Request request, Output output) throws IOException {
    output.print(
        out -> describe(result, out),
        result::table,
        () ->
            new TreeMap<>(
                Map.of("change_percent", result.percent(), "sensitivity", result.table())));
  }

  private static void describe(Sensitivity sensitivity, Writer out) throws IOException {
    out.write(Markup.plain(sensitivity.summary()) + "\n");
    String percent = Numbers.forPeople(sensitivity.percent()) + "%";
    for (Response outcome : sensitivity.outcomes()) {
      List<List<Object>> rows = new ArrayList<>();
      rows.add(List.of("Parameter", "", percent + " lower", percent + " higher", "Elasticity"));
      for (Sensitivity.Row row : sensitivity.rows()) {
        rows.add(
            List.of(
                row.parameter().id(),
                row.parameter().name(),
                TextTable.fixed(sensitivity.change(row.lower(), outcome), 3),
                TextTable.fixed(sensitivity.change(row.higher(), outcome), 3),
                TextTable.fixed(row.elasticity(outcome), 2)));
      }
      TextTable.write("Change in " + outcome.id() + " (" + outcome.unit() + ")", rows, out);
    }
  }
}
