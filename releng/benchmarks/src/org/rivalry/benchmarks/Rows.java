package org.rivalry.benchmarks;

import org.rivalry.common.Numbers;

/** Prints a Markdown table of times, each also in baseline trials and against its target. */
final class Rows {
  private final double baselineMs;

  Rows(double baselineMs) {
    this.baselineMs = baselineMs;
    System.out.println("| work | measured | in baseline trials | target |");
    System.out.println("| --- | --- | --- | --- |");
    time("the C baseline, one trial", baselineMs);
  }

  void time(String work, double ms) {
    print(work, duration(ms), ratio(ms / baselineMs), "");
  }

  void withinTrials(String work, double ms, double trials) {
    print(
        work,
        duration(ms),
        ratio(ms / baselineMs),
        ratio(trials) + mark(ms <= trials * baselineMs));
  }

  void withinMs(String work, double ms, double mostMs) {
    print(work, duration(ms), "", duration(mostMs) + mark(ms <= mostMs));
  }

  void atLeast(String work, double factor, double least) {
    print(work, ratio(factor) + " times", "", ratio(least) + " or more" + mark(factor >= least));
  }

  void atMost(String work, double factor, double most) {
    print(work, ratio(factor) + " times", "", ratio(most) + " or less" + mark(factor <= most));
  }

  private static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String mark(boolean met) {
    return met ? "" : ", **missed**";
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
