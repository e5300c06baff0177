package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.statistics.Study;

/** Fits that are asked for as in a file. */
public final class Fits {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(FitKeys.SECTION));
  static final String PUBLISHED = "target = { 2.1 = 4.61, 4.2 = 3.45, 6.3 = 3.08 }\n";

  /** The paper's cycle at g_m 1.7 and m 0.8, from an independent integration, at these rates. */
  static final double[] CYCLES_S = {4.619650831, 3.113241001, 2.567354735};

  static final double[] RATES = {2.1, 4.2, 6.3};

  private Fits() {}

  public static Experiment experiment(String text) {
    return FORMAT.read("format = 1\n" + text).orThrow("test");
  }

  static Fitting of(String text) {
    return new Fitting(experiment(text), Optional.empty());
  }

  static Fitting of(String text, List<ReportedTrial> trials) {
    return new Fitting(
        experiment(text),
        Optional.of(Study.of(new DataSet(trials), DataOptions.NONE, Progress.NONE)));
  }

  static FitResult typed(String text) {
    return of(text).estimate(2, Progress.NONE);
  }

  static void assertWarns(FitResult result, String words) {
    assertTrue(
        result.warnings().stream().anyMatch(each -> each.toString().contains(words)),
        result.warnings().toString());
  }
}
