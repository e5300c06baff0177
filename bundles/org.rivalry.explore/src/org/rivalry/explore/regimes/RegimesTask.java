package org.rivalry.explore.regimes;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.simulate.CycleText;
import org.rivalry.explore.simulate.SimulateTask;

/** {@code rivalry regimes} and {@code [regimes]}, and a part of every run. */
public final class RegimesTask implements Task<Request, RegimesTask.Result> {
  public static final Key<String> ALONG =
      new Key<>(
          "regimes.along",
          "Equilibria along",
          ValueTypes.text("NAME[=FROM:TO]", String::strip, text -> text),
          "",
          "The parameter along which equilibria are followed, or 'drives' for both at once, with a range if not its slider's. Without it, the target's drive; or both, if they are equal and steady in a model other than minimal.");

  public static final Key<Integer> MAX_VARIABLES =
      new Key<>(
          "regimes.max_variables",
          "Equilibria up to (variables)",
          ValueTypes.count("variables", 0, 1000),
          BifurcationDiagram.DEFAULT_MAX_VARIABLES,
          "A model with more variables gets trials alone. The time to follow equilibria grows with the cube of their number.");

  private static final int DIGITS = 7;

  /** The experiment's own cycle, and the model's equilibria. */
  public record Result(Cycle cycle, BifurcationDiagram diagram) {}

  @Override
  public Usage usage() {
    return new Usage(
        "regimes",
        "Regimes",
        Usage.Input.EXPERIMENT,
        """
        Gives any model's regimes and bifurcations along a parameter.
        For the minimal model it adds the closed-form boundaries, and the in each regime regime.
        rivalry regimes --set a=3.5
        rivalry regimes --set gamma=6.3dB/s --out regimes
        rivalry regimes --model wilson2003 --along g=0.3:0.6
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(
        Section.of(List.of(ALONG, MAX_VARIABLES)).reviewedBy(RegimesTask::review).asStanding());
  }

  private static Experiment review(Experiment experiment, Section.Findings findings) {
    findings.check(
        ALONG.path(),
        () -> BifurcationParameter.parse(experiment.values().get(ALONG), experiment.setup()));
    return experiment;
  }

  @Override
  public Request settings(Request request) {
    return request;
  }

  @Override
  public Result compute(Request request, Progress progress) {
    Experiment experiment = request.experiment();
    Cycle cycle = SimulateTask.cycle(request, progress.part(0, 0.3));
    progress.starting("Following the equilibria");
    BifurcationParameter along = BifurcationParameter.parse(request.get(ALONG), experiment.setup());
    Workers workers = new Workers(request.threads(), progress.part(0.3, 1));
    return new Result(
        cycle,
        BifurcationDiagram.of(
                experiment.setup(), along, request.get(MAX_VARIABLES), progress.silent())
            .simulated(experiment.simulation(), workers));
  }

  @Override
  public void report(Result result, Request request, Results results, Progress progress) {
    results.add(report(result));
  }

  @Override
  public void print(Result result, Request request, Output output) throws IOException {
    Setup setup = request.experiment().setup();
    Cycle cycle = result.cycle();
    boolean closedForm = MinimalEquations.describe(setup);
    boolean followed = !closedForm || !request.get(ALONG).isEmpty();
    output.print(
        out -> {
          out.write(ExperimentReport.describe(request.experiment()) + "\n");
          if (closedForm) {
            describe(request.experiment(), RegimeTables.boundaries(setup), cycle, out);
          }
          if (followed) {
            describe(result.diagram(), out);
          }
        },
        () ->
            followed
                ? new BifurcationTables(result.diagram()).bifurcations()
                : oneRow(RegimeTables.boundaries(setup), RegimeTables.shares(setup, cycle)),
        () -> json(result));
  }

  /** With the equilibria along their default parameter. */
  public static Report report(Setup setup, Simulation simulation, Progress progress) {
    return report(
        new Result(
            simulation.cycle(setup, progress.part(0, 0.3)),
            BifurcationDiagram.of(
                    setup,
                    BifurcationParameter.parse("", setup),
                    MAX_VARIABLES.fallback(),
                    progress.silent())
                .simulated(simulation, new Workers(1, progress.part(0.3, 1)))));
  }

  private static Report report(Result result) {
    Setup setup = result.diagram().setup();
    Cycle cycle = result.cycle();
    Report.Builder report = Report.titled("Regimes").section("Regimes");
    if (MinimalEquations.describe(setup)) {
      if (cycle.status() == Status.NOISY) {
        report.paragraph(RegimeTables.WITH_NOISE);
      }
      report
          .figure(RegimeFigure.of(RegimePlane.around(setup, cycle, "a"), cycle))
          .table(RegimeTables.shares(setup, cycle))
          .attachment(RegimeTables.boundaries(setup));
    }
    BifurcationTables tables = new BifurcationTables(result.diagram());
    return report
        .figure(BifurcationFigure.of(result.diagram(), setup, cycle))
        .table(tables.intervals())
        .table(tables.bifurcations())
        .attachment(tables.durations())
        .attachment(tables.branches())
        .build();
  }

  private static Table oneRow(Table boundaries, Table shares) {
    Table.Builder table = Table.named("regimes", "Regimes").columns(boundaries.columns());
    shares.texts("regime").forEach(regime -> table.column("share_" + regime, "Share of " + regime));
    List<Object> row = new ArrayList<>(boundaries.rows().get(0));
    DoubleStream.of(shares.numbers("share")).forEach(row::add);
    return table.row(row).build();
  }

  private static Map<String, Object> json(Result result) {
    Setup setup = result.diagram().setup();
    Map<String, Object> json = new LinkedHashMap<>();
    if (MinimalEquations.describe(setup)) {
      Table boundaries = RegimeTables.boundaries(setup);
      json.put("boundaries", JsonOutput.object(boundaries.columns(), boundaries.rows().get(0)));
      json.put("regimes", RegimeTables.shares(setup, result.cycle()));
    }
    json.put("cycle", JsonOutput.object(Cycle.COLUMNS, result.cycle().cells()));
    BifurcationTables tables = new BifurcationTables(result.diagram());
    json.put("along", result.diagram().along().parameter().id());
    json.put("stretches", tables.intervals());
    json.put("bifurcations", tables.bifurcations());
    json.put("durations", tables.durations());
    return json;
  }

  private static void describe(BifurcationDiagram diagram, Writer out) throws IOException {
    Table intervals = new BifurcationTables(diagram).intervals();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("From", "To", "Regime", "Trials"));
    for (BifurcationDiagram.Interval each : diagram.intervals()) {
      rows.add(
          List.of(
              Numbers.forPeople(each.range().min(), DIGITS),
              Numbers.forPeople(each.range().max(), DIGITS),
              each.regime().title(diagram.setup()),
              intervals.texts("simulated").get(rows.size() - 1)));
    }
    TextTable.write(intervals.title() + ", at a steady contrast", rows, out);
    List<List<Object>> points =
        diagram.equilibria().bifurcations().stream()
            .map(
                each ->
                    List.<Object>of(
                        each.kind().title(),
                        Numbers.forPeople(each.point().value(), DIGITS),
                        SteadyRegime.dominant(each.point(), diagram.setup())))
            .toList();
    if (points.isEmpty()) {
      out.write(
          "\nNo "
              + (diagram.equilibria().branches().isEmpty() ? "equilibrium" : "bifurcation")
              + " was found in this range.\n");
    } else {
      TextTable.write("Bifurcations", points, out);
    }
  }

  private static void describe(Experiment experiment, Table boundaries, Cycle cycle, Writer out)
      throws IOException {
    double fullContrast = experiment.setup().fullContrast();
    ToDoubleFunction<String> value = key -> boundaries.numbers(key)[0];
    TextTable.write(
        "Boundaries, in the target's drive",
        List.of(
            List.of(
                "The target escapes above",
                CycleText.drive(value.applyAsDouble("target_escapes_above"), fullContrast)),
            List.of(
                "The mask escapes below",
                CycleText.drive(value.applyAsDouble("mask_escapes_below"), fullContrast)),
            List.of(
                "Stationary depth", CycleText.drive(value.applyAsDouble("stationary_depth"), 0))),
        out);
    TextTable.write(
        "Competition",
        List.of(
            List.of(
                "Winner takes all",
                boundaries.rows().get(0).get(boundaries.indexOf("winner_takes_all"))),
            List.of(
                "Eigenvalue of the rates' difference",
                TextTable.quantity(value.applyAsDouble("difference_eigenvalue"), "per ms")),
            List.of(
                "Eigenvalue of the rates' sum",
                TextTable.quantity(value.applyAsDouble("sum_eigenvalue"), "per ms"))),
        out);
    if (cycle.status() == Status.NOISY) {
      out.write("\n" + RegimeTables.WITH_NOISE + "\n");
    } else if (cycle.status() != Status.PERIODIC) {
      out.write(
          "\nThere is no cycle to place ("
              + cycle.status().id()
              + "). "
              + cycle.status().meaning()
              + "\n");
      return;
    }
    Stationary stationary = Stationary.of(experiment.setup());
    Table.Builder shares =
        Table.named("regimes", "The in each regime regime")
            .column("regime", "Regime")
            .column("name", "")
            .column("share", "Time (%)");
    for (Regime regime : Regime.values()) {
      shares.row(
          regime.id(), regime.title(), TextTable.fixed(100 * stationary.share(regime, cycle), 1));
    }
    TextTable.write(shares.build(), out);
  }
}
