package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.task.Messages;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry plan} and {@code [plan]}. */
public final class PlanTask implements Task<PlanTask.Settings, PlannedStudy> {
  /**
   * @param experiment has the {@link PlanKeys}, and the model that both conditions start from
   */
  public record Settings(Experiment experiment, int threads) {}

  @Override
  public Usage usage() {
    return new Usage(
        "plan",
        "Study plan",
        Usage.Input.EXPERIMENT,
        """
        Gives the power of a study that compares depth in two conditions.
        It predicts the effect in dB, the sample size and the testing time. Given no conditions, it compares tbr with tcfs.
        rivalry plan --treatment a=3.5 --set sigma=0.0005
        rivalry plan --effect 2dB --set sigma=0.0005
        rivalry plan --pilot fit --treatment a=3.5
        rivalry plan study.rivalry --design between --out plan
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(PlanKeys.SECTION);
  }

  @Override
  public List<Key<?>> options() {
    return Stream.concat(PlanKeys.SECTION.keys().stream(), Stream.of(PlanKeys.PILOT)).toList();
  }

  @Override
  public double work(Experiment experiment) {
    return 50_000 / Run.cycleCost(experiment);
  }

  @Override
  public boolean isRandom(Experiment experiment) {
    return experiment.has(PlanKeys.SECTION.name());
  }

  @Override
  public Optional<String> parametersNote() {
    return Optional.of("Both conditions start from these values, and the plan sets the rates.");
  }

  @Override
  public Experiment prepare(Request given) {
    warnOfUnused(given);
    Optional<Pilot> pilot =
        given
            .get(PlanKeys.PILOT)
            .map(folder -> Pilot.read(folder, given.experiment().setup(), given::fixes));
    Request request =
        pilot
            .map(
                each ->
                    given.with(
                        given
                            .experiment()
                            .with(PlanKeys.OBSERVERS, each.observers())
                            .with(PlanKeys.UNCONFIRMED, each.missingFacts())))
            .orElse(given);
    Condition found = pilot.map(Pilot::treatment).orElse(Condition.UNCHANGED);
    if (!found.equals(Condition.UNCHANGED) && Plan.of(request.experiment()).lacksTreatment()) {
      request
          .messages()
          .note(
              "No treatment was given, so it is the change between the pilot's first two levels.");
      return request.experiment().with(PlanKeys.TREATMENT, found);
    }
    // An option wins over the file, here also over the other way of giving the treatment.
    if (request.isTyped(PlanKeys.EFFECT) != request.isTyped(PlanKeys.TREATMENT)) {
      return request.isTyped(PlanKeys.EFFECT)
          ? request.experiment().with(PlanKeys.TREATMENT, Condition.UNCHANGED)
          : request.experiment().with(PlanKeys.EFFECT, Double.NaN);
    }
    if (request.fileHas(PlanKeys.SECTION)
        || request.isTyped(PlanKeys.CONTROL)
        || request.isTyped(PlanKeys.TREATMENT)) {
      return request.experiment();
    }
    request
        .messages()
        .note(
            Message.format(
                "No conditions were given, so tbr is compared with tcfs. See %s.",
                PlanKeys.TREATMENT.ref()));
    return request
        .experiment()
        .with(PlanKeys.CONTROL, Condition.UNCHANGED.with(StandardParadigm.TCFS))
        .with(PlanKeys.TREATMENT, Condition.UNCHANGED.with(StandardParadigm.TBR));
  }

  @Override
  public Settings settings(Request request) {
    return new Settings(request.experiment(), request.threads());
  }

  @Override
  public PlannedStudy compute(Settings settings, Progress progress) {
    return PlannedStudy.of(settings.experiment(), settings.threads(), progress);
  }

  @Override
  public Report report(PlannedStudy study) {
    return PlanReport.of(study);
  }

  @Override
  public Table table(PlannedStudy study) {
    return new PlanTables(study).power();
  }

  @Override
  public Object json(PlannedStudy study) {
    PlanTables tables = new PlanTables(study);
    PlanWords words = new PlanWords(study);
    Table summary = tables.summary();
    Map<String, Object> json = JsonOutput.object(summary.columns(), summary.rows().get(0));
    json.put("rates", tables.rates());
    json.put("observers", tables.observers());
    json.put("curve", tables.power());
    json.put("alternatives", tables.alternatives());
    json.put(
        "warnings", Stream.concat(words.warnings().stream(), words.doubts().stream()).toList());
    if (!study.plan().observers().isEmpty()) {
      json.put("confirmed", study.plan().unconfirmed().isEmpty());
    }
    return json;
  }

  private static void warnOfUnused(Request request) {
    Messages messages = request.messages();
    if (request.isTyped(SimulationKeys.DURATION)) {
      messages.warn(
          Message.format(
              "A planned trial ends at its last report, so %s is not used. Give %s.",
              SimulationKeys.DURATION.ref(), PlanKeys.REPORTS.ref()));
    }
    if (request.fixes(request.experiment().setup().model().roles().rate())) {
      messages.warn(
          Message.format(
              "A plan has rates of its own, so the one that %s gives is not used. Give %s.",
              KeyRef.to("parameters"), PlanKeys.RATES.ref()));
    }
    Condition control = request.get(PlanKeys.CONTROL);
    Condition treatment = request.get(PlanKeys.TREATMENT);
    List<String> inBoth = new ArrayList<>(control.values().keySet());
    inBoth.retainAll(treatment.values().keySet());
    if (control.paradigm().isPresent() && treatment.paradigm().isPresent()) {
      inBoth.add(Axis.PARADIGM);
    }
    inBoth.stream()
        .filter(request::fixes)
        .forEach(
            name ->
                messages.warn(
                    Message.format(
                        "Both conditions set %s themselves, so the option's value is not used. Give %s or %s.",
                        name, PlanKeys.CONTROL.ref(), PlanKeys.TREATMENT.ref())));
  }
}
