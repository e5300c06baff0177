package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.explore.axes.Curve;

/**
 * The minimal model's two rates at one moment of a trial, with adaptation and contrast frozen. The
 * mask's rate is x and the target's y.
 *
 * @param trail the path over the cycle that leads up to the moment
 * @param extent the greatest rate to show, which stays the same through a trial
 */
public record PhasePlane(MinimalEquations p, Snapshot now, Trace trail, double extent) {
  /** A point where both rates rest. */
  public record Equilibrium(double eM, double eS, boolean stable) {}

  /** Throws {@link BadInputException} for any other model. */
  public static PhasePlane of(Trial trial, double timeMs) {
    if (!MinimalEquations.describe(trial.setup())) {
      throw new BadInputException(
          "",
          "The model '" + trial.setup().model().id() + "' has no closed-form nullclines.",
          "Use the model 'minimal'.");
    }
    MinimalEquations p = MinimalEquations.of(trial.setup());
    double atMs = new Range(0, trial.endMs()).clamp(timeMs);
    List<Switch> past =
        trial.perceptSwitches().stream().filter(each -> each.timeMs() < atMs).toList();
    double fromMs =
        past.size() < 3
            ? 0
            : (past.get(past.size() - 3).timeMs() + past.get(past.size() - 2).timeMs()) / 2;
    double peak =
        Trace.lastCycle(trial).samples().stream()
            .mapToDouble(
                each ->
                    Math.max(
                        each.state()[MinimalEquations.E_M], each.state()[MinimalEquations.E_S]))
            .max()
            .orElse(0);
    return new PhasePlane(
        p, trial.at(atMs), Trace.between(trial, fromMs, atMs), peak > 0 ? 1.15 * peak : 1);
  }

  /** Where a population's rate does not change. */
  public Curve nullcline(Population population) {
    double input = input(population);
    double leak = 1 - p.epsilon();
    double far = 10 * extent;
    Curve own;
    if (p.a() > 0) {
      // Silent once the rival's rate cancels the input; active on a straight line from there.
      own =
          Curve.through(
              0, Math.max(far, input / p.a()), 0, input / p.a(), far, (input - leak * far) / p.a());
    } else {
      double rate = leak > 0 ? Math.max(0, input) / leak : Double.NaN;
      own = Curve.through(rate, 0, rate, far);
    }
    return population == Population.MASK ? own : new Curve(own.y(), own.x());
  }

  public List<Equilibrium> equilibria() {
    double mask = input(Population.MASK);
    double target = input(Population.TARGET);
    double leak = 1 - p.epsilon();
    double determinant = leak * leak - p.a() * p.a();
    List<Equilibrium> equilibria = new ArrayList<>();
    if (mask <= 0 && target <= 0) {
      equilibria.add(new Equilibrium(0, 0, true));
    }
    if (mask / leak > 0 && target <= p.a() * mask / leak) {
      equilibria.add(new Equilibrium(mask / leak, 0, leak > 0));
    }
    if (target / leak > 0 && mask <= p.a() * target / leak) {
      equilibria.add(new Equilibrium(0, target / leak, leak > 0));
    }
    double eM = (leak * mask - p.a() * target) / determinant;
    double eS = (leak * target - p.a() * mask) / determinant;
    if (eM > 0 && eS > 0) {
      equilibria.add(new Equilibrium(eM, eS, !p.winnerTakesAll()));
    }
    equilibria.removeIf(each -> !Double.isFinite(each.eM() + each.eS()));
    return equilibria;
  }

  /** A population's drive, less what the two rates add to it. */
  private double input(Population population) {
    double[] frozen = now.state().clone();
    frozen[MinimalEquations.E_M] = 0;
    frozen[MinimalEquations.E_S] = 0;
    return p.drive(population, frozen, now.stimulus());
  }
}
