package org.rivalry.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.explore.simulate.Simulated;

/**
 * Every simulation of the paper.
 *
 * @param inhibition tCFS at a = 3.3, 3.4 and 3.5
 * @param humanRates the paper's parameters at the three rates of {@link HumanMeans#PUBLISHED}
 */
public record Reproduction(
    Simulation simulation,
    LossMap lossMap,
    List<RateSeries> inhibition,
    RateSeries tbr,
    List<Simulated> humanRates) {
  static final double TCFS_DELAY_MS = 760;
  static final double TBR_DELAY_MS = 634;

  /** The paper's 200 s trials, by either solver. */
  public static Reproduction of(Simulation.Method method, Workers workers) {
    Progress progress = workers.progress();
    Simulation simulation = Simulation.DEFAULT.withMethod(method);
    Setup tcfs = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
    progress.starting("Searching the grid");
    LossMap lossMap = LossMap.of(tcfs, simulation, workers.part(0, 0.84));
    progress.starting("Simulating 30 contrast rates");
    List<RateSeries> inhibition = new ArrayList<>();
    for (double a : new double[] {3.3, 3.4, 3.5}) {
      double done = 0.84 + 0.04 * inhibition.size();
      inhibition.add(
          RateSeries.of(
              tcfs.with("a", a), TCFS_DELAY_MS, simulation, workers.part(done, done + 0.04)));
    }
    RateSeries tbr =
        RateSeries.of(
            Setup.of(tcfs.model(), StandardParadigm.TBR),
            TBR_DELAY_MS,
            simulation,
            workers.part(0.96, 1));
    List<Simulated> humanRates =
        HumanMeans.PUBLISHED.stream()
            .map(human -> Simulated.of(tcfs.withRate(human.gamma()), simulation, progress.silent()))
            .toList();
    return new Reproduction(simulation, lossMap, List.copyOf(inhibition), tbr, humanRates);
  }

  /** The paper's own parameters. */
  public RateSeries tcfs() {
    return inhibition.get(1);
  }

  /**
   * Each claim of the paper beside the value computed now.
   *
   * @param human values from human data, by the ids of {@link HumanClaims}; other such claims are
   *     left open
   */
  public Table claims(Map<String, Double> human) {
    return Claim.table(
        Stream.concat(ModelClaims.of(this).stream(), HumanClaims.of(human).stream()).toList());
  }

  public Table rateTable() {
    Table.Builder table =
        Table.named("rates", "Simulation and theory at each rate")
            .column("paradigm", "Paradigm")
            .column("a", "a")
            .column("gamma", "γ (1/ms)")
            .column("rate_db_per_s", "Rate (dB/s)")
            .column("dominance_ms", "Dominance", Column.Kind.NUMBER, "ms")
            .column("suppression_ms", "Suppression", Column.Kind.NUMBER, "ms")
            .column("breakthrough_threshold", "Breakthrough threshold")
            .column("suppression_threshold", "Suppression threshold")
            .column("depth", "Depth")
            .column("depth_40ms_before", "Depth, 40 ms before the switches")
            .column("settled_duration_ms", "Settled duration", Column.Kind.NUMBER, "ms")
            .column("settled_depth", "Settled depth")
            .column("theory_duration_ms", "Theory's duration", Column.Kind.NUMBER, "ms")
            .column("theory_depth", "Theory's depth")
            .column("stationary_share", "Stationary share");
    for (RateSeries series : Stream.concat(inhibition.stream(), Stream.of(tbr)).toList()) {
      for (RateSeries.Point point : series.points()) {
        TrialMeans means = point.means();
        table.row(
            series.setup().paradigm().id(),
            series.setup().get("a"),
            point.gamma(),
            Numbers.tidy(Decibels.perSecond(point.gamma())),
            means.dominanceMs(),
            means.suppressionMs(),
            means.breakthroughThreshold(),
            means.suppressionThreshold(),
            means.depth(),
            point.paperDepth(),
            point.settled().durationMs(),
            point.settled().depth(),
            point.theory().dominance().ms(),
            point.theory().depth(),
            point.theory().stationaryShare());
      }
    }
    return table.build();
  }

  public Table humanTable() {
    Table.Builder table =
        Table.named(
                "human-and-model",
                "Published human means (Alais et al. 2024, 17 participants) and the model")
            .column("rate_db_per_s", "Rate (dB/s)")
            .column("human_duration_s", "Human duration", Column.Kind.NUMBER, "s")
            .column("human_duration_sd_s", "SD", Column.Kind.NUMBER, "s")
            .column("model_duration_s", "Model duration", Column.Kind.NUMBER, "s")
            .column("human_depth_db", "Human depth", Column.Kind.NUMBER, "dB")
            .column("human_depth_sd_db", "SD", Column.Kind.NUMBER, "dB")
            .column("model_depth_db", "Model depth", Column.Kind.NUMBER, "dB");
    for (int i = 0; i < humanRates.size(); i++) {
      HumanMeans human = HumanMeans.PUBLISHED.get(i);
      TrialMeans model = TrialMeans.of(humanRates.get(i).trial());
      table.row(
          human.rateDbPerS(),
          human.durationS(),
          human.durationSdS(),
          model.durationMs() / 1000,
          human.depthDb(),
          human.depthSdDb(),
          Decibels.of(model.depth()));
    }
    return table.build();
  }

  public Table regimeTable() {
    Table.Builder table =
        Table.named("regime-shares", "The settled cycle's share of time in each regime")
            .column("rate_db_per_s", "Rate (dB/s)");
    List<double[]> columns =
        new ArrayList<>(List.of(Arrays.stream(tcfs().ratesDbPerS()).map(Numbers::tidy).toArray()));
    for (Regime regime : Regime.values()) {
      table.column("share_" + regime.id(), "Regime " + regime.id());
      columns.add(tcfs().shares(regime));
    }
    IntStream.range(0, tcfs().points().size())
        .forEach(i -> table.row(columns.stream().<Object>map(column -> column[i]).toList()));
    return table.build();
  }
}
