package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.Message;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.trials.Pool;
import org.rivalry.explore.trials.SharedCycle;

/** {@code rivalry regimes} and {@code [regimes]}, and a part of every run. */
public final class RegimesTask implements Task<RegimesTask.Settings, RegimesTask.Result> {
  public static final Key<String> ALONG =
      new Key<>(
          "regimes.along",
          "Equilibria along",
          ValueTypes.text("NAME[=FROM:TO]", String::strip, text -> text),
          "",
          "The parameter along which equilibria are followed, or 'drives' for both at once, with a range if not its slider's. Without it, the target's drive; or both, if they are equal and steady in a model other than minimal.");

  public static final Key<String> PHASE =
      new Key<>(
          "regimes.phase",
          "Phase",
          ValueTypes.text("NAME", String::strip, text -> text),
          "",
          "The phase whose inputs are held steady. Without it, where phases follow a clock, the longest that is observed and shows both images.");

  public static final Key<Integer> MAX_VARIABLES =
      new Key<>(
          "regimes.max_variables",
          "Equilibria up to (variables)",
          ValueTypes.count("variables", 0, 1000),
          BifurcationDiagram.DEFAULT_MAX_VARIABLES,
          "A model with more variables gets trials alone. The time to follow equilibria grows with the cube of their number.");

  /**
   * @param isAlongGiven false if the parameter is the default
   */
  public record Settings(
      String description,
      HeldPhase phase,
      SharedCycle cycle,
      BifurcationParameter along,
      boolean isAlongGiven,
      int maxVariables,
      int threads) {}

  /**
   * The cycle of the experiment or of its held phase, and the model's equilibria.
   *
   * @param leadsWithEquilibria false if they are a detail beside the closed-form regimes
   * @param omission what was left out, and why
   */
  public record Result(
      String description,
      HeldPhase phase,
      Cycle cycle,
      BifurcationDiagram diagram,
      boolean leadsWithEquilibria,
      Optional<Message> omission) {}

  @Override
  public Usage usage() {
    return new Usage(
        "regimes",
        "Regimes",
        Usage.Input.EXPERIMENT,
        """
        Gives any model's regimes and bifurcations along a parameter.
        For the minimal model it adds the closed-form boundaries, and the cycle's time in each regime.
        rivalry regimes --set a=3.5
        rivalry regimes --set gamma=6.3dB/s --out regimes
        rivalry regimes --model wilson2003 --along g=0.3:0.6
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(
        Section.of(List.of(PHASE, ALONG, MAX_VARIABLES))
            .reviewedBy(RegimesTask::review)
            .asImplicit());
  }

  private static Experiment review(Experiment experiment, Section.Findings findings) {
    if (experiment.values().get(PHASE).isEmpty() && experiment.values().get(ALONG).isBlank()) {
      return experiment;
    }
    List<HeldPhase> held = new ArrayList<>();
    findings.check(
        PHASE.path(), () -> held.add(HeldPhase.of(experiment, experiment.values().get(PHASE))));
    for (HeldPhase phase : held) {
      findings.check(
          ALONG.path(),
          () ->
              BifurcationParameter.parse(
                  experiment.values().get(ALONG), phase.experiment().setup()));
    }
    return experiment;
  }

  @Override
  public Settings settings(Request request) {
    HeldPhase phase = HeldPhase.of(request.experiment());
    Setup setup = phase.experiment().setup();
    // Said now, and not only once the trials are done.
    omission(setup, request.get(MAX_VARIABLES)).ifPresent(request.messages()::warn);
    return new Settings(
        ExperimentReport.describe(request.experiment()),
        phase,
        SharedCycle.of(request),
        BifurcationParameter.parse(request.get(ALONG), setup),
        !request.get(ALONG).isEmpty(),
        request.get(MAX_VARIABLES),
        request.threads());
  }

  @Override
  public Result compute(Settings settings, Progress progress) {
    Experiment experiment = settings.phase().experiment();
    Setup setup = experiment.setup();
    Cycle cycle =
        settings.phase().name().isEmpty()
            ? settings.cycle().get(progress.part(0, 0.2))
            : Pool.cycle(setup, experiment.simulation(), settings.threads(), progress.part(0, 0.2));
    progress.starting("Following the equilibria");
    BifurcationDiagram diagram =
        BifurcationDiagram.of(
            setup, settings.along(), settings.maxVariables(), progress.part(0.2, 0.5));
    progress.starting("Simulating at a steady contrast");
    return new Result(
        settings.description(),
        settings.phase(),
        cycle,
        diagram.simulated(
            experiment.simulation(), new Workers(settings.threads(), progress.part(0.5, 1))),
        settings.isAlongGiven() || !MinimalEquations.describe(setup),
        omission(setup, settings.maxVariables()));
  }

  @Override
  public Report report(Result result) {
    return RegimesReport.of(result);
  }

  /** With the equilibria along their default parameter. */
  public static Report report(Setup setup, Simulation simulation, Progress progress) {
    int most = MAX_VARIABLES.fallback();
    return RegimesReport.of(
        new Result(
            setup.model().title() + ".",
            new HeldPhase("", Experiment.of(setup.model(), setup.paradigm())),
            simulation.cycle(setup, progress.part(0, 0.3)),
            BifurcationDiagram.of(
                    setup, BifurcationParameter.parse("", setup), most, progress.silent())
                .simulated(simulation, new Workers(1, progress.part(0.3, 1))),
            true,
            BifurcationDiagram.omission(setup, most).map(Message::of)));
  }

  @Override
  public Table table(Result result) {
    Setup setup = result.diagram().setup();
    return result.leadsWithEquilibria()
        ? new BifurcationTables(result.diagram()).bifurcations()
        : oneRow(RegimeTables.boundaries(setup), RegimeTables.shares(setup, result.cycle()));
  }

  private static Optional<Message> omission(Setup setup, int maxVariables) {
    return BifurcationDiagram.omission(setup, maxVariables)
        .map(
            text ->
                !setup.dynamics().isAutonomous()
                    ? Message.of(text)
                    : Message.format(
                        "%s To follow them, which takes long, use %s.",
                        text, MAX_VARIABLES.ref().value(setup.model().variables().size())));
  }

  private static Table oneRow(Table boundaries, Table shares) {
    Table.Builder table = Table.named("regimes", "Regimes").columns(boundaries.columns());
    shares.texts("regime").forEach(regime -> table.column("share_" + regime, "Share of " + regime));
    List<Object> row = new ArrayList<>(boundaries.rows().get(0));
    DoubleStream.of(shares.numbers("share")).forEach(row::add);
    return table.row(row).build();
  }

  @Override
  public Object json(Result result) {
    Setup setup = result.diagram().setup();
    Map<String, Object> json = new LinkedHashMap<>();
    if (MinimalEquations.describe(setup)) {
      Table boundaries = RegimeTables.boundaries(setup);
      json.put("boundaries", JsonOutput.object(boundaries.columns(), boundaries.rows().get(0)));
      json.put("regimes", RegimeTables.shares(setup, result.cycle()));
    }
    if (!result.phase().name().isEmpty()) {
      json.put("phase", result.phase().name());
    }
    json.put("cycle", JsonOutput.object(Cycle.COLUMNS, result.cycle().cells()));
    BifurcationTables tables = new BifurcationTables(result.diagram());
    json.put("along", result.diagram().along().parameter().id());
    json.put("equilibria_left_out", !result.diagram().continued());
    json.put("stretches", tables.intervals());
    json.put("bifurcations", tables.bifurcations());
    json.put("durations", tables.durations());
    return json;
  }
}
