package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;

/**
 * A plan, worked out.
 *
 * @param curve at rising numbers of participants
 */
public record PlannedStudy(PowerAnalysis analysis, List<Point> curve, Simulation simulation) {
  /** How many simulated studies each point of the curve rests on. */
  public static final int SIMULATED_STUDIES = MonteCarloPower.COUNT;

  private static final int LONGEST_CURVE = 1000;
  private static final int CURVE_STEPS = 24;

  /**
   * The chance of a significant result with so many in each condition.
   *
   * @param power by the formula
   * @param simulated the share of simulated studies that reject
   * @param falsePositives the same share when the treatment is replaced by the control
   */
  public record Point(int participants, double power, double simulated, double falsePositives) {}

  public PlannedStudy {
    curve = List.copyOf(curve);
  }

  /**
   * Works out the experiment's plan. The number of threads changes no digit.
   *
   * @throws BadInputException if a condition gives no depth, or nothing varies
   */
  public static PlannedStudy of(Experiment experiment, int threads, Progress progress) {
    Plan asked = Plan.of(experiment);
    Arm control = Arm.of(experiment, asked, PlanKeys.CONTROL, threads, progress.part(0, 0.4));
    Plan plan = asked.measuresSpread() ? asked.with(PlanKeys.SPREAD, control.spread()) : asked;
    Arm treatment =
        plan.assumesEffect()
            ? control.deeperBy(plan.get(PlanKeys.EFFECT))
            : Arm.of(experiment, plan, PlanKeys.TREATMENT, threads, progress.part(0.4, 0.8));
    PowerAnalysis analysis = new PowerAnalysis(plan, control, treatment);
    PowerAnalysis noEffect = new PowerAnalysis(plan, control, control);
    if (noEffect.sdDb() == 0) {
      throw new BadInputException(
          "",
          "With no noise and an effect that is the same in everyone, the scores have no variance, so there is no test to plan.",
          Message.format(
              "Give the model noise, or make %s more than 0.", PlanKeys.EFFECT_SPREAD.ref()));
    }
    progress.starting("Running simulated studies");
    int[] sizes = sizes(analysis);
    Simulation simulation = experiment.simulation();
    double[] simulatedPower =
        new MonteCarloPower(
                analysis, simulation.branch(-1).seed().orElseThrow(), progress.part(0.8, 0.9))
            .rejections(sizes);
    double[] falsePositives =
        new MonteCarloPower(
                noEffect, simulation.branch(-2).seed().orElseThrow(), progress.part(0.9, 1))
            .rejections(sizes);
    return new PlannedStudy(
        analysis,
        IntStream.range(0, sizes.length)
            .mapToObj(
                i ->
                    new Point(
                        sizes[i], analysis.power(sizes[i]), simulatedPower[i], falsePositives[i]))
            .toList(),
        simulation);
  }

  /** Round steps to well past the number needed, that number, and the one the plan asks about. */
  private static int[] sizes(PowerAnalysis analysis) {
    int asked = analysis.plan().get(PlanKeys.PARTICIPANTS);
    int needed = analysis.needed().orElse(asked);
    int last = Math.min(LONGEST_CURVE, Math.max(Math.max(10, asked), 2 * needed));
    int step =
        IntStream.of(1, 2, 5, 10, 20)
            .filter(each -> each * CURVE_STEPS >= last)
            .findFirst()
            .orElse(50);
    return IntStream.concat(
            IntStream.of(2, asked, needed), IntStream.iterate(step, n -> n <= last, n -> n + step))
        .filter(n -> n >= 2 && n <= last)
        .distinct()
        .sorted()
        .toArray();
  }

  public Plan plan() {
    return analysis.plan();
  }

  public List<Arm> arms() {
    return List.of(analysis.control(), analysis.treatment());
  }

  /** The point at the number of participants that the plan asks about. */
  public Point asked() {
    return at(plan().get(PlanKeys.PARTICIPANTS)).orElseThrow();
  }

  Optional<Point> at(int participants) {
    return curve.stream().filter(each -> each.participants() == participants).findFirst();
  }

  /** The standard error of the predicted effect, which comes from a finite number of trials. */
  public double effectErrorDb() {
    if (plan().assumesEffect()) {
      return 0;
    }
    double variance = 0;
    int rates = plan().rates().size();
    for (int i = 0; i < rates; i++) {
      double[] first = analysis.control().byRate().get(i).depthsDb();
      double[] second = analysis.treatment().byRate().get(i).depthsDb();
      // A condition without noise has one trial, which stands for all.
      Summary differences =
          Summary.of(
              IntStream.range(0, Math.max(first.length, second.length))
                  .mapToDouble(k -> second[k % second.length] - first[k % first.length])
                  .toArray());
      variance += differences.n() > 1 ? differences.sd() * differences.sd() / differences.n() : 0;
    }
    return Math.sqrt(variance) / rates;
  }

  /** Names a condition by what sets it apart from the other, with symbols in markup. */
  public String difference(Arm arm) {
    Setup own = arm.setup();
    Setup other =
        (arm.side() == PlanKeys.CONTROL ? analysis.treatment() : analysis.control()).setup();
    List<String> parts = new ArrayList<>();
    if (!own.paradigm().id().equals(other.paradigm().id())) {
      parts.add(own.paradigm().id());
    }
    for (Parameter each : own.adjustableParameters()) {
      if (own.get(each.id()) != other.get(each.id()) && other.constraintOn(each.id()).isEmpty()) {
        parts.add(
            (each.symbol() + " = " + Numbers.forPeople(own.get(each.id())) + " " + each.unit())
                .strip());
      }
    }
    return String.join(", ", parts);
  }

  /** Such as {@code Treatment (a = 3.5)}. */
  public String label(Arm arm) {
    return arm.side().label() + (difference(arm).isEmpty() ? "" : " (" + difference(arm) + ")");
  }
}
