package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.minimal.MinimalEquations;

class ExactTrialTest {
  private static Trial run(Setup setup, double durationMs) {
    return Simulation.DEFAULT.withDurationMs(durationMs).trial(setup, Progress.NONE);
  }

  /** Expected values are from DOP853 at a tolerance of 1e-13, in another program. */
  @ParameterizedTest
  @CsvSource({
    "15, 1000, 1.2, 3.4, 1.7, 2.1e-05, 11, 12182.8479814, 58226.0053479, 0.937975294528",
    "15, 1000, 1.2, 3.4, 1.7, 4.2e-05, 18, 5736.24497077, 58518.640125, 1.06209370651",
    "15, 1000, 1.2, 3.4, 1.7, 6.3e-05, 23, 3587.35973901, 59977.4493414, 0.926296143025",
    "15, 1000, 1.2, 3.4, 3, 4.2e-05, 37, 5736.48082987, 58756.6005966, 0.781328752605",
    "15, 1000, 1.2, 3.5, 1.7, 2.1e-05, 7, 13445.454366, 53883.7239373, 0.916928632249",
    "15, 1000, 0.5, 3.4, 1.7, 4.2e-05, 16, 12583.4523919, 58974.5517139, 0.931337452487",
    "40, 400, 1.2, 3.4, 1.7, 4.2e-05, 23, 6265.85815547, 58245.8568546, 0.934685739157",
  })
  void switchesMatchTheReference(ArgumentsAccessor row) {
    Setup setup = Setups.TCFS;
    List<String> ids = List.of("tau_e", "tau_h", "s0", "a", "g_m", "gamma");
    for (int i = 0; i < ids.size(); i++) {
      setup = setup.with(ids.get(i), row.getDouble(i));
    }
    List<Switch> switches = run(setup, 60_000).switches();
    assertEquals(row.getInteger(6), switches.size());
    assertEquals(row.getDouble(7), switches.get(0).timeMs(), 1e-5);
    assertEquals(row.getDouble(8), switches.get(switches.size() - 1).timeMs(), 1e-5);
    assertEquals(row.getDouble(9), switches.get(switches.size() - 1).stimulus(), 1e-9);
  }

  @Property(seed = "1", tries = 40)
  void agreesWithDormandPrince(@ForAll long seed) {
    assertAgrees(Setups.random(seed), 15_000, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tcfs tau_e=200 tau_h=200", // every eigenvalue of a silent population is the same
        "tcfs epsilon=0 g_s=0 g_m=0 gamma=5e-4", // the dominant rate's eigenvalue is -1/tau_E
        "tcfs epsilon=0 tau_e=10 tau_h=90 g_s=1.7777777777777777", // critical damping
        "tcfs epsilon=1 g_m=0.5" // no leak
      })
  void degenerateSystemsNeedNoCare(String setup) {
    assertAgrees(Setups.parse(setup), 12_000, 2);
  }

  /**
   * The dominant population rings, and in one trough the mask's drive is positive for a moment. If
   * that moment is missed, E_M only decays through it.
   */
  @Test
  void aBriefExcursionIsNotMissed() {
    Setup ringing = Setups.parse("cfs epsilon=0.9 tau_e=50 tau_h=100 g_s=3 a=3 s0=1");
    double grazing = 0.01;
    double winning = 0.95;
    for (int i = 0; i < 40; i++) {
      double m = (grazing + winning) / 2;
      boolean excursion = leastMaskMargin(run(ringing.with("m", m), 1000)) < 0;
      winning = excursion ? m : winning;
      grazing = excursion ? grazing : m;
    }
    Setup setup = ringing.with("m", winning + 1e-6);
    Trial trial = run(setup, 1000);
    double[] timesMs = new Range(100, 600).spaced(50_001);
    MinimalEquations p = MinimalEquations.of(setup);
    List<Snapshot> active =
        trial.at(timesMs).stream()
            .filter(s -> p.drive(Population.MASK, s.state(), s.stimulus()) > 0)
            .toList();
    double spanMs = active.get(active.size() - 1).timeMs() - active.get(0).timeMs();
    assertTrue(spanMs < 1, "the excursion lasts " + spanMs);
    double decayed = active.get(0).state()[0] * Math.exp(-spanMs / p.tauE());
    double gained = active.get(active.size() - 1).state()[0] - decayed;
    // A parabolic bump of this height and width, integrated by the rate equation.
    double peak =
        active.stream()
            .mapToDouble(s -> p.drive(Population.MASK, s.state(), s.stimulus()))
            .max()
            .orElseThrow();
    assertEquals(1, gained / (2 * peak * spanMs / 3 / p.tauE()), 0.1);
  }

  @Test
  void burstingGivesAPatternOfFour() {
    List<Switch> switches = run(Setups.parse("tcfs epsilon=1.2"), 200_000).switches();
    double[] lastMs =
        IntStream.range(switches.size() - 4, switches.size())
            .mapToDouble(i -> switches.get(i).timeMs() - switches.get(i - 1).timeMs())
            .toArray();
    assertArrayEquals(new double[] {969, 811, 811, 969}, lastMs, 0.5);
  }

  private static double leastMaskMargin(Trial trial) {
    MinimalEquations p = MinimalEquations.of(trial.setup());
    return trial.at(new Range(100, 600).spaced(5001)).stream()
        .mapToDouble(s -> -p.drive(Population.MASK, s.state(), s.stimulus()))
        .min()
        .orElseThrow();
  }

  @Property(seed = "2", tries = 100)
  void scalingTheDrivesLeavesEveryTimeUnchanged(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 100) double factor) {
    Setup setup = Setups.random(seed);
    Setup scaled =
        setup
            .with("m", factor * setup.get("m"))
            .with("s0", factor * setup.get("s0"))
            .withRate(factor * setup.rate());
    List<Switch> plain = run(setup, 30_000).switches();
    List<Switch> switches = run(scaled, 30_000).switches();
    assertEquals(plain.size(), switches.size());
    for (int i = 0; i < plain.size(); i++) {
      assertEquals(plain.get(i).timeMs(), switches.get(i).timeMs(), 1e-6);
      assertEquals(plain.get(i).stimulus(), switches.get(i).stimulus() / factor, 1e-9);
    }
  }

  private static void assertAgrees(Setup setup, double durationMs, double checkEveryMs) {
    DormandPrince expected = new DormandPrince(setup, durationMs, checkEveryMs);
    Trial trial = run(setup, durationMs);
    assertArrayEquals(
        expected.switchTimesMs.stream().mapToDouble(t -> t).toArray(),
        trial.switches().stream().mapToDouble(Switch::timeMs).toArray(),
        1e-5,
        setup.toString());
    assertArrayEquals(
        Arrays.copyOf(expected.state, 4), trial.at(durationMs).state(), 1e-7, setup.toString());
  }
}
