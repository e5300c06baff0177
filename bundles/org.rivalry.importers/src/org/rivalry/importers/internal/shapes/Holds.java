package org.rivalry.importers.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.data.States;
import org.rivalry.data.source.Facts;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.Shape;

/** Checks whether keys were held while a percept lasted, or only tapped when it began. */
final class Holds {
  /** A finger is down for about 0.1 to 0.3 s in a tap, and cannot be for less than the first. */
  private static final double SHORTEST_TAP_S = 0.015;

  private static final double LONGEST_TAP_S = 0.5;
  private static final double SHORTEST_SURE_HOLD_S = 0.7;

  /** Two percepts that were clear for less of the time than this are more likely slow taps. */
  private static final double LEAST_CLEAR_SHARE = 0.25;

  private final boolean oneKey;
  private final Quartiles holds;
  private final Quartiles gaps;
  private final Quartiles shares;
  private final double holdS;

  /**
   * @param presses the rows at which a key goes down
   * @param lengthOf how long each was down
   * @param perSecond how many units of time make a second, given a usual period in them
   */
  private Holds(
      CodedRows table,
      double[] times,
      int[] presses,
      IntToDoubleFunction lengthOf,
      DoubleUnaryOperator perSecond) {
    int[] followed =
        IntStream.range(0, presses.length - 1)
            .filter(
                i ->
                    times[presses[i + 1]] > times[presses[i]]
                        && table.keys().together(presses[i], presses[i + 1]))
            .toArray();
    oneKey =
        IntStream.of(presses).mapToObj(row -> table.codes().at(row).state()).distinct().count()
            == 1;
    IntToDoubleFunction gap = i -> times[presses[i + 1]] - times[presses[i]];
    holds =
        Quartiles.of(IntStream.of(followed).mapToDouble(i -> lengthOf.applyAsDouble(presses[i])));
    gaps = Quartiles.of(IntStream.of(followed).mapToDouble(gap));
    shares =
        Quartiles.of(
            IntStream.of(followed)
                .mapToDouble(i -> lengthOf.applyAsDouble(presses[i]) / gap.applyAsDouble(i)));
    holdS = holds.median() / perSecond.applyAsDouble(gaps.median());
  }

  /** Of rows that each say how long they last. */
  static Holds ofLengths(
      CodedRows table, double[] times, double[] lengths, DoubleUnaryOperator perSecond) {
    IntPredicate clear =
        row -> table.codes().at(row).isReport() && States.isClear(table.codes().at(row).state());
    return new Holds(table, times, first(times, clear), row -> lengths[row], perSecond);
  }

  /**
   * Of rows that are moments: a key is down until its release, or until a row with another state.
   *
   * @param noKey whether a row says that no key is down
   */
  static Holds ofMoments(
      CodedRows table, double[] times, IntPredicate noKey, DoubleUnaryOperator perSecond) {
    Map<String, Integer> down = new HashMap<>();
    Map<Integer, Double> lengths = new TreeMap<>();
    for (int row = 0; row < times.length && lengths.size() < RowTiming.STEPS_LOOKED_AT; row++) {
      Meaning meaning = table.codes().at(row);
      if (!table.keys().continues(row) || times[row] < times[row - 1]) {
        down.clear();
      }
      if (meaning.kind() == Meaning.Kind.STATE && down.containsKey(meaning.state())) {
        continue;
      }
      for (String key : List.copyOf(down.keySet())) {
        if (meaning.kind() == Meaning.Kind.STATE
            || meaning.kind() == Meaning.Kind.RELEASE && key.equals(meaning.state())) {
          int press = down.remove(key);
          lengths.put(press, times[row] - times[press]);
        }
      }
      if (meaning.isReport() && !noKey.test(row) && !Double.isNaN(times[row])) {
        down.putIfAbsent(meaning.state(), row);
      }
    }
    return new Holds(
        table,
        times,
        lengths.keySet().stream().mapToInt(row -> row).toArray(),
        lengths::get,
        perSecond);
  }

  /** The reading in which a press lasts until the next, weighed by how long keys were down. */
  Reading asTaps() {
    return Reading.of(
            Shape.REPORTS, "Each press begins a period, which lasts until the next press.")
        .onlyFor(Facts.Response.TAP)
        .weighing(
            areTaps()
                ? Reading.Weight.FOR
                : shares.median() >= 0.5 ? Reading.Weight.AGAINST : Reading.Weight.OPEN,
            describe());
  }

  /** The reading in which a period ends with its press. */
  Reading asHeld(Shape shape) {
    Reading held =
        shape == Shape.PERIODS
            ? Reading.of(shape, "A period lasts only for its row's duration.")
            : Reading.of(shape, "A period lasts only while its key is held.")
                .onlyFor(Facts.Response.HOLD, Facts.Response.PERIODS);
    return areHeld()
        ? held
        : held.weighing(areTaps() ? Reading.Weight.AGAINST : Reading.Weight.OPEN, describe());
  }

  /** Brief, much alike, and a small part of the time until the next press. */
  boolean areTaps() {
    return !areHeld() && holdS < LONGEST_TAP_S && shares.median() < 0.35 && holds.spread() < 0.9;
  }

  /** Down for most of the time, or for long and as unevenly as percepts last. */
  boolean areHeld() {
    return shares.count() < 2
        || shares.median() >= 0.5
        || holdS >= SHORTEST_SURE_HOLD_S
            && holds.spread() > 0.2
            && (oneKey || shares.median() >= LEAST_CLEAR_SHARE)
        || areInAnotherUnit();
  }

  String describe() {
    if (shares.count() < 2) {
      return "there are too few presses to tell taps from held keys";
    }
    return "a key is down for about %s s, %s%% of the time until the next"
        .formatted(Numbers.forPeople(holdS, 2), Math.round(100 * shares.median()));
  }

  /**
   * Lengths that follow the gaps, or are too short for a finger, are long ones in a larger unit.
   */
  private boolean areInAnotherUnit() {
    return holds.spread() > 0.2 && (holdS < SHORTEST_TAP_S || shares.spread() < gaps.spread() / 10);
  }

  private static int[] first(double[] times, IntPredicate test) {
    return IntStream.range(0, times.length)
        .filter(row -> !Double.isNaN(times[row]))
        .filter(test)
        .limit(RowTiming.STEPS_LOOKED_AT)
        .toArray();
  }
}
