package org.rivalry.explore.levelt;

import static org.rivalry.common.Numbers.forPeople;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.explore.levelt.Proposition.Verdict;

/**
 * Reads the propositions off the two sweeps. A change counts above 1% and three standard errors.
 */
final class Criteria {
  static final int FEWEST_STRENGTHS = 4;

  private static final double LEAST_CHANGE = 0.01;
  private static final double STANDARD_ERRORS = 3;

  private Criteria() {}

  /** The first three, from a sweep of the target's drive whose middle is the mask's. */
  static List<Proposition> unequal(List<Alternation> sweep) {
    if (!sweep.stream().allMatch(Alternation::alternates)) {
      return IntStream.rangeClosed(1, 3)
          .mapToObj(
              number ->
                  new Proposition(
                      number,
                      Verdict.NOT_TESTABLE,
                      "The percept does not alternate in a simple cycle on both sides of equal drives."))
          .toList();
    }
    int middle = sweep.size() / 2;
    Alternation weak = sweep.get(0);
    Alternation equal = sweep.get(middle);
    Alternation strong = sweep.get(sweep.size() - 1);
    double[] gainsMs = {strong.targetMs() - equal.targetMs(), weak.maskMs() - equal.maskMs()};
    double[] othersMs = {strong.maskMs() - equal.maskMs(), weak.targetMs() - equal.targetMs()};
    double marginMs = margin(equal, equal) * equal.targetMs();
    List<Alternation> weakening = new ArrayList<>(sweep.subList(middle, sweep.size()));
    Collections.reverse(weakening);
    return List.of(
        new Proposition(
            1,
            Verdict.of(rises(sweep, Alternation::predominance)),
            "As the second image's drive goes from "
                + forPeople(weak.targetDrive(), 3)
                + " to "
                + forPeople(strong.targetDrive(), 3)
                + ", its predominance goes from "
                + forPeople(100 * weak.predominance(), 2)
                + "% to "
                + forPeople(100 * strong.predominance(), 2)
                + "%."),
        new Proposition(
            2,
            Verdict.of(
                IntStream.range(0, 2).allMatch(i -> gainsMs[i] > Math.abs(othersMs[i]) + marginMs)),
            "With the second image stronger, its periods change by "
                + change(gainsMs[0])
                + " and the first image's by "
                + change(othersMs[0])
                + "; with the first image stronger, its periods by "
                + change(gainsMs[1])
                + " and the second image's by "
                + change(othersMs[1])
                + "."),
        new Proposition(
            3,
            Verdict.of(
                rises(sweep.subList(0, middle + 1), Alternation::switchesPerMinute)
                    && rises(weakening, Alternation::switchesPerMinute)),
            "Alternations per minute: "
                + rate(equal)
                + " at equal drives, "
                + rate(weak)
                + " with the first image stronger, "
                + rate(strong)
                + " with the second image stronger."));
  }

  /**
   * The fourth, from a sweep of both drives. A slowing in the weaker half is taken as near
   * threshold.
   */
  static Proposition joint(List<Alternation> all) {
    List<Alternation> sweep = all.stream().filter(Alternation::alternates).toList();
    if (sweep.size() < FEWEST_STRENGTHS) {
      return new Proposition(
          4,
          Verdict.NOT_TESTABLE,
          "The percept alternates at fewer than four of the strengths tried.");
    }
    List<Alternation> weakerHalf = sweep.subList(0, (sweep.size() + 1) / 2);
    Alternation slowest =
        Collections.min(weakerHalf, Comparator.comparingDouble(Alternation::switchesPerMinute));
    boolean slows = rises(List.of(slowest, sweep.get(0)), Alternation::switchesPerMinute);
    List<Alternation> beyond = sweep.subList(slows ? sweep.indexOf(slowest) : 0, sweep.size());
    boolean met = rises(beyond, Alternation::switchesPerMinute);
    Alternation first = (met ? beyond : sweep).get(0);
    Alternation last = beyond.get(beyond.size() - 1);
    return new Proposition(
        4,
        Verdict.of(met),
        "As both drives go from "
            + forPeople(first.maskDrive(), 3)
            + " to "
            + forPeople(last.maskDrive(), 3)
            + ", alternations per minute "
            + (rate(first).equals(rate(last)) ? "stay at " : "go from " + rate(first) + " to ")
            + rate(last)
            + "."
            + (met && slows ? " Below that, near threshold, strength slows alternation." : ""));
  }

  /** Whether a value ends clearly higher than it starts, and never clearly falls on the way. */
  private static boolean rises(List<Alternation> sweep, ToDoubleFunction<Alternation> value) {
    BiPredicate<Alternation, Alternation> above =
        (one, other) ->
            value.applyAsDouble(one) > (1 + margin(one, other)) * value.applyAsDouble(other);
    return above.test(sweep.get(sweep.size() - 1), sweep.get(0))
        && IntStream.range(1, sweep.size())
            .noneMatch(i -> above.test(sweep.get(i - 1), sweep.get(i)));
  }

  private static double margin(Alternation one, Alternation other) {
    return Math.max(LEAST_CHANGE, STANDARD_ERRORS * Math.hypot(one.error(), other.error()));
  }

  private static String change(double ms) {
    return (ms > 0 ? "+" : "") + forPeople(ms / 1000, 2) + " s";
  }

  private static String rate(Alternation point) {
    return forPeople(point.switchesPerMinute(), 3);
  }
}
