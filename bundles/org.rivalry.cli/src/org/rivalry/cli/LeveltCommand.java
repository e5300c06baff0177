package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.levelt.Levelt;
import org.rivalry.explore.levelt.LeveltReport;
import org.rivalry.explore.levelt.Proposition;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Says which of Levelt's four propositions a model meets.",
      "It runs plain rivalry around the mask's drive. A proposition that fails is a result, not an error."
    },
    footer = {"  rivalry levelt", "  rivalry levelt --model wilson2003 --set m=15 --out levelt"})
final class LeveltCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Experiment experiment = options.single(file, session);
    Levelt levelt =
        Levelt.of(experiment.setup(), experiment.simulation(), threads.count(), session.progress());
    warnOfUnused(levelt.rivalry(), experiment, session.terminal());
    output.saveOnly(
        session,
        "Levelt's propositions",
        experiment,
        file,
        results -> {
          results.add(LeveltReport.of(levelt));
          results.addBasis(
              experiment, "The sweeps start from these values, and run them as plain rivalry.");
        });
    switch (format) {
      case TABLE -> describe(levelt, session.out());
      case CSV -> CsvOutput.write(levelt.verdictTable(), session.out());
      case JSON ->
          JsonOutput.write(
              new TreeMap<>(
                  Map.of("propositions", levelt.verdictTable(), "sweeps", levelt.sweepTable())),
              session.out());
    }
    return Commands.DONE;
  }

  private void warnOfUnused(Setup rivalry, Experiment experiment, Terminal terminal) {
    if (options.fixes(Axis.PARADIGM) && !experiment.setup().paradigm().equals(rivalry.paradigm())) {
      terminal.warn("The propositions are about plain rivalry, so --paradigm is not used.");
    }
    for (Parameter parameter : rivalry.model().parameters()) {
      String id = parameter.id();
      boolean unused =
          id.equals(rivalry.model().roles().targetDrive()) || rivalry.constraintOn(id).isPresent();
      if (unused && options.fixes(id) && experiment.whyOverridden(id).isEmpty()) {
        terminal.warn(
            "The test sets " + id + " itself, so the value that --set gives is not used.");
      }
    }
  }

  private static void describe(Levelt levelt, Writer out) throws IOException {
    out.write(levelt.rivalry().model().title() + ", in plain rivalry.\n");
    for (Proposition each : levelt.propositions()) {
      out.write(
          "\n"
              + each.number()
              + ". "
              + each.statement()
              + "\n   "
              + each.verdict().id().toUpperCase(Locale.ROOT)
              + ". "
              + each.evidence()
              + "\n");
    }
  }
}
