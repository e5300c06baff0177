package org.rivalry.explore.levelt;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry levelt}. */
public final class LeveltTask implements PlainTask<LeveltComparison> {
  public static final Key<List<Model>> COMPARE =
      new Key<>(
          "levelt.compare",
          "Compare with",
          new ListType<Model>(
              "MODELS",
              ",",
              (name, context) -> context.model(name),
              ModelLookup::nameOf,
              (model, replacement) -> replacement.apply(model)),
          List.of(),
          "Other models to try at their default values, by id or path, as in shpiro2007, li2017.");

  private static final int MOST_MODELS = 12;

  @Override
  public Optional<Section> section() {
    return Optional.of(Section.of(List.of(COMPARE)));
  }

  @Override
  public boolean isRandom(Experiment experiment) {
    return experiment.isNoisy()
        || !experiment.faults().containsKey(COMPARE.section())
            && others(experiment).anyMatch(Setup::isNoisy);
  }

  @Override
  public double work(Experiment experiment) {
    return 30_000 * (1 + others(experiment).count());
  }

  @Override
  public Usage usage() {
    return new Usage(
        "levelt",
        "Levelt's propositions",
        Usage.Input.EXPERIMENT,
        """
        Says which of Levelt's four propositions a model meets.
        It runs plain rivalry around the first image's drive. A proposition that fails is a result, not an error.
        rivalry levelt
        rivalry levelt --model wilson2003 --set m=15 --out levelt
        rivalry levelt --compare shpiro2007,noest2007,mine.model
        """);
  }

  @Override
  public Optional<String> basis() {
    return Optional.of("The sweeps start from these values, and run them as plain rivalry.");
  }

  @Override
  public LeveltComparison compute(Request request, Progress progress) {
    Experiment experiment = request.experiment();
    List<Setup> setups = Stream.concat(Stream.of(experiment.setup()), others(experiment)).toList();
    if (setups.size() > MOST_MODELS) {
      throw new BadInputException(
          "", "At most " + MOST_MODELS + " models can be compared.", "Compare fewer at a time.");
    }
    List<Levelt> found = new ArrayList<>();
    for (Setup setup : setups) {
      Progress part =
          progress.part(
              (double) found.size() / setups.size(), (found.size() + 1.0) / setups.size());
      found.add(Levelt.of(setup, experiment.simulation(), request.threads(), part));
    }
    warnOfUnused(found.get(0).rivalry(), request);
    return new LeveltComparison(found);
  }

  @Override
  public void report(LeveltComparison all, Request request, Results results, Progress progress) {
    if (all.hasOthers()) {
      results.add(all.report());
    }
    results.add(LeveltReport.of(all.own()));
  }

  @Override
  public void print(LeveltComparison all, Request request, Output output) throws IOException {
    Levelt own = all.own();
    Map<String, Object> json =
        new TreeMap<>(Map.of("propositions", own.verdictTable(), "sweeps", own.sweepTable()));
    if (all.hasOthers()) {
      json.put("models", all.evidenceTable());
      output.print(
          out -> TextTable.write(all.overviewTable(), out), all::evidenceTable, () -> json);
    } else {
      output.print(out -> describe(own, out), own::verdictTable, () -> json);
    }
  }

  private static Stream<Setup> others(Experiment experiment) {
    return experiment.get(COMPARE).stream().map(model -> Setup.of(model, StandardParadigm.RIVALRY));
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
