package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Condition;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Plan;
import org.rivalry.planning.PlanReport;
import org.rivalry.planning.PlanTables;
import org.rivalry.planning.PlanWords;
import org.rivalry.planning.PlannedStudy;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Gives the power of a study that compares depth in two conditions.",
      "It predicts the effect in dB, the participants needed and the time each must sit. Here --trials (4) counts a participant's trials at each rate in each condition, and a trial ends at --reports-per-trial (18). Given no conditions, it compares tbr with tcfs."
    },
    footer = {
      "  rivalry plan --treatment a=3.5 --set sigma=0.0005",
      "  rivalry plan study.rivalry --design between --out plan"
    })
final class PlanCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private PlanOptions planOptions = new PlanOptions();
  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    int threadCount = threads.count();
    Experiment experiment =
        ExperimentOptions.seeded(
            options.load(file, session, loaded -> planned(loaded, session)), session);
    warnOfUnused(experiment, session.terminal());
    PlannedStudy study = PlannedStudy.of(experiment, threadCount, session.progress());
    output.saveOnly(
        session,
        "Study plan",
        experiment,
        file,
        results -> {
          results.add(PlanReport.of(study));
          results.addBasis(
              experiment, "Both conditions start from these values, and the plan sets the rates.");
        });
    new PlanWords(study).warnings().forEach(session.terminal()::warn);
    switch (format) {
      case TABLE -> describe(study, session.out());
      case CSV -> CsvOutput.write(new PlanTables(study).power(), session.out());
      case JSON -> JsonOutput.write(json(study), session.out());
    }
    return Commands.DONE;
  }

  private void warnOfUnused(Experiment experiment, Terminal terminal) {
    if (planOptions.typed("--duration") != null) {
      terminal.warn(
          "A planned trial ends at its last report, so --duration is not used. Give --reports-per-trial.");
    }
    if (options.fixes(experiment.setup().model().roles().rate())) {
      terminal.warn(
          "A plan has rates of its own, so the one that --set gives is not used. Give --rates.");
    }
    Plan plan = experiment.plan().orElseThrow();
    List<String> inBoth = new ArrayList<>(plan.control().values().keySet());
    inBoth.retainAll(plan.treatment().values().keySet());
    if (plan.control().paradigm().isPresent() && plan.treatment().paradigm().isPresent()) {
      inBoth.add(Axis.PARADIGM);
    }
    inBoth.stream()
        .filter(options::fixes)
        .forEach(
            name ->
                terminal.warn(
                    "Both conditions set "
                        + name
                        + " themselves, so the option's value is not used. Give --control or --treatment."));
  }

  private Experiment planned(Experiment loaded, Session session) {
    Plan filed = loaded.plan().orElse(Plan.STANDARD);
    if (loaded.plan().isEmpty() && !planOptions.nameACondition()) {
      session
          .terminal()
          .note("No conditions were given, so tbr is compared with tcfs. See --treatment.");
      filed =
          filed
              .with(Plan.Side.CONTROL, Condition.UNCHANGED.with(StandardParadigm.TCFS))
              .with(Plan.Side.TREATMENT, Condition.UNCHANGED.with(StandardParadigm.TBR));
    }
    return ExperimentOptions.modelOnly(loaded)
        .withPlan(planOptions.applyTo(filed, loaded, session.catalogue()));
  }

  private static Map<String, Object> json(PlannedStudy study) {
    PlanTables tables = new PlanTables(study);
    Table summary = tables.summary();
    Map<String, Object> json = JsonOutput.object(summary.columns(), summary.rows().get(0));
    json.put("rates", tables.rates());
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
