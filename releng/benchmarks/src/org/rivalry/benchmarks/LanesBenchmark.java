package org.rivalry.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rivalry.engine.solving.Noise;

/**
 * What stepping many trials together would gain, with loops simple enough for the JIT's vector
 * instructions. It records no switches, so it is a bound.
 */
@State(Scope.Thread)
public class LanesBenchmark {
  private static final int LANES = 128;

  /** All lanes together take as many steps as the baseline. */
  private static final int STEPS = 2_000_000 / LANES;

  private static final double K_E = 0.1 / 15;
  private static final double K_H = 0.1 / 1000;
  private static final double RAMP = 4.2e-5 * 0.1;
  private static final double KICK = 0.0005 * Math.sqrt(0.1);

  private final Noise[] noise =
      IntStream.range(0, LANES).mapToObj(lane -> Noise.of(1, lane)).toArray(Noise[]::new);
  private final double[] eM = new double[LANES];
  private final double[] eS = new double[LANES];
  private final double[] hM = new double[LANES];
  private final double[] hS = new double[LANES];
  private final double[] s = new double[LANES];
  private final double[] dM = new double[LANES];
  private final double[] dS = new double[LANES];

  @Benchmark
  public double lanesWithoutNoise() {
    return run(false);
  }

  @Benchmark
  public double lanesWithNoise() {
    return run(true);
  }

  private double run(boolean noisy) {
    for (double[] variable : new double[][] {eM, eS, hM, hS}) {
      Arrays.fill(variable, 0);
    }
    Arrays.fill(s, 1.2);
    for (int step = 0; step < STEPS; step++) {
      drive();
      relax(eM, hM, dM);
      relax(eS, hS, dS);
      if (noisy) {
        kick();
      }
    }
    return Arrays.stream(hS).sum();
  }

  private void drive() {
    for (int i = 0; i < LANES; i++) {
      dM[i] = 0.8 + 0.05 * eM[i] - 3.4 * eS[i] - 1.7 * hM[i];
    }
    for (int i = 0; i < LANES; i++) {
      dS[i] = s[i] + 0.05 * eS[i] - 3.4 * eM[i] - 3 * hS[i];
    }
    // A clamp in place of the sign, which would be a branch.
    for (int i = 0; i < LANES; i++) {
      s[i] += Math.max(-RAMP, Math.min(RAMP, eM[i] - eS[i]));
    }
  }

  private static void relax(double[] e, double[] h, double[] d) {
    for (int i = 0; i < LANES; i++) {
      h[i] += K_H * (e[i] - h[i]);
    }
    for (int i = 0; i < LANES; i++) {
      e[i] += K_E * (Math.max(d[i], 0) - e[i]);
    }
  }

  private void kick() {
    for (int i = 0; i < LANES; i++) {
      long bits = noise[i].next();
      hM[i] += KICK * noise[i].normal((int) bits);
      hS[i] += KICK * noise[i].normal((int) (bits >>> 32));
    }
  }
}
