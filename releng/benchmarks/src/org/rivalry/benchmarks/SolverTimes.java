package org.rivalry.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks. */
final class SolverTimes {
  private SolverTimes() {}

  static void print(Rows rows) throws RunnerException {
    Map<String, Double> ms = meansMs();
    rows.withinTrials("exact 200 s trial", ms.get("exactTrial"), 1.0 / 50);
    rows.withinTrials("settled cycle", ms.get("settledCycle"), 1.0 / 300);
    rows.withinTrials("theory, one rate", ms.get("theory"), 1.0 / 2000);
    rows.withinTrials("Euler 200 s trial", ms.get("eulerTrial"), 1.25);
    rows.withinTrials("the same steps with noise", ms.get("noisyTrial"), 1.5);
    rows.withinTrials("noisy 120 s trial by leaps", ms.get("leapTrial"), 1.0 / 40);
    rows.time("100 trials of 20 reports by leaps, with reaction times", ms.get("shortLeapTrials"));
    rows.atLeast(
        "noisy trials, two cores against one",
        ms.get("noisyTrialsOnOneCore") / ms.get("noisyTrialsOnTwoCores"),
        1.8);
    rows.atMost(
        "Euler's steps, a typed model against Java",
        ms.get("typedEuler") / ms.get("javaEuler"),
        1.3);
    rows.atMost(
        "adaptive steps, a typed model against Java",
        ms.get("typedAdaptive") / ms.get("javaAdaptive"),
        1.3);
    rows.atMost(
        "Euler's steps, minimal typed against its own tuned loop",
        ms.get("typedMinimal") / ms.get("eulerTrial"),
        1.3);
    rows.time("the same steps in 128 lanes, without noise", ms.get("lanesWithoutNoise"));
    rows.time("the same steps in 128 lanes, with noise", ms.get("lanesWithNoise"));
  }

  private static Map<String, Double> meansMs() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(3)
        .jvmArgs("-XX:+UseParallelGC", "-Xmx512m")
        .warmupIterations(3)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(3)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Map<String, Double> means = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      means.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    return means;
  }
}
