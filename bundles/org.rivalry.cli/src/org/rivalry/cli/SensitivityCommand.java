package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.sensitivity.Response;
import org.rivalry.explore.sensitivity.Sensitivity;
import org.rivalry.explore.sensitivity.SensitivityReport;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Says how much each parameter moves depth and duration.",
      "Each is lowered and raised by the same percentage while the others stay. The elasticity is the change in percent for 1%% of the parameter."
    },
    footer = {
      "  rivalry sensitivity",
      "  rivalry sensitivity --paradigm tbr --change 10 --out sensitivity"
    })
final class SensitivityCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Option(
      names = "--change",
      paramLabel = "PERCENT",
      description = "How far each parameter is moved either way. The default is 5.")
  private @Nullable String change;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    double percent =
        OptionValue.read(
                "--change",
                change,
                text ->
                    Sensitivity.checkPercent(Quantities.number(text.replaceFirst("%$", ""), "")))
            .orElse(Sensitivity.DEFAULT_PERCENT);
    Experiment experiment = options.single(file, session);
    Sensitivity sensitivity =
        Sensitivity.of(
            experiment.setup(),
            experiment.simulation(),
            percent,
            threads.count(),
            session.progress());
    output.save(
        session,
        "Sensitivity",
        experiment,
        file,
        results -> results.add(SensitivityReport.of(sensitivity)));
    switch (format) {
      case TABLE -> describe(sensitivity, session.out());
      case CSV -> CsvOutput.write(sensitivity.table(), session.out());
      case JSON ->
          JsonOutput.write(
              new TreeMap<>(Map.of("change_percent", percent, "sensitivity", sensitivity.table())),
              session.out());
    }
    return Commands.DONE;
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
