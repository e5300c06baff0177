package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;

/** The measures that suit a data set, and those that its report leads with. */
final class MeasureSet {
  /** The periods of a state, or of all clear ones. */
  private record Pool(String name, Function<Tally, double[]> durations, Predicate<String> states) {
    static Pool of(String state) {
      return new Pool(state, tally -> tally.durations(state), state::equals);
    }
  }

  private static final Pool CLEAR = new Pool(Measure.CLEAR, Tally::clearDurations, States::isClear);

  private final Tally all;

  /** One participant mostly shows that a measure has a value, and far sooner than all do. */
  private final Tally some;

  private final List<String> states;
  private final List<String> timedOut;
  private final List<String> keys = new ArrayList<>();
  private final List<Measure> suited = new ArrayList<>();

  /**
   * The order is that of the columns of a file, so a new measure goes last.
   *
   * @param timedOut the states that have time-outs
   * @param severalCells whether any participant has trials of more than one kind
   */
  MeasureSet(Level level, List<String> states, List<String> timedOut, boolean severalCells) {
    all = level.pooled();
    some = level.participants().values().stream().findFirst().orElse(all);
    this.states = states;
    this.timedOut = timedOut;
    boolean alternate = states.stream().filter(States::isClear).count() > 1;
    List<Pool> pools = new ArrayList<>(states.stream().map(Pool::of).toList());
    if (alternate && !states.contains(Measure.CLEAR)) {
      pools.add(CLEAR);
    }
    offer(true, Measure.BREAKTHROUGH, Measure.SUPPRESSION, Measure.DEPTH);
    pools.forEach(
        pool -> offer(true, Measure.mean(pool.name(), pool.durations()), median(pool), cv(pool)));
    offer(alternate, Measure.ALTERNATION);
    states.forEach(state -> offer(states.size() > 1, Measure.predominance(state)));
    pools.forEach(pool -> offer(true, geometricMean(pool)));
    for (Pool pool : pools) {
      // Over all of a participant's clear periods it is 1 by definition.
      boolean part = states.stream().filter(States::isClear).anyMatch(pool.states().negate());
      offer(severalCells || part, normalizedMean(pool));
    }
    boolean mixed = states.contains(States.MIXED);
    offer(mixed, Measure.MIXED_SHARE);
    offer(
        alternate && (mixed || all.transitions().returns() > 0),
        Measure.RETURN_SHARE,
        Measure.RETURN_RATE);
    offer(true, Measure.SUCCESSIVE, Measure.SUCCESSIVE_ADJUSTED);
    for (String state : states) {
      offer(timedOut.contains(state), Measure.timeoutShare(state), Measure.meanAtLimit(state));
      if (timedOut.contains(state) && !all.isEmpty()) {
        // A condition may have a median where all trials together have none.
        suited.add(Measure.kaplanMeierMedian(state));
      }
      keys.add(Measure.kaplanMeierMedian(state).key());
    }
    offer(true, Measure.SURVIVAL);
  }

  /** Those that have a value for the data set. */
  List<Measure> suited() {
    return Collections.unmodifiableList(suited);
  }

  /** The keys in a setting. Throws {@link BadInputException} for one that names no measure. */
  List<String> keysIn(String setting) {
    return Stream.of(setting.split(","))
        .map(String::strip)
        .filter(asked -> !asked.isEmpty())
        .map(this::keyNamed)
        .distinct()
        .toList();
  }

  /** Those that were asked for, or else what papers on such data report first. */
  List<Measure> leading(List<String> asked) {
    List<Measure> chosen = withKeys(asked.stream());
    return chosen.isEmpty() ? withKeys(usual().map(Measure::key)) : chosen;
  }

  private Stream<Measure> usual() {
    if (suited.contains(Measure.SURVIVAL)) {
      return Stream.of(Measure.SURVIVAL);
    }
    List<String> clear = states.stream().filter(States::isClear).toList();
    if (clear.size() > 1 && !clear.stream().allMatch(States::isOfTarget)) {
      return Stream.of(
          Measure.meanDuration(Measure.CLEAR), Measure.ALTERNATION, Measure.MIXED_SHARE);
    }
    return Stream.of(
            Stream.of(Measure.DEPTH, Measure.BREAKTHROUGH, Measure.SUPPRESSION),
            clear.stream()
                .flatMap(
                    state ->
                        timedOut.contains(state)
                            ? Stream.of(Measure.meanAtLimit(state), Measure.timeoutShare(state))
                            : Stream.of(Measure.meanDuration(state))),
            Stream.of(Measure.MIXED_SHARE))
        .flatMap(measures -> measures);
  }

  private List<Measure> withKeys(Stream<String> wanted) {
    return wanted.flatMap(key -> suited.stream().filter(each -> each.key().equals(key))).toList();
  }

  private String keyNamed(String asked) {
    return keys.stream()
        .filter(asked::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    KeyRef.to("data.measures").value(asked),
                    "These data have no measure '" + asked + "'.",
                    Spelling.suggest(asked, suited.stream().map(Measure::key).toList())));
  }

  private void offer(boolean suits, Measure... measures) {
    for (Measure measure : measures) {
      keys.add(measure.key());
      if (suits && !(Double.isNaN(measure.of(some)) && Double.isNaN(measure.of(all)))) {
        suited.add(measure);
      }
    }
  }

  private static Measure median(Pool pool) {
    return new Measure(
        pool.name() + "_median_s",
        "median " + Measure.nounOf(pool.name()) + " duration",
        "s",
        tally -> Summary.median(pool.durations().apply(tally)));
  }

  private static Measure cv(Pool pool) {
    return new Measure(
        pool.name() + "_cv",
        "CV of " + Measure.nounOf(pool.name()) + " durations",
        "",
        tally -> Summary.of(pool.durations().apply(tally)).cv());
  }

  private static Measure geometricMean(Pool pool) {
    return new Measure(
        pool.name() + "_geomean_s",
        "geometric mean " + Measure.nounOf(pool.name()) + " duration",
        "s",
        tally -> Summary.geometricMean(pool.durations().apply(tally)));
  }

  private static Measure normalizedMean(Pool pool) {
    return new Measure(
        pool.name() + "_normalized",
        "normalised " + Measure.nounOf(pool.name()) + " duration",
        "",
        tally -> tally.normalizedMean(pool.states()));
  }
}
