package org.rivalry.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelTexts;

/** Wilson's model in Java and as text, through the same solvers. */
@State(Scope.Thread)
public class TypedModelBenchmark {
  private static final Model WILSON = Catalogue.builtIn().model("wilson2003");

  private final Setup java = Setup.of(WILSON, StandardParadigm.TCFS);
  private final Setup typed = asText(WILSON);
  private final Setup minimal = asText(Catalogue.builtIn().model("minimal"));

  private static Setup asText(Model model) {
    return Setup.of(ModelFormat.read(ModelTexts.require(model)).orThrow(""), StandardParadigm.TCFS);
  }

  @Benchmark
  public Object javaEuler() {
    return Simulation.PAPER.trial(java, Progress.NONE);
  }

  @Benchmark
  public Object typedEuler() {
    return Simulation.PAPER.trial(typed, Progress.NONE);
  }

  /** The built-in model has a loop that is tuned by hand, and is timed as {@code eulerTrial}. */
  @Benchmark
  public Object typedMinimal() {
    return Simulation.PAPER.trial(minimal, Progress.NONE);
  }

  @Benchmark
  public Object javaAdaptive() {
    return Simulation.DEFAULT.trial(java, Progress.NONE);
  }

  @Benchmark
  public Object typedAdaptive() {
    return Simulation.DEFAULT.trial(typed, Progress.NONE);
  }
}
