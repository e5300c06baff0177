package org.rivalry.engine.internal.leap;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * The exact transition density of one long step while one population, the winner, is active and the
 * loser is silent. The equations are linear then, so the state after it is normal, as that of any
 * Ornstein-Uhlenbeck process is (Gillespie 1996). Its mean map M and covariance C come from an
 * infinitesimal step by doubling: M becomes M M, and C becomes C + M C M^T.
 */
final class Leap {
  /** A drive must lie this many of its standard deviations from zero. At 2, means are 0.4% long. */
  private static final double MARGIN = 3;

  /** The shortest leap is built from an Euler step this many halvings shorter. */
  private static final int HALVINGS = 20;

  /** Its length in small steps. */
  final long steps;

  final double ms;

  /** The mean of the winner's rate, and of its adaptation. */
  final Row rate;

  final Row adaptation;

  /**
   * The share that is left of the loser's rate, and of its adaptation; and what one adds to the
   * other.
   */
  final double rateLeft;

  final double adaptationLeft;
  final double adaptationPerRate;

  /** The Cholesky factor of the noise in the winner's adaptation and rate, and the loser's SD. */
  final double adaptationSd;

  final double rateSharedSd;
  final double rateOwnSd;
  final double loserSd;

  /** How far from zero the two net drives must stay. */
  final double winnerMargin;

  final double loserMargin;

  private Leap(
      long steps, Transition transition, MinimalEquations p, double gWinner, double gLoser) {
    this.steps = steps;
    ms = transition.ms;
    rate = transition.rate;
    adaptation = transition.adaptation;
    rateLeft = transition.rateLeft;
    adaptationLeft = transition.adaptationLeft;
    adaptationPerRate = transition.adaptationPerRate;
    double unitSd = Math.sqrt(transition.hh);
    adaptationSd = p.sigma() * unitSd;
    rateSharedSd = p.sigma() * transition.eh / unitSd;
    rateOwnSd =
        p.sigma()
            * Math.sqrt(Math.max(0, transition.ee - transition.eh * transition.eh / transition.hh));
    loserSd = p.sigma() * Math.sqrt(transition.loser);
    Row drive = new Row(p.epsilon(), -gWinner, 0, 0, 0);
    winnerMargin = MARGIN * p.sigma() * Math.sqrt(transition.covariance(drive, drive));
    loserMargin =
        MARGIN
            * p.sigma()
            * Math.sqrt(p.a() * p.a() * transition.ee + gLoser * gLoser * transition.loser);
  }

  /** The leaps of 2, 4, 8 ... small steps for a winner and a loser with these adaptations. */
  static Leap[] doubling(MinimalEquations p, double gWinner, double gLoser, double stepMs) {
    Transition transition = Transition.euler(p, gWinner, stepMs / (1 << HALVINGS));
    for (int i = 0; i <= HALVINGS; i++) {
      transition = transition.twice();
    }
    List<Leap> leaps = new ArrayList<>();
    double longestMs = longestMs(p, gWinner);
    for (long steps = 2; transition.ms <= longestMs; steps *= 2) {
      leaps.add(new Leap(steps, transition, p, gWinner, gLoser));
      transition = transition.twice();
    }
    return leaps.toArray(Leap[]::new);
  }

  /**
   * Only a leap's two ends are checked, so it must be too short for the winner to adapt much, or to
   * swing out and back.
   */
  private static double longestMs(MinimalEquations p, double g) {
    double damping = (1 - p.epsilon()) / p.tauE() + 1 / p.tauH();
    double stiffness = (1 + g - p.epsilon()) / (p.tauE() * p.tauH());
    double slowest = Math.min(stiffness / damping, Math.sqrt(stiffness));
    return Math.min(1.1 / slowest, p.tauH() / 2);
  }

  /**
   * A mean's weights on the winner's rate, its adaptation, the loser's rate, the input and its
   * slope.
   */
  record Row(double e, double h, double loser, double input, double slope) {
    double mean(double eNow, double hNow, double loserNow, double inputNow, double slopeNow) {
      return (e * eNow + h * hNow) + (loser * loserNow + (input * inputNow + slope * slopeNow));
    }
  }

  /** The means, and the covariances for a sigma of 1: the winner's three, and the loser's one. */
  private record Transition(
      double ms,
      Row rate,
      Row adaptation,
      double rateLeft,
      double adaptationLeft,
      double adaptationPerRate,
      double ee,
      double eh,
      double hh,
      double loser) {
    static Transition euler(MinimalEquations p, double g, double ms) {
      double kE = ms / p.tauE();
      double kH = ms / p.tauH();
      Row rate = new Row(1 + kE * (p.epsilon() - 1), -kE * g, -kE * p.a(), kE, 0);
      return new Transition(
          ms, rate, new Row(kH, 1 - kH, 0, 0, 0), 1 - kE, 1 - kH, kH, 0, 0, ms, ms);
    }

    Transition twice() {
      return new Transition(
          2 * ms,
          after(rate),
          after(adaptation),
          rateLeft * rateLeft,
          adaptationLeft * adaptationLeft,
          adaptationPerRate * (adaptationLeft + rateLeft),
          ee + covariance(rate, rate),
          eh + covariance(rate, adaptation),
          hh + covariance(adaptation, adaptation),
          loser * (1 + adaptationLeft * adaptationLeft));
    }

    /** A row applied to the state that this step leaves. */
    private Row after(Row row) {
      return new Row(
          row.e * rate.e + row.h * adaptation.e,
          row.e * rate.h + row.h * adaptation.h,
          row.e * rate.loser + row.h * adaptation.loser + row.loser * rateLeft,
          row.e * rate.input + row.h * adaptation.input + row.input,
          row.e * rate.slope + row.h * adaptation.slope + row.input * ms + row.slope);
    }

    double covariance(Row one, Row other) {
      return one.e * other.e * ee + (one.e * other.h + one.h * other.e) * eh + one.h * other.h * hh;
    }
  }
}
