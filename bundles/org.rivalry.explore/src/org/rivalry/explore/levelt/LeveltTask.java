package org.rivalry.explore.levelt;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry levelt}. */
public final class LeveltTask implements PlainTask<Levelt> {
  @Override
  public Usage usage() {
    return new Usage(
        "levelt",
        "Levelt's propositions",
        Usage.Input.EXPERIMENT,
        """
        Says which of Levelt's four propositions a model meets.
        It runs plain rivalry around the mask's drive. A proposition that fails is a result, not an error.
        rivalry levelt
        rivalry levelt --model wilson2003 --set m=15 --out levelt
        """);
  }

  @Override
  public Optional<String> basis() {
    return Optional.of("The sweeps start from these values, and run them as plain rivalry.");
  }

  @Override
  public Levelt compute(Request request, Progress progress) {
    Experiment experiment = request.experiment();
    Levelt levelt =
        Levelt.of(experiment.setup(), experiment.simulation(), request.threads(), progress);
    warnOfUnused(levelt.rivalry(), request);
    return levelt;
  }

  @Override
  public void report(Levelt levelt, Request request, Results results, Progress progress) {
    results.add(LeveltReport.of(levelt));
  }

  @Override
  public void print(Levelt levelt, Request request, Output output) throws IOException {
    output.print(
        out -> describe(levelt, out),
        levelt::verdictTable,
        () ->
            new TreeMap<>(
                Map.of("propositions", levelt.verdictTable(), "sweeps", levelt.sweepTable())));
  }

  private static void warnOfUnused(Setup rivalry, Request request) {
    Setup own = request.experiment().setup();
    if (request.fixes(Axis.PARADIGM) && !own.paradigm().equals(rivalry.paradigm())) {
      request
          .messages()
          .warn("The propositions are about plain rivalry, so --paradigm is not used.");
    }
    for (Parameter parameter : own.freeParameters()) {
      String id = parameter.id();
      if (request.fixes(id)
          && (id.equals(own.model().roles().targetDrive())
              || rivalry.constraintOn(id).isPresent())) {
        request
            .messages()
            .warn("The test sets " + id + " itself, so the value that --set gives is not used.");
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
