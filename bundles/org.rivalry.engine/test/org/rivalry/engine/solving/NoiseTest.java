package org.rivalry.engine.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Simulation;

class NoiseTest {
  /** The JDK's SplittableRandom is SplitMix64 too, and its seed is the state. */
  @Test
  void theBitsAreSplitMix64() {
    long seedKey = new SplittableRandom(42).nextLong();
    SplittableRandom expected =
        new SplittableRandom(new SplittableRandom(seedKey).longs(4).toArray()[3]);
    Noise noise = Noise.of(42, 3);
    for (int i = 0; i < 100; i++) {
      assertEquals(expected.nextLong(), noise.next());
    }
  }

  /** Stored results depend on this sequence: it may never change. */
  @Test
  void theNormalSequenceIsPinned() {
    Noise noise = Noise.of(1, 0);
    double sum = 0;
    for (int i = 0; i < 100_000; i++) {
      sum += noise.normal((int) noise.next());
    }
    assertEquals(-0.7042568461607459, sum, 0);
  }

  @Test
  void bothHalvesAreNormalIntoTheTailsAndUnrelated() {
    int pairs = 4_000_000;
    NormalDistribution normal = new NormalDistribution();
    long[] counts = new long[180];
    double[] expected = new double[counts.length];
    Arrays.setAll(
        expected,
        i -> normal.probability(i == 0 ? -99 : (i - 90) / 20.0, i == 179 ? 99 : (i - 89) / 20.0));
    Noise noise = Noise.of(7, 0);
    double product = 0;
    for (int i = 0; i < pairs; i++) {
      long bits = noise.next();
      double[] pair = {noise.normal((int) bits), noise.normal((int) (bits >>> 32))};
      product += pair[0] * pair[1];
      for (double x : pair) {
        counts[(int) Math.max(0, Math.min(179, Math.floor(20 * x) + 90))]++;
      }
    }
    assertTrue(new ChiSquareTest().chiSquareTest(expected, counts) > 0.001);
    assertEquals(0, product / Math.sqrt(pairs), 3.3);
  }

  /** Recorded seeds depend on these. They were computed in Python. */
  @Test
  void branchesArePinned() {
    assertEquals(
        6075795860934361578L, Simulation.DEFAULT.withSeed(1).branch(0).seed().orElseThrow());
    assertEquals(
        1976523955912028033L, Simulation.DEFAULT.withSeed(42).branch(7).seed().orElseThrow());
  }
}
