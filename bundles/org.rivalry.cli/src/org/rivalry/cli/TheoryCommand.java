package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Prediction;
import org.rivalry.analytic.Theory;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.trials.Pool;
import org.rivalry.extensions.run.ModelReports;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Gives the closed-form durations and depth, and their error.",
      "The error is measured against the simulated settled cycle."
    },
    footer = {
      "  rivalry theory --set gamma=2.1dB/s",
      "  rivalry theory --paradigm tbr --delay fitted --format json"
    })
final class TheoryCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Option(
      names = "--delay",
      paramLabel = "DELAY",
      description = "closed-form (the default), fitted as in the paper, or a time such as 760ms.")
  private @Nullable String delay;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Experiment loaded = options.single(file, session);
    Experiment experiment =
        OptionValue.read("--delay", delay, text -> loaded.withDelay(Quantities.delay(text)))
            .orElse(loaded);
    session.progress().starting("Computing the theory");
    TheoryCheck check =
        new TheoryCheck(
            experiment.setup().rate(),
            Theory.predict(experiment.setup(), experiment.delay(), session.progress()),
            Pool.cycle(
                experiment.setup(), experiment.simulation(), threads.count(), session.progress()));
    output.save(
        session,
        "Theory",
        experiment,
        file,
        results -> results.add(ModelReports.theory(experiment, check, session.progress())));
    switch (format) {
      case TABLE -> describe(experiment, check, session.out());
      case CSV -> CsvOutput.write(check.theoryTable(), session.out());
      case JSON -> JsonOutput.write(json(check), session.out());
    }
    session.out().flush();
    check.theory().caveats().forEach(session.terminal()::warn);
    return Commands.DONE;
  }

  private static Map<String, Object> json(TheoryCheck check) {
    Map<String, Object> json = JsonOutput.object(Prediction.COLUMNS, check.theory().cells());
    json.put("error_percent", check.errorPercent());
    json.put("simulated", JsonOutput.object(Cycle.COLUMNS, check.simulated().cells()));
    return json;
  }

  private static void describe(Experiment experiment, TheoryCheck check, Writer out)
      throws IOException {
    Prediction theory = check.theory();
    out.write(ModelReports.describe(experiment) + "\n");
    new CycleText(experiment.setup())
        .column(
            "Theory",
            theory.dominance().ms(),
            theory.suppression().ms(),
            theory.breakthroughThreshold(),
            theory.suppressionThreshold())
        .column("Simulation", check.simulated())
        .write(Simulated.heading(experiment.setup(), experiment.simulation()), out);
    if (theory.applies()) {
      TextTable.write(
          "The theory's terms",
          List.of(
              List.of(
                  "Delay",
                  TextTable.quantity(theory.delayMs(), "ms")
                      + ", "
                      + (experiment.delay() instanceof Delay.Given
                          ? "given"
                          : experiment.delay().text())),
              List.of(
                  "Stationary share", Numbers.forPeople(100 * theory.stationaryShare(), 3) + "%")),
          out);
    }
    out.write(
        "\n" + (theory.applies() ? "" : "The theory does not apply. ") + check.verdict() + "\n");
  }
}
