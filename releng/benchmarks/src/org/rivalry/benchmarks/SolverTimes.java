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
    rows.time("exact 200 s trial", ms.get("exactTrial"));
    rows.time("settled cycle", ms.get("settledCycle"));
    rows.time("theory, one rate", ms.get("theory"));
    rows.time("Euler 200 s trial", ms.get("eulerTrial"));
    rows.time("the same steps with noise", ms.get("noisyTrial"));
    rows.time("noisy 120 s trial by leaps", ms.get("leapTrial"));
    rows.time("100 trials of 20 reports by leaps, with reaction times", ms.get("shortLeapTrials"));
    rows.factor(
        "noisy trials, two cores against one",
        ms.get("noisyTrialsOnOneCore") / ms.get("noisyTrialsOnTwoCores"));
    rows.factor(
        "Euler's steps, a typed model against Java", ms.get("typedEuler") / ms.get("javaEuler"));
    rows.factor(
        "adaptive steps, a typed model against Java",
        ms.get("typedAdaptive") / ms.get("javaAdaptive"));
    rows.factor(
        "Euler's steps, minimal typed against its own tuned loop",
        ms.get("typedMinimal") / ms.get("eulerTrial"));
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
