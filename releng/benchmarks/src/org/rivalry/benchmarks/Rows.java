package org.rivalry.benchmarks;

import org.rivalry.common.Numbers;

/** Prints a Markdown table of times, each also in baseline trials. */
final class Rows {
  private final double baselineMs;

  Rows(double baselineMs) {
    this.baselineMs = baselineMs;
    System.out.println("| work | measured | in baseline trials |");
    System.out.println("| --- | --- | --- |");
    time("the C baseline, one trial", baselineMs);
  }

  void time(String work, double ms) {
    print(work, duration(ms), ratio(ms / baselineMs));
  }

  void factor(String work, double factor) {
    print(work, ratio(factor) + " times", "");
  }

  private static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String ratio(double value) {
    return value < 0.1 ? "1/" + Math.round(1 / value) : Numbers.forPeople(value, 3);
  }

  private static String duration(double ms) {
    if (ms < 1) {
      return Numbers.forPeople(1000 * ms, 3) + " µs";
    }
    return ms < 1000 ? Numbers.forPeople(ms, 3) + " ms" : Numbers.forPeople(ms / 1000, 3) + " s";
  }
}
