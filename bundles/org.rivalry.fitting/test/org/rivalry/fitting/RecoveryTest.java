package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;

/** Synthetic participants, whose mean durations are those of known parameters. */
class RecoveryTest {
  private static final double[] TRUTH = {1.7, 1000};
  private static final String FREE = "[fit]\nfree = ['g_m', 'tau_h']\n";

  @Test
  void theGroupsValuesAreFound() {
    Fitted group = Fits.of(FREE, study(17, 1)).estimate(2, Progress.NONE).own().group();
    assertTrue(group.sample().basis().endsWith("the participants."));
    assertEquals(TRUTH[0], group.values()[0], 0.03);
    assertEquals(TRUTH[1], group.values()[1], 80);
    for (int i = 0; i < TRUTH.length; i++) {
      Estimate found = group.estimates().get(i);
      assertTrue(
          found.low() < TRUTH[i]
              && TRUTH[i] < found.high()
              && found.high() - found.low() < 0.2 * TRUTH[i],
          found.toString());
    }
  }

  /** The share that covers has a standard error of 0.02 in 120 participants. */
  @Test
  void theIntervalsCoverAtAboutTheirStatedRate() {
    List<Fitted> fits =
        Fits.of(
                FREE + "by = 'participant'\nresamples = 60\nstarts = 1\nloss = 'squared'",
                study(120, 2))
            .estimate(2, Progress.NONE)
            .own()
            .parts();
    assertEquals(120, fits.size());
    for (int i = 0; i < TRUTH.length; i++) {
      int index = i;
      double covered =
          fits.stream()
                  .map(each -> each.estimates().get(index))
                  .filter(each -> each.low() <= TRUTH[index] && TRUTH[index] <= each.high())
                  .count()
              / 120.0;
      assertEquals(0.95, covered, 0.045);
      assertEquals(
          TRUTH[i],
          Summary.median(
              fits.stream().mapToDouble(each -> each.values()[index]).sorted().toArray()),
          0.03 * TRUTH[i]);
    }
  }

  @Test
  void eachConditionHasItsOwnValues() {
    // Tracking rivalry is g_m = 3, and has these cycles in an independent integration.
    Random random = new Random(3);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      trials.add(
          trial("p", 2.1, Fits.CYCLES_S[0], random).withLabels(Map.of("condition", "flashing")));
      trials.add(trial("p", 2.1, 1.575568316, random).withLabels(Map.of("condition", "still")));
    }
    List<Fitted> fits =
        Fits.of("[fit]\nfree = 'g_m'\nby = 'condition'\nresamples = 0", trials)
            .estimate(2, Progress.NONE)
            .own()
            .parts();
    assertEquals(
        List.of("flashing", "still"), fits.stream().map(each -> each.sample().name()).toList());
    assertEquals(1.7, fits.get(0).values()[0], 0.02);
    assertEquals(3, fits.get(1).values()[0], 0.1);
  }

  @Test
  void threadsChangeNoDigitAndTheSeedChangesOnlyTheIntervals() {
    String text = FREE + "by = 'participant'\nresamples = 40\n";
    List<ReportedTrial> trials = study(2, 4);
    Table one = new FitTables(Fits.of(text, trials).estimate(1, Progress.NONE)).parameters();
    assertEquals(one, new FitTables(Fits.of(text, trials).estimate(3, Progress.NONE)).parameters());
    Table other =
        new FitTables(Fits.of(text + "[simulation]\nseed = 9", trials).estimate(1, Progress.NONE))
            .parameters();
    assertEquals(one.texts("value"), other.texts("value"));
    assertNotEquals(one.texts("ci_low"), other.texts("ci_low"));
  }

  @Test
  void aSlowModelsIntervalIsThatOfAFullRefit() {
    // Without a ramp, durations are nearly in proportion to tau_h: a refit would scale it.
    List<Period> periods = new ArrayList<>();
    Random random = new Random(6);
    for (double onsetS = 0; periods.size() < 400; onsetS = periods.get(periods.size() - 1).endS()) {
      periods.add(
          new Period(
              periods.size() % 2 == 0 ? "left" : "right",
              onsetS,
              onsetS + 2.432 * lognormal(0.4, random),
              Double.NaN,
              false));
    }
    List<ReportedTrial> trials =
        List.of(new ReportedTrial("p", "1", Map.of(), Double.NaN, periods, ContrastTrack.NONE));
    Fitted found =
        Fits.of("model = 'wilson2003'\n[fit]\nfree = 'tau_h'\nstarts = 1", trials)
            .estimate(2, Progress.NONE)
            .own()
            .group();
    Estimate durations = found.sample().observed(0);
    for (double[] pair :
        new double[][] {
          {durations.low(), found.estimates().get(0).low()},
          {durations.high(), found.estimates().get(0).high()}
        }) {
      double refitted =
          Fits.typed("model = 'wilson2003'\n[fit]\nfree = 'tau_h'\nstarts = 1\ntarget = " + pair[0])
              .own()
              .group()
              .values()[0];
      assertEquals(refitted, pair[1], 2);
    }
    assertEquals(900, found.values()[0], 60);
  }

  /** Twelve trials of 20 reports each, as in experiment 3 of Alais et al. (2024). */
  private static List<ReportedTrial> study(int participants, long seed) {
    Random random = new Random(seed);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int i = 0; i < 12 * participants; i++) {
      trials.add(trial("p" + i / 12, Fits.RATES[i % 3], Fits.CYCLES_S[i % 3], random));
    }
    return trials;
  }

  /** A trial has a pace of its own, so its periods are not independent. */
  private static ReportedTrial trial(String participant, double rate, double meanS, Random random) {
    double pace = lognormal(0.05, random);
    double[] timesS = new double[20];
    Arrays.setAll(
        timesS, i -> (i == 0 ? 0 : timesS[i - 1]) + meanS * pace * lognormal(0.15, random));
    double[] contrasts = new double[timesS.length];
    Arrays.fill(contrasts, Double.NaN);
    return ReportedTrial.tracking(participant, "t", rate, States.DOMINANCE, timesS, contrasts);
  }

  /** With a mean of one. */
  private static double lognormal(double sigma, Random random) {
    return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
  }
}
