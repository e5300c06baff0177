package org.rivalry.statistics;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;

/**
 * One number that describes some trials, such as a participant's.
 *
 * @param noun its name within a sentence: plain text, which may hold the name of a user's state
 * @param unit empty if it has none
 */
public record Measure(String key, String noun, String unit, ToDoubleFunction<Tally> formula) {
  public static final Measure BREAKTHROUGH =
      new Measure("breakthrough_db", "breakthrough threshold", "dB", Tally::breakthroughDb);
  public static final Measure SUPPRESSION =
      new Measure("suppression_db", "suppression threshold", "dB", Tally::suppressionDb);
  public static final Measure DEPTH = new Measure("depth_db", "depth", "dB", Tally::depthDb);
  public static final Measure ALTERNATION =
      new Measure(
          "alternations_per_min", "alternation rate", "1/min", Tally::alternationsPerMinute);
  public static final Measure MIXED_SHARE =
      new Measure("mixed_share", "share of mixed time", "", Tally::mixedShare);
  public static final Measure SURVIVAL =
      new Measure("survival", "survival probability", "", Tally::survival);
  static final Measure RETURN_SHARE =
      new Measure(
          "return_share",
          "share of return transitions",
          "",
          tally -> tally.transitions().returnShare());
  static final Measure RETURN_RATE =
      new Measure("returns_per_min", "return rate", "1/min", Tally::returnsPerMinute);
  static final Measure SUCCESSIVE =
      new Measure(
          "successive_r",
          "correlation of successive durations",
          "",
          tally -> tally.transitions().correlation());
  static final Measure SUCCESSIVE_ADJUSTED =
      new Measure(
          "successive_r_adjusted",
          "adjusted correlation of successive durations",
          "",
          tally -> tally.transitions().adjustedCorrelation());

  /** The name for all states but the mixed one, pooled. */
  public static final String CLEAR = "clear";

  /** A state, or {@link #CLEAR}, as it stands before "duration". */
  static String nounOf(String state) {
    return state.equals(CLEAR) ? "percept" : state;
  }

  public static Measure meanDuration(String state) {
    return mean(state, tally -> tally.durations(state));
  }

  public static Measure predominance(String state) {
    return new Measure(
        state + "_predominance",
        "predominance of " + state,
        "",
        tally -> tally.predominance(state));
  }

  public static Measure timeoutShare(String state) {
    return new Measure(
        state + "_timeout_share",
        "share of time-outs" + (state.equals(States.SUPPRESSION) ? "" : " of " + state),
        "",
        tally -> tally.censored(state).timeoutShare());
  }

  public static Measure meanAtLimit(String state) {
    return new Measure(
        state + "_mean_at_limit_s",
        "mean " + state + " duration with time-outs",
        "s",
        tally -> tally.censored(state).meanAtLimit());
  }

  static Measure kaplanMeierMedian(String state) {
    return new Measure(
        state + "_km_median_s",
        "Kaplan-Meier median " + state + " duration",
        "s",
        tally -> tally.censored(state).curve().median().value());
  }

  static Measure mean(String name, Function<Tally, double[]> durations) {
    return new Measure(
        name + "_mean_s",
        "mean " + nounOf(name) + " duration",
        "s",
        tally -> Summary.of(durations.apply(tally)).mean());
  }

  /** Its name over a column or along an axis. */
  public String label() {
    return Wording.capitalised(noun) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** The label where room is short; the unit tells a threshold from a duration. */
  public String heading() {
    return label()
        .replaceFirst(
            " threshold(?= \\(dB)|(?<=dominance|suppression) duration(?= \\(| with time-outs)", "");
  }

  /** Its key in files, and its label for people. */
  public Term cell() {
    return new Term(key, label());
  }

  /** A value within a sentence. */
  public String phrase(double value) {
    return Rounded.quantity(value, unit.replace("1/", "per "));
  }

  public double of(Tally tally) {
    return formula.applyAsDouble(tally);
  }
}
