package org.rivalry.analytic.minimal;

import java.util.Optional;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * One period by the refined theory, in which population d is dominant and s is silent. It keeps the
 * winner's transient, the adaptation left from the last period and the time that a handover takes.
 */
public final class RefinedPeriod {
  /** About 30,000 years. */
  private static final double NEVER_MS = 1e15;

  /** The state at a switch: the target's drive, both rates, and each population's adaptation. */
  public record Start(double stimulus, double rate, double winnerH, double loserH) {}

  /**
   * @param handoverMs the part of the period after the silent population has escaped
   * @param next the start of the next period, with the roles swapped
   */
  public record End(double ms, double handoverMs, Start next) {}

  private final MinimalEquations p;
  private final double stimulus;
  private final double ramp;
  private final double lambda;
  private final double silentDrive;
  private final double silentRamp;
  private final double silentGain;

  /** E(t) = e0 + slope t + eTransient exp(lambda t), and H(t) alike. */
  private final double slope;

  private final double e0;
  private final double h0;
  private final double eTransient;
  private final double hTransient;
  private final double silentH;

  /** The period that starts as the target (true) or the mask takes over. */
  public RefinedPeriod(MinimalEquations p, boolean target, Start start) {
    this.p = p;
    stimulus = start.stimulus();
    ramp = target ? -p.gamma() : p.gamma();
    silentDrive = target ? p.m() : stimulus;
    silentRamp = target ? 0 : ramp;
    silentGain = target ? p.gM() : p.gS();
    double drive = target ? stimulus : p.m();
    double g = target ? p.gS() : p.gM();
    double b = 1 - p.epsilon();
    double k = b + g;
    lambda = slowEigenvalue(p, g);
    double kappa = 1 / (p.tauH() * (b / p.tauE() + lambda));
    slope = target ? ramp / k : 0;
    e0 = (drive + slope * (g * p.tauH() - p.tauE())) / k;
    h0 = (drive - slope * (p.tauE() + b * p.tauH())) / k;
    double kick = start.rate() - p.a() * start.rate() / (1 + lambda * p.tauE()) - e0;
    // H's amplitude comes first: 1 + lambda tau_H is zero in a population that does not adapt.
    hTransient = (start.winnerH() - h0 + kappa * kick) / (1 + kappa * (1 + lambda * p.tauH()));
    eTransient = hTransient * (1 + lambda * p.tauH());
    silentH = start.loserH() + start.rate() * p.tauE() / (p.tauH() - p.tauE());
  }

  /**
   * Per ms, how a dominant population with adaptation g comes to rest; NaN if it is underdamped.
   */
  public static double slowEigenvalue(MinimalEquations p, double g) {
    double b = 1 - p.epsilon();
    double sum = b / p.tauE() + 1 / p.tauH();
    double product = (b + g) / (p.tauE() * p.tauH());
    return -2 * product / (sum + Math.sqrt(sum * sum - 4 * product));
  }

  /** Empty if the silent population never escapes, or does so before the winner has taken over. */
  public Optional<End> end() {
    double escapeMs = escapeMs();
    double e = winnerRate(escapeMs);
    double r = silentInputSlope(escapeMs);
    if (!(e > 0 && r > 0)) {
      return Optional.empty();
    }
    double mu = p.a() - (1 - p.epsilon());
    double handoverMs = p.tauE() * handover(mu * mu * e / (r * p.tauE())) / mu;
    double ms = escapeMs + handoverMs;
    double exchanged = e * p.tauE() / (2 * mu * p.tauH());
    double winnerH = h0 + slope * ms + hTransient * StrictMath.exp(lambda * ms);
    Start next =
        new Start(stimulus + ramp * ms, e / 2, silentH(ms) + exchanged, winnerH - exchanged);
    return Optional.of(new End(ms, handoverMs, next));
  }

  /** Whether the silent population has a positive input from the start. */
  public boolean escapesAtOnce() {
    return silentInput(0) >= 0;
  }

  /** The root of the silent population's input, by Newton's method within a bracket; or NaN. */
  private double escapeMs() {
    double low = 0;
    double high = p.tauH();
    while (!(silentInput(high) > 0) && high < NEVER_MS) {
      low = high;
      high *= 2;
    }
    if (escapesAtOnce() || high >= NEVER_MS) {
      return Double.NaN;
    }
    double t = low;
    while (high - low > 1e-14 * high) {
      double input = silentInput(t);
      low = input < 0 ? t : low;
      high = input < 0 ? high : t;
      double next = t - input / silentInputSlope(t);
      if (Math.abs(next - t) <= 1e-9 * t) {
        return next;
      }
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  private double winnerRate(double t) {
    return e0 + slope * t + eTransient * StrictMath.exp(lambda * t);
  }

  private double silentH(double t) {
    return silentH * StrictMath.exp(-t / p.tauH());
  }

  private double silentInput(double t) {
    return silentDrive + silentRamp * t - p.a() * winnerRate(t) - silentGain * silentH(t);
  }

  private double silentInputSlope(double t) {
    double winnerSlope = slope + lambda * eTransient * StrictMath.exp(lambda * t);
    return silentRamp - p.a() * winnerSlope + silentGain * silentH(t) / p.tauH();
  }

  /** The positive root of x = ln(1 + x + c), which is -W_{-1}(-exp(-1 - c)) - 1 - c. */
  private static double handover(double c) {
    double x = StrictMath.log1p(c + Math.sqrt(2 * c));
    // The start lies just above the root of a convex function, so Newton's steps cannot stray.
    for (int i = 0; i < 4; i++) {
      x -= (x - StrictMath.log1p(x + c)) * (1 + x + c) / (x + c);
    }
    return x;
  }
}
