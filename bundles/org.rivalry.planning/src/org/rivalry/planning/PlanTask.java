package org.rivalry.planning;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.task.Messages;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry plan} and {@code [plan]}. */
public final class PlanTask implements PlainTask<PlannedStudy> {
  @Override
  public Usage usage() {
    return new Usage(
        "plan",
        "Study plan",
        Usage.Input.EXPERIMENT,
        """
        Gives the power of a study that compares depth in two conditions.
        It predicts the effect in dB, the participants needed and the time each must sit. Given no conditions, it compares tbr with tcfs.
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
  public Optional<String> basis() {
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
            .map(each -> given.with(given.experiment().with(PlanKeys.OBSERVERS, each.observers())))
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
    if (request.caller().filed().contains(PlanKeys.SECTION.name())
        || request.isTyped(PlanKeys.CONTROL)
        || request.isTyped(PlanKeys.TREATMENT)) {
      return request.experiment();
    }
    request
        .messages()
        .note("No conditions were given, so tbr is compared with tcfs. See --treatment.");
    return request
        .experiment()
        .with(PlanKeys.CONTROL, Condition.UNCHANGED.with(StandardParadigm.TCFS))
        .with(PlanKeys.TREATMENT, Condition.UNCHANGED.with(StandardParadigm.TBR));
  }

  @Override
  public PlannedStudy compute(Request request, Progress progress) {
    return PlannedStudy.of(request.experiment(), request.threads(), progress);
  }

  @Override
  public void report(PlannedStudy study, Request request, Results results, Progress progress) {
    results.add(PlanReport.of(study));
  }

  @Override
  public void print(PlannedStudy study, Request request, Output output) throws IOException {
    new PlanWords(study).warnings().forEach(request.messages()::warn);
    output.print(out -> describe(study, out), new PlanTables(study)::power, () -> json(study));
  }

  private static void warnOfUnused(Request request) {
    Messages messages = request.messages();
    if (request.isTyped(SimulationKeys.DURATION)) {
      messages.warn(
          "A planned trial ends at its last report, so --duration is not used. Give --reports-per-trial.");
    }
    if (request.fixes(request.experiment().setup().model().roles().rate())) {
      messages.warn(
          "A plan has rates of its own, so the one that --set gives is not used. Give --rates.");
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
                    "Both conditions set "
                        + name
                        + " themselves, so the option's value is not used. Give --control or --treatment."));
  }

  @Override
  public Map<String, Object> json(PlannedStudy study) {
    PlanTables tables = new PlanTables(study);
    Table summary = tables.summary();
    Map<String, Object> json = JsonOutput.object(summary.columns(), summary.rows().get(0));
    json.put("rates", tables.rates());
    json.put("observers", tables.observers());
    json.put("curve", tables.power());
    json.put("alternatives", tables.alternatives());
    json.put("warnings", new PlanWords(study).warnings());
    return json;
  }

  private static void describe(PlannedStudy study, Writer out) throws IOException {
    PlanWords words = new PlanWords(study);
    PlanTables tables = new PlanTables(study);
    for (String finding : words.findings()) {
      out.write(Markup.plain(finding) + "\n");
    }
    TextTable.write(tables.rates(), out);
    if (!study.plan().observers().isEmpty()) {
      TextTable.write(tables.observers(), out);
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(tables.power().columns().stream().<Object>map(Column::label).toList());
    study
        .curve()
        .forEach(
            each ->
                rows.add(
                    List.of(
                        each.participants(),
                        TextTable.fixed(each.power(), 3),
                        TextTable.fixed(each.simulated(), 3),
                        TextTable.fixed(each.falsePositives(), 3))));
    TextTable.write(tables.power().title(), rows, out);
    TextTable.write(tables.alternatives(), out);
    out.write("\n" + words.assumptions() + "\n");
  }
}
