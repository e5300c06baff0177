package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;

/** One condition of a study, as the average participant meets it at each rate. */
public record Arm(Key<Condition> side, Setup setup, List<SimulatedTrials> byRate) {
  public Arm {
    byRate = List.copyOf(byRate);
  }

  /** Both arms get the same noise, so that equal conditions differ by exactly nothing. */
  static Arm of(
      Experiment experiment, Plan plan, Key<Condition> side, int threads, Progress progress) {
    progress.starting("Simulating the " + side.name() + " condition");
    try {
      Setup setup = plan.get(side).setupIn(experiment);
      List<SimulatedTrials> byRate = new ArrayList<>();
      double count = plan.rates().size();
      for (double rate : plan.rates()) {
        int i = byRate.size();
        byRate.add(
            SimulatedTrials.of(
                setup.withRate(Numbers.tidy(Decibels.gamma(rate))),
                experiment.simulation().branch(i),
                plan.get(PlanKeys.REPORTS),
                threads,
                progress.part(i / count, (i + 1) / count)));
      }
      return new Arm(side, setup, byRate);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.place(), "The " + side.name() + " condition cannot be run. " + e.problem(), e.remedy());
    }
  }

  /** A treatment that makes every depth and duration of this one larger by one factor. */
  Arm deeperBy(double effectDb) {
    double factor = 1 + effectDb / depthDb();
    if (!(factor > 0)) {
      throw new BadInputException(
          "",
          "The control is "
              + Numbers.forPeople(depthDb(), 3)
              + " dB deep, so an effect of "
              + Numbers.forPeople(effectDb)
              + " dB leaves no depth.",
          "Give a smaller effect, or a control that is deeper.");
    }
    return new Arm(
        PlanKeys.TREATMENT, setup, byRate.stream().map(each -> each.scaled(factor)).toList());
  }

  /** The mean over the rates. */
  public double depthDb() {
    return mean(SimulatedTrials::depthDb);
  }

  /** The variance of that mean, as it is measured with so many trials at each rate. */
  double noiseVariance(int trials) {
    return mean(each -> each.sdDb() * each.sdDb()) / (byRate.size() * trials);
  }

  /** How long it takes, with lost trials run again, for one who is some times as slow. */
  double minutes(Plan plan, double slowness) {
    double pause = plan.get(PlanKeys.PAUSE) / 1000;
    return plan.get(PlanKeys.TRIALS)
        * byRate.size()
        * mean(each -> (slowness * each.secondsEach() + pause) / each.usable())
        / 60;
  }

  double mean(ToDoubleFunction<SimulatedTrials> value) {
    return byRate.stream().mapToDouble(value).average().orElseThrow();
  }
}
