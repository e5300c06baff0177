package org.rivalry.explore.levelt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry levelt}. */
public final class LeveltTask implements Task<LeveltTask.Settings, LeveltComparison> {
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

  /**
   * @param setups the experiment's own first
   */
  public record Settings(List<Setup> setups, Simulation simulation, int threads) {}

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
  public Optional<String> parametersNote() {
    return Optional.of("The sweeps start from these values, and run them as plain rivalry.");
  }

  @Override
  public Settings settings(Request request) {
    Experiment experiment = request.experiment();
    List<Setup> setups = Stream.concat(Stream.of(experiment.setup()), others(experiment)).toList();
    if (setups.size() > MOST_MODELS) {
      throw new BadInputException(
          "", "At most " + MOST_MODELS + " models can be compared.", "Compare fewer at a time.");
    }
    return new Settings(setups, experiment.simulation(), request.threads());
  }

  @Override
  public LeveltComparison compute(Settings settings, Progress progress) {
    double share = 1.0 / settings.setups().size();
    List<Levelt> found = new ArrayList<>();
    for (Setup setup : settings.setups()) {
      Progress part = progress.part(found.size() * share, (found.size() + 1) * share);
      found.add(Levelt.of(setup, settings.simulation(), settings.threads(), part));
    }
    return new LeveltComparison(found);
  }

  @Override
  public Report report(LeveltComparison all) {
    return all.hasOthers() ? all.report() : LeveltReport.of(all.own());
  }

  @Override
  public Table table(LeveltComparison all) {
    return all.hasOthers() ? all.evidenceTable() : all.own().verdictTable();
  }

  @Override
  public Object json(LeveltComparison all) {
    Levelt own = all.own();
    Map<String, Object> json =
        new TreeMap<>(Map.of("propositions", own.verdictTable(), "sweeps", own.sweepTable()));
    if (all.hasOthers()) {
      json.put("models", all.evidenceTable());
    }
    return json;
  }

  private static Stream<Setup> others(Experiment experiment) {
    return experiment.get(COMPARE).stream().map(model -> Setup.of(model, StandardParadigm.RIVALRY));
  }

  @Override
  public Experiment prepare(Request request) {
    Setup own = request.experiment().setup();
    Setup rivalry = Setup.of(own.model(), StandardParadigm.RIVALRY);
    if (request.fixes(Axis.PARADIGM) && !own.paradigm().equals(rivalry.paradigm())) {
      request
          .messages()
          .warn(
              Message.format(
                  "The propositions are about plain rivalry, so %s is not used.",
                  KeyRef.to("paradigm")));
    }
    for (Parameter parameter : own.freeParameters()) {
      String id = parameter.id();
      if (request.fixes(id)
          && (id.equals(own.model().roles().targetDrive())
              || rivalry.constraintOn(id).isPresent())) {
        request
            .messages()
            .warn(
                Message.format(
                    "The test sets %s itself, so the value that %s gives is not used.",
                    id, KeyRef.to("parameters")));
      }
    }
    return request.experiment();
  }
}
