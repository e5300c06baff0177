package org.rivalry.paper;

import static org.rivalry.common.Numbers.forPeople;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;

/**
 * The paper's claims about the model. Unless a note says otherwise, a tolerance is half a unit of
 * the last digit that the paper prints.
 */
final class ModelClaims {
  private ModelClaims() {}

  static List<Claim> of(Reproduction paper) {
    return Stream.of(
            depths(paper),
            grid(paper.lossMap()),
            theory(paper),
            trends(paper),
            List.of(regimes(paper.tcfs())))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Claim> depths(Reproduction paper) {
    RateSeries.Point slowest = paper.tcfs().points().get(0);
    return List.of(
        new Claim(
            "stationary_depth",
            "Stationary depth",
            0.097,
            Stationary.of(paper.tcfs().setup()).depth(),
            0.0005,
            ""),
        new Claim(
            "slowest_depth",
            "Simulated depth at the slowest rate",
            0.095,
            slowest.paperDepth(),
            0.0005,
            "Read 40 ms before each switch, as in the paper. At the switch it is "
                + forPeople(slowest.means().depth(), 3)
                + "."));
  }

  private static List<Claim> grid(LossMap map) {
    LossMap.Cell best = map.best();
    return List.of(
        new Claim(
            "best_g_m",
            "Best grid cell: g_m",
            1.7,
            best.gM(),
            0.05,
            "Its loss is " + forPeople(best.lossS(), 3) + " s."),
        new Claim(
            "best_m",
            "Best grid cell: m",
            0.8,
            best.m(),
            0.05,
            map.emptyCells()
                + " of "
                + map.cells().size()
                + " cells have too few periods for a mean."));
  }

  private static List<Claim> theory(Reproduction paper) {
    String rounded = "The tolerance is 5 ms, as the paper's 760 has two digits.";
    List<RateSeries> inhibition = paper.inhibition();
    return List.of(
        new Claim(
            "delay_tcfs",
            "Fitted delay, tCFS (ms)",
            Reproduction.TCFS_DELAY_MS,
            paper.tcfs().fittedDelayMs(),
            5,
            rounded),
        new Claim(
            "delay_tbr",
            "Fitted delay, tBR (ms)",
            Reproduction.TBR_DELAY_MS,
            paper.tbr().fittedDelayMs(),
            5,
            "The same tolerance as for tCFS."),
        share("share_a_3.3", "a = 3.3", 54.2, 0.05, inhibition.get(0)),
        share("share_a_3.4", "a = 3.4", 76.8, 0.05, inhibition.get(1)),
        share("share_a_3.5", "a = 3.5", 89.61, 0.005, inhibition.get(2)),
        share("share_tbr", "tBR", 39.22, 0.005, paper.tbr()));
  }

  private static Claim share(
      String id, String condition, double percent, double tolerance, RateSeries series) {
    return new Claim(
        id,
        "Stationary share, " + condition + " (%)",
        percent,
        100 * series.stationaryShare(),
        tolerance,
        "With the paper's delay, " + forPeople(series.points().get(0).theory().delayMs()) + " ms.");
  }

  private static List<Claim> trends(Reproduction paper) {
    double unequal =
        max(
            paper
                .tcfs()
                .values(
                    point ->
                        Math.abs(point.means().dominanceMs() / point.means().suppressionMs() - 1)));
    List<double[]> depths =
        paper.inhibition().stream()
            .map(series -> series.values(point -> point.means().depth()))
            .toList();
    int rates = depths.get(0).length;
    double rising =
        IntStream.range(1, rates).filter(i -> depths.get(1)[i] > depths.get(1)[i - 1]).count();
    double dip = depths.get(2)[0] - Arrays.stream(depths.get(2)).min().orElseThrow();
    double ordered =
        IntStream.range(0, rates)
            .filter(i -> depths.get(0)[i] < depths.get(1)[i] && depths.get(1)[i] < depths.get(2)[i])
            .count();
    double[] tbr = paper.tbr().values(point -> point.means().depth());
    double[] ratios =
        IntStream.range(0, rates).mapToDouble(i -> tbr[i] / depths.get(1)[i]).toArray();
    return List.of(
        new Claim(
            "equal_durations",
            "Dominance equals suppression once settled: largest difference (%)",
            0,
            100 * unequal,
            0.1,
            "Over the 30 rates."),
        new Claim(
            "depth_grows_with_rate",
            "Depth grows with rate: steps at which it does (%)",
            100,
            100 * rising / (rates - 1),
            0,
            dip > 0 ? "At a = 3.5 it first dips by " + forPeople(dip, 1) + "." : ""),
        new Claim(
            "depth_grows_with_a",
            "Depth grows with a: rates at which it does (%)",
            100,
            100 * ordered / rates,
            0,
            ""),
        new Claim(
            "tbr_halves_depth",
            "tBR about halves the depth: mean ratio to tCFS",
            0.5,
            mean(ratios),
            0.1,
            "From "
                + forPeople(ratios[0], 2)
                + " at the slowest rate to "
                + forPeople(ratios[rates - 1], 2)
                + " at the fastest. 'About' is taken as within 0.1."));
  }

  private static Claim regimes(RateSeries tcfs) {
    double[] ii = tcfs.shares(Regime.II);
    double[] iii = tcfs.shares(Regime.III);
    double[] iv = tcfs.shares(Regime.IV);
    String entersIi =
        IntStream.range(0, ii.length)
            .filter(i -> ii[i] > 0)
            .mapToObj(i -> "only from " + forPeople(tcfs.ratesDbPerS()[i], 2) + " dB/s up")
            .findFirst()
            .orElse("at no rate");
    return new Claim(
        "regimes",
        "The cycle stays in regimes ii and iii: time there (%)",
        100,
        100 * (mean(ii) + mean(iii)),
        1,
        "Over the 30 rates it spends "
            + forPeople(100 * mean(iii), 2)
            + "% in iii, "
            + forPeople(100 * mean(iv), 2)
            + "% in iv, and enters ii "
            + entersIi
            + ". The target's leftover adaptation puts every breakthrough past the stationary boundary (equation 7), and that is regime iv.");
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
