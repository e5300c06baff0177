package org.rivalry.engine.internal.leap;

import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Noise;

/**
 * The state of a trial, and the steps that move it on: the longest leap that is safe, and otherwise
 * a small step of Heun's method for additive noise (Kloeden and Platen 1992, Numerical Solution of
 * Stochastic Differential Equations, 15.1): y = x + h f(x) + w, then x += h (f(x) + f(y)) / 2 + w,
 * with one increment w. Time is a whole number of small steps since its origin.
 *
 * <p>W is the winner and L the loser. Each has a rate e, an adaptation h with its gain g, and an
 * input u with its slope v.
 */
final class LeapStepper {
  /** Until the loser's rate has fallen to this share of the winner's, the drives change fast. */
  private static final double SILENT = 0.1;

  /** Arithmetic on subnormal doubles is very slow, so a silent rate stays above this. */
  private static final double NEGLIGIBLE = 1e-200;

  private final LeapTable table;
  private final double originMs;
  private final double stepMs;
  private final double a;
  private final double epsilon;
  private final double kE;
  private final double kH;
  private final double noiseScale;

  /** Each percept has a stream of its own, so that nearby parameters share much of their noise. */
  private final Noise streams;

  private Noise noise;
  private Leap[] leaps;
  private boolean targetWins;
  private double gW;
  private double gL;
  private double eW;
  private double eL;
  private double hW;
  private double hL;
  private double uW;
  private double uL;
  private double vW;
  private double vL;
  private long steps;

  /** The winner's lead before the last step, and when that step began. */
  private double leadBefore;

  private long stepsBefore;

  LeapStepper(LeapTable table, double[] x, int seen, Noise streams, double originMs) {
    this.originMs = originMs;
    MinimalEquations p = table.p();
    this.table = table;
    this.streams = streams;
    stepMs = table.stepMs();
    a = p.a();
    epsilon = p.epsilon();
    kE = stepMs / p.tauE();
    kH = stepMs / p.tauH();
    noiseScale = p.sigma() * Math.sqrt(stepMs);
    noise = streams.split();
    targetWins = seen > 0;
    leaps = targetWins ? table.ofTarget() : table.ofMask();
    gW = targetWins ? p.gS() : p.gM();
    gL = targetWins ? p.gM() : p.gS();
    eW = x[targetWins ? E_S : E_M];
    eL = x[targetWins ? E_M : E_S];
    hW = x[targetWins ? H_S : H_M];
    hL = x[targetWins ? H_M : H_S];
  }

  /** One that goes on from here with other steps or values. */
  LeapStepper with(LeapTable other) {
    return new LeapStepper(other, state(), winner(), streams, timeMs());
  }

  LeapTable table() {
    return table;
  }

  long steps() {
    return steps;
  }

  double timeMs() {
    return originMs + steps * stepMs;
  }

  /** The number of steps, whole or not, that lead to a time. */
  double stepsAt(double timeMs) {
    return (timeMs - originMs) / stepMs;
  }

  /** 1 for the target, -1 for the mask. */
  int winner() {
    return targetWins ? 1 : -1;
  }

  /** The integral of the target's lead over the last small step, by the trapezoidal rule. */
  double leadIntegral() {
    return winner() * (leadBefore + eW - eL) / 2 * stepMs;
  }

  double stimulus() {
    return targetWins ? uW : uL;
  }

  /** In the order of the model's variables. */
  double[] state() {
    return targetWins ? new double[] {eL, eW, hL, hW} : new double[] {eW, eL, hW, hL};
  }

  boolean hasWinner() {
    return eW > 2 * eL;
  }

  boolean isOvertaken() {
    return eW < eL;
  }

  /** Makes the loser the winner, and returns when the rates crossed within the last step. */
  double swap() {
    double fraction = Math.max(0, leadBefore / (leadBefore + eL - eW));
    double[] were = {gW, eW, hW};
    gW = gL;
    eW = eL;
    hW = hL;
    gL = were[0];
    eL = were[1];
    hL = were[2];
    targetWins = !targetWins;
    leaps = targetWins ? table.ofTarget() : table.ofMask();
    noise = streams.split();
    return originMs + (stepsBefore + fraction * (steps - stepsBefore)) * stepMs;
  }

  /** Sets the stimulus now, and its slope from now on. */
  void follow(double stimulus, double slope) {
    double m = table.p().m();
    uW = targetWins ? stimulus : m;
    uL = targetWins ? m : stimulus;
    vW = targetWins ? slope : 0;
    vL = slope - vW;
  }

  /** Takes one leap or small step, which ends no later than step {@code until}. */
  void step(long until) {
    leadBefore = eW - eL;
    stepsBefore = steps;
    double dW = drive(uW, gW, hW, eW, eL);
    double dL = drive(uL, gL, hL, eL, eW);
    if (dL < 0 && eL < SILENT * eW) {
      int level = 0;
      while (level < leaps.length
          && allows(leaps[level], dW, dL)
          && steps + leaps[level].steps <= until) {
        level++;
      }
      while (--level >= 0) {
        if (tryLeap(leaps[level])) {
          return;
        }
      }
    }
    heun(dW, dL);
  }

  private double drive(double u, double g, double h, double own, double rival) {
    return (u - g * h) + (epsilon * own - a * rival);
  }

  private static boolean allows(Leap leap, double dW, double dL) {
    return -dL > leap.loserMargin && dW > leap.winnerMargin;
  }

  /** Leaps if the drives are as safe in the mean after it. */
  private boolean tryLeap(Leap leap) {
    double nextEW = leap.rate.mean(eW, hW, eL, uW, vW);
    double nextHW = leap.adaptation.mean(eW, hW, eL, uW, vW);
    double nextEL = leap.rateLeft * eL + NEGLIGIBLE;
    double nextHL = leap.adaptationLeft * hL + leap.adaptationPerRate * eL;
    double nextUW = uW + vW * leap.ms;
    double nextUL = uL + vL * leap.ms;
    if (!allows(
        leap,
        drive(nextUW, gW, nextHW, nextEW, nextEL),
        drive(nextUL, gL, nextHL, nextEL, nextEW))) {
      return false;
    }
    long bits = noise.next();
    double shared = noise.normal((int) bits);
    eW = nextEW + (leap.rateSharedSd * shared + leap.rateOwnSd * noise.normal((int) (bits >>> 32)));
    hW = nextHW + leap.adaptationSd * shared;
    eL = nextEL;
    hL = nextHL + leap.loserSd * noise.normal((int) noise.next());
    uW = nextUW;
    uL = nextUL;
    steps += leap.steps;
    return true;
  }

  private void heun(double dW, double dL) {
    long bits = noise.next();
    double noiseW = noiseScale * noise.normal((int) bits);
    double noiseL = noiseScale * noise.normal((int) (bits >>> 32));
    double predictedEW = (1 - kE) * eW + kE / 2 * twiceRectified(dW);
    double predictedEL = (1 - kE) * eL + kE / 2 * twiceRectified(dL);
    double predictedHW = (hW + noiseW) + kH * (eW - hW);
    double predictedHL = (hL + noiseL) + kH * (eL - hL);
    uW += vW * stepMs;
    uL += vL * stepMs;
    double laterW = drive(uW, gW, predictedHW, predictedEW, predictedEL);
    double laterL = drive(uL, gL, predictedHL, predictedEL, predictedEW);
    hW = (hW + noiseW + predictedHW + kH * (predictedEW - predictedHW)) / 2;
    hL = (hL + noiseL + predictedHL + kH * (predictedEL - predictedHL)) / 2;
    eW = (eW + (1 - kE) * predictedEW) / 2 + kE / 4 * twiceRectified(laterW);
    eL = (eL + NEGLIGIBLE + (1 - kE) * predictedEL) / 2 + kE / 4 * twiceRectified(laterL);
    steps++;
  }

  /** Near a switch a branch here could not be predicted. */
  private static double twiceRectified(double drive) {
    return drive + Math.abs(drive);
  }
}
