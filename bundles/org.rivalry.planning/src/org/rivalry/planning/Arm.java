package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;

/**
 * One condition of a study, as the average participant meets it at each rate.
 *
 * @param observersDb the mean depth of each of the plan's observers
 */
public record Arm(
    Key<Condition> side, Setup setup, List<SimulatedTrials> byRate, List<Double> observersDb) {
  public Arm {
    byRate = List.copyOf(byRate);
    observersDb = List.copyOf(observersDb);
  }

  /** Both arms get the same noise, so that equal conditions differ by exactly nothing. */
  static Arm of(
      Experiment experiment, Plan plan, Key<Condition> side, int threads, Progress progress) {
    progress.starting("Simulating the " + side.name() + " condition");
    Condition condition = plan.get(side);
    String whose = "";
    try {
      condition.setupIn(experiment);
      Setup base = new Condition(condition.paradigm(), Map.of()).setupIn(experiment);
      Observer average = Observer.average(plan.observers(), base);
      List<Observer> observers = plan.observers().isEmpty() ? List.of(average) : plan.observers();
      int rates = plan.rates().size();
      double count = observers.size() * rates;
      List<SimulatedTrials> all = new ArrayList<>();
      for (Observer observer : observers) {
        whose = observer.name().isEmpty() ? "" : " for " + observer.name();
        Setup setup = observer.in(condition, base, average);
        for (double rate : plan.rates()) {
          int i = all.size();
          all.add(
              SimulatedTrials.of(
                  setup.withRate(Numbers.tidy(Decibels.gamma(rate))),
                  experiment.simulation().branch(i),
                  plan.get(PlanKeys.REPORTS),
                  observers.size(),
                  threads,
                  progress.part(i / count, (i + 1) / count)));
        }
      }
      return new Arm(
          side,
          average.in(condition, base, average),
          IntStream.range(0, rates)
              .mapToObj(
                  rate ->
                      SimulatedTrials.pooled(
                          IntStream.range(0, observers.size())
                              .mapToObj(i -> all.get(i * rates + rate))
                              .toList()))
              .toList(),
          IntStream.range(0, plan.observers().size())
              .mapToObj(
                  i ->
                      all.subList(i * rates, (i + 1) * rates).stream()
                          .mapToDouble(SimulatedTrials::depthDb)
                          .average()
                          .orElseThrow())
              .toList());
    } catch (BadInputException e) {
      throw new BadInputException(
          e.place(),
          "The " + side.name() + " condition cannot be run" + whose + ". " + e.problem(),
          e.remedy());
    }
  }

  /** The SD of the observers' depths, as a share of their mean. */
  double spread() {
    return Summary.of(observersDb.stream().mapToDouble(each -> each).toArray()).cv();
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
        PlanKeys.TREATMENT,
        setup,
        byRate.stream().map(each -> each.scaled(factor)).toList(),
        observersDb.stream().map(each -> factor * each).toList());
  }

  /** The mean over the rates. */
  public double depthDb() {
    return mean(SimulatedTrials::depthDb);
  }

  /** The variance of that mean, as it is measured with so many trials at each rate. */
  double noiseVariance(int trials) {
    return mean(each -> each.sdDb() * each.sdDb()) / (byRate.size() * trials);
  }

  /**
   * How long it takes, with lost trials run again, for one whose durations are longer by a factor.
   */
  double minutes(Plan plan, double durationFactor) {
    double pause = plan.get(PlanKeys.PAUSE) / 1000;
    return plan.get(PlanKeys.TRIALS)
        * byRate.size()
        * mean(each -> (durationFactor * each.secondsEach() + pause) / each.usable())
        / 60;
  }

  double mean(ToDoubleFunction<SimulatedTrials> value) {
    return byRate.stream().mapToDouble(value).average().orElseThrow();
  }
}
