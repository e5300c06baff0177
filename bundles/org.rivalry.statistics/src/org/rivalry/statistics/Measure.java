package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;

/**
 * One number that describes some trials, such as a participant's.
 *
 * @param label plain text, which may hold the name of a user's state
 */
public record Measure(String key, String label, ToDoubleFunction<Tally> formula) {
  public static final Measure BREAKTHROUGH =
      new Measure("breakthrough_db", "Breakthrough threshold (dB)", Tally::breakthroughDb);
  public static final Measure SUPPRESSION =
      new Measure("suppression_db", "Suppression threshold (dB)", Tally::suppressionDb);
  public static final Measure DEPTH = new Measure("depth_db", "Depth (dB)", Tally::depthDb);
  public static final Measure ALTERNATION =
      new Measure("alternations_per_min", "Alternations per minute", Tally::alternationsPerMinute);

  /** The name for all states but the mixed one, pooled. */
  public static final String CLEAR = "clear";

  public static Measure meanDuration(String state) {
    return mean(state, tally -> tally.durations(state));
  }

  public static Measure predominance(String state) {
    return new Measure(
        state + "_predominance", "Predominance of " + state, tally -> tally.predominance(state));
  }

  /** The label of the measure with a key, or the key if no measure has it. */
  public static String labelOf(String key) {
    String state = key.replaceFirst("_(mean_s|median_s|cv|predominance)$", "");
    return Stream.concat(
            Stream.of(BREAKTHROUGH, SUPPRESSION, DEPTH, ALTERNATION, predominance(state)),
            ofDurations(state, Tally::clearDurations).stream())
        .filter(measure -> measure.key.equals(key))
        .map(Measure::label)
        .findFirst()
        .orElse(key);
  }

  /** Those that have a value for a data set. */
  static List<Measure> of(List<String> states, Tally all) {
    List<Measure> measures = new ArrayList<>(List.of(BREAKTHROUGH, SUPPRESSION, DEPTH));
    states.forEach(state -> measures.addAll(ofDurations(state, tally -> tally.durations(state))));
    if (states.stream().filter(States::isClear).count() > 1) {
      if (!states.contains(CLEAR)) {
        measures.addAll(ofDurations(CLEAR, Tally::clearDurations));
      }
      measures.add(ALTERNATION);
    }
    if (states.size() > 1) {
      states.forEach(state -> measures.add(predominance(state)));
    }
    return measures.stream().filter(measure -> !Double.isNaN(measure.of(all))).toList();
  }

  public double of(Tally tally) {
    return formula.applyAsDouble(tally);
  }

  private static Measure mean(String name, Function<Tally, double[]> durations) {
    return new Measure(
        name + "_mean_s",
        "Mean " + name + " duration (s)",
        tally -> Summary.of(durations.apply(tally)).mean());
  }

  private static List<Measure> ofDurations(String name, Function<Tally, double[]> durations) {
    return List.of(
        mean(name, durations),
        new Measure(
            name + "_median_s",
            "Median " + name + " duration (s)",
            tally -> Summary.median(durations.apply(tally))),
        new Measure(
            name + "_cv",
            "CV of " + name + " durations",
            tally -> Summary.of(durations.apply(tally)).cv()));
  }
}
