package org.rivalry.fitting.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.fitting.FitData;
import org.rivalry.fitting.Fits;
import org.rivalry.statistics.Study;

/** Synthetic reports by Euler's method, which the fit does not use, and fits to them. */
final class Studies {
  static final List<Double> RATES = List.of(2.1, 4.2, 6.3);
  private static final Simulation EULER = Simulation.PAPER.withStepMs(0.5).withContrastLimits(true);

  private Studies() {}

  static Setup observer(Paradigm paradigm) {
    return Setup.of(new MinimalModel(), paradigm).with("g_m", 1.6).with("sigma", 0.0004);
  }

  static Setup tracker() {
    return observer(StandardParadigm.TCFS).with("reaction_time", 450);
  }

  /** Four trials of 20 reports at each of three rates. */
  static List<ReportedTrial> tracked(String participant, String condition, Setup setup) {
    return RATES.stream()
        .flatMap(
            rate -> trials(participant, condition, setup, rate, 4, EULER.withReports(20)).stream())
        .toList();
  }

  /** Trials that end by the clock, in a period that is cut. */
  static List<ReportedTrial> timed(Setup setup, double rate, int count, double seconds) {
    return trials("p", "", setup, rate, count, EULER.withDurationMs(1000 * seconds));
  }

  static LikelihoodResult fit(String settings, List<ReportedTrial> trials) {
    return fitting("", settings, trials).run(false, 2, Progress.NONE);
  }

  /**
   * @param top what stands before the fit's section in the file
   */
  static LikelihoodFitting fitting(String top, String settings, List<ReportedTrial> trials) {
    return fitting(top, settings, trials, DataOptions.NONE);
  }

  static LikelihoodFitting fitting(
      String top, String settings, List<ReportedTrial> trials, DataOptions options) {
    return new LikelihoodFitting(
        new FitData(
            Fits.experiment(top + "\n[fit]\nloss = 'likelihood'\n" + settings),
            Optional.of(Study.of(new DataSet(trials), options, Progress.NONE)),
            List.of(),
            List.of()));
  }

  static boolean holds(Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high();
  }

  /** Within twice the 95% interval, which a right fit misses once in ten thousand. */
  static void assertRecovers(double truth, Estimate found, double widest) {
    assertEquals(truth, found.value(), found.high() - found.low(), found.toString());
    assertTrue(found.high() - found.low() < widest, found.toString());
  }

  private static List<ReportedTrial> trials(
      String participant,
      String condition,
      Setup setup,
      double rate,
      int count,
      Simulation simulation) {
    Simulation seeded =
        simulation.withSeed(Math.abs((long) List.of(participant, condition, rate).hashCode()));
    List<ReportedTrial> trials = new ArrayList<>();
    while (trials.size() < count) {
      Trial trial =
          seeded.trial(setup.withRate(Decibels.gamma(rate)), trials.size(), Progress.NONE);
      List<Period> periods = new ArrayList<>();
      double onsetS = 0;
      boolean seen = !setup.paradigm().endsAtBreakthrough();
      for (Switch report : trial.switches()) {
        seen = report.kind() == Switch.Kind.BREAKTHROUGH;
        double contrast =
            rate > 0
                ? Period.linear(Decibels.contrast(report.stimulus(), setup.fullContrast()))
                : Double.NaN;
        periods.add(
            new Period(state(!seen, rate), onsetS, report.timeMs() / 1000, contrast, false));
        onsetS = report.timeMs() / 1000;
      }
      if (trial.endMs() == simulation.durationMs()) {
        periods.add(new Period(state(seen, rate), onsetS, trial.endMs() / 1000, Double.NaN, true));
      }
      trials.add(
          new ReportedTrial(
              participant,
              rate + "-" + trials.size(),
              condition.isEmpty() ? Map.of() : Map.of(ReportedTrial.CONDITION, condition),
              rate > 0 ? rate : Double.NaN,
              periods,
              ContrastTrack.NONE));
    }
    return trials;
  }

  private static String state(boolean seen, double rate) {
    if (rate > 0) {
      return seen ? States.DOMINANCE : States.SUPPRESSION;
    }
    return seen ? "left" : "right";
  }
}
