package org.rivalry.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.rivalry.analytic.minimal.DelayFit;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Model;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.minimal.MinimalEquations;

/** The closed-form theory of durations and depth, and the assumptions under which it holds. */
public final class Theory {
  private static final double SEPARATION = 10;

  /** A neglected transient is worth a caveat above this share of the term it disturbs. */
  private static final double NOTICEABLE = 0.1;

  private Theory() {}

  public static Prediction predict(Setup setup, Delay delay, Progress progress) {
    return overRates(setup, delay, progress).apply(setup.rate());
  }

  /** The prediction at any gamma. A fitted delay is fitted once, here. */
  public static DoubleFunction<Prediction> overRates(Setup setup, Delay delay, Progress progress) {
    DoubleFunction<Prediction> atRate = withoutReactionTime(setup, delay, progress);
    return gamma -> withOmissions(atRate.apply(gamma), setup);
  }

  /**
   * The minimal model's cycle by a theory that goes beyond the paper's and is far nearer the
   * simulation. It needs no delay, and covers a steady contrast too.
   */
  public static Prediction refined(Setup setup) {
    String reason =
        setup.model() instanceof ClosedForm
            ? "The refined theory is one of the model 'minimal' alone."
            : failedAssumption(setup);
    return reason.isEmpty()
        ? withOmissions(new RefinedRecursion(Stationary.of(setup)).settle(), setup)
        : Prediction.notApplicable(reason);
  }

  private static Prediction withOmissions(Prediction prediction, Setup setup) {
    List<String> caveats = new ArrayList<>();
    if (setup.reactionTimeMs() > 0) {
      caveats.add(
          "The theory has no reaction time, which lengthens the periods and adds to the depth.");
    }
    if (MinimalEquations.describe(setup) && MinimalEquations.of(setup).sigma() > 0) {
      caveats.add("The theory leaves out the noise, which shortens the periods.");
    }
    caveats.addAll(prediction.caveats());
    return prediction.applies() ? prediction.withCaveats(caveats) : prediction;
  }

  private static DoubleFunction<Prediction> withoutReactionTime(
      Setup setup, Delay delay, Progress progress) {
    Model model = setup.model();
    if (model instanceof ClosedForm own && setup.hasStandardSchedule()) {
      return gamma ->
          PluginException.blaming(
              "model", model.id(), model, () -> own.predict(setup.withRate(gamma), delay));
    }
    String reason = failedAssumption(setup);
    if (!reason.isEmpty()) {
      return gamma -> Prediction.notApplicable(reason);
    }
    Stationary stationary = Stationary.of(setup);
    double delayMs =
        delay instanceof Delay.Given given
            ? given.ms()
            : delay instanceof Delay.Fitted ? DelayFit.of(setup, progress) : stationary.delayMs();
    return gamma -> at(new Stationary(stationary.p().withGamma(gamma)), delay, delayMs);
  }

  private static Prediction at(Stationary stationary, Delay delay, double delayMs) {
    if (!(stationary.p().gamma() > 0)) {
      return Prediction.notApplicable(
          "The theory needs a changing contrast: gamma must be above zero.");
    }
    if (Double.isNaN(delayMs)) {
      return Prediction.notApplicable(
          "The delay cannot be fitted: trials of 200 s at the paper's rates have too few switches.");
    }
    Prediction prediction = new Recursion(stationary, delayMs).settle();
    return prediction.applies()
        ? prediction.withCaveats(caveats(stationary, delay, prediction))
        : prediction;
  }

  private static String failedAssumption(Setup setup) {
    if (setup.yields() == Schedule.Yield.WAIT) {
      return "The theory describes a settled cycle, and this paradigm ends at the first breakthrough.";
    }
    if (!setup.hasStandardSchedule()) {
      return "The theory describes a target that falls and rises at the rate gamma against a steady mask, and this paradigm has another schedule.";
    }
    if (!MinimalEquations.describe(setup)) {
      return "The model '" + setup.model().id() + "' has no closed-form theory; 'minimal' has one.";
    }
    Stationary stationary = Stationary.of(setup);
    MinimalEquations p = stationary.p();
    if (!p.winnerTakesAll() || p.a() == 0) {
      return "There is no winner: the theory needs inhibition, with a > 1 - epsilon.";
    }
    if (!stationary.dominanceIsSteady()) {
      return "The dominant population bursts or grows, and never comes to rest: the theory needs epsilon < 1 + tau_e / tau_h, and below 1 + g.";
    }
    return p.m() > 0 ? "" : "There is no mask: the theory needs m above zero.";
  }

  private static List<String> caveats(Stationary stationary, Delay delay, Prediction prediction) {
    MinimalEquations p = stationary.p();
    List<String> caveats = new ArrayList<>(0);
    if (p.tauH() < SEPARATION * p.tauE()) {
      caveats.add(
          "Adaptation is less than ten times slower than the rates; the theory assumes it is far slower.");
    }
    double maskLeft =
        p.a() * p.m() * transientLeft(p, stationary.kM(), prediction.suppression().ms());
    double targetLeft =
        prediction.breakthroughThreshold()
            * transientLeft(p, stationary.kS(), prediction.dominance().ms());
    if (Math.max(maskLeft, stationary.kS() * targetLeft) > NOTICEABLE * prediction.depth()) {
      caveats.add(
          "The periods are too short for the dominant population to adapt fully, which the theory assumes.");
    } else if (delay instanceof Delay.ClosedForm
        && p.gS() > 0
        && stationary.kS() * targetLeft > NOTICEABLE * p.gamma() * Math.abs(prediction.delayMs())) {
      caveats.add(
          "The target's transient has not died by the next switch, so the closed-form delay is too long; the fitted one allows for that.");
    }
    if (delay instanceof Delay.Fitted
        && (prediction.delayMs() == DelayFit.SEARCHED_MS.min()
            || prediction.delayMs() == DelayFit.SEARCHED_MS.max())) {
      caveats.add("The fitted delay is at an end of the paper's search, 400 to 1100 ms.");
    }
    return caveats;
  }

  /** What is left of a dominant rate's overshoot after a time, per unit of drive. */
  private static double transientLeft(MinimalEquations p, double k, double timeMs) {
    double leak = Math.max(1 - p.epsilon(), p.tauE() / p.tauH());
    double decayPerMs = Math.min(k / (leak * p.tauH()), (leak / p.tauE() + 1 / p.tauH()) / 2);
    return Math.abs(1 / leak - 1 / k) * Math.exp(-decayPerMs * timeMs);
  }
}
