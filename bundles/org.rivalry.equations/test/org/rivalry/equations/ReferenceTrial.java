package org.rivalry.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The minimal model under a schedule, written out again with nothing of the product's: classical
 * Runge-Kutta steps of 0.02 ms, shortened at edges and, by bisection, at switches.
 */
final class ReferenceTrial {
  private static final double STEP_MS = 0.02;

  /**
   * @param until the report that ends it: 1, -1, or 0 for none
   * @param target of the start and the time
   * @param jumpsEveryMs the target may jump at multiples of this
   */
  record Stage(
      double durationMs,
      int until,
      DoubleBinaryOperator target,
      double jumpsEveryMs,
      double m,
      double a,
      String observe) {}

  final List<Double> reportsMs = new ArrayList<>();
  final List<Double> meanLeads = new ArrayList<>();

  /** E_M, E_S, H_M, H_S, and the integral of the lead. */
  double[] x = new double[5];

  private double nowMs;
  private double dueMs = Double.POSITIVE_INFINITY;
  private int seen;
  private int reported;

  /** With the paper's other values. */
  ReferenceTrial(List<Stage> stages, double reactionMs, double trialMs) {
    double start = 1.2;
    seen = stages.get(0).target.applyAsDouble(start, 0) > stages.get(0).m ? 1 : -1;
    reported = seen;
    for (int i = 0; nowMs < trialMs; i = (i + 1) % stages.size()) {
      if (stages.get(i).until != reported) {
        start = pass(stages.get(i), start, reactionMs, trialMs);
      }
    }
  }

  private double pass(Stage stage, double start, double reactionMs, double trialMs) {
    double beganMs = nowMs;
    double endMs = Math.min(trialMs, beganMs + stage.durationMs);
    DoubleUnaryOperator input = timeMs -> stage.target.applyAsDouble(start, timeMs - beganMs);
    boolean watched = stage.observe.equals("continuous");
    x[4] = 0;
    while (nowMs < endMs && stage.until != reported) {
      double jumpMs =
          beganMs
              + (Math.floor((nowMs - beganMs) / stage.jumpsEveryMs + 1e-9) + 1)
                  * stage.jumpsEveryMs;
      double toMs = Math.min(Math.min(nowMs + STEP_MS, jumpMs), Math.min(endMs, dueMs));
      double[] next = step(stage, input, toMs - nowMs);
      boolean switches = watched && (seen * (x[1] - x[0]) < 0 || seen * (next[1] - next[0]) < 0);
      double lowMs = nowMs;
      for (int i = 0; switches && i < 30; i++) {
        double middleMs = (lowMs + toMs) / 2;
        double[] there = step(stage, input, middleMs - nowMs);
        if (seen * (there[1] - there[0]) < 0) {
          toMs = middleMs;
          next = there;
        } else {
          lowMs = middleMs;
        }
      }
      x = next;
      nowMs = toMs;
      if (switches) {
        seen = -seen;
        dueMs = seen == reported ? Double.POSITIVE_INFINITY : nowMs + reactionMs;
      }
      if (dueMs <= nowMs) {
        reportsMs.add(nowMs);
        reported = seen;
        dueMs = Double.POSITIVE_INFINITY;
      }
    }
    if (stage.observe.equals("once") && beganMs + stage.durationMs <= trialMs) {
      meanLeads.add(x[4] / stage.durationMs);
    }
    return input.applyAsDouble(nowMs - 1e-9);
  }

  private double[] step(Stage stage, DoubleUnaryOperator input, double h) {
    double[] sum = x.clone();
    double[] k = new double[5];
    double[] y = new double[5];
    double[] nodes = {1e-6, 0.5, 0.5, 1 - 1e-6};
    for (int n = 0; n < 4; n++) {
      for (int i = 0; i < 5; i++) {
        y[i] = x[i] + (n == 3 ? h : h / 2) * k[i];
      }
      double s = input.applyAsDouble(nowMs + nodes[n] * h);
      k[0] = (Math.max(stage.m + 0.05 * y[0] - stage.a * y[1] - 1.7 * y[2], 0) - y[0]) / 15;
      k[1] = (Math.max(s + 0.05 * y[1] - stage.a * y[0] - 3 * y[3], 0) - y[1]) / 15;
      k[2] = (y[0] - y[2]) / 1000;
      k[3] = (y[1] - y[3]) / 1000;
      k[4] = y[1] - y[0];
      for (int i = 0; i < 5; i++) {
        sum[i] += h * k[i] / (n == 0 || n == 3 ? 6 : 3);
      }
    }
    return sum;
  }
}
