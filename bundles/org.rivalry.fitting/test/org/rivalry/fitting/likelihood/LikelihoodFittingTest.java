package org.rivalry.fitting.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;

class LikelihoodFittingTest {
  private static final String TWO_FREE = "free = ['g_m', 'sigma']\n";
  private static final Setup PROMPT = Studies.observer(StandardParadigm.TCFS);
  private static final Setup RIVAL =
      Studies.observer(StandardParadigm.RIVALRY)
          .with("s0", 0.8)
          .with("tau_h", 1500)
          .with("sigma", 0.001);
  private static final List<ReportedTrial> ONE = Studies.tracked("p", "", PROMPT);

  @Test
  void theParameterThatADrugChangedIsNamedWithItsChange() {
    List<ReportedTrial> trials = new ArrayList<>();
    for (String participant : List.of("p1", "p2", "p3", "p4")) {
      trials.addAll(Studies.tracked(participant, "drug", PROMPT.with("a", 3.5)));
      trials.addAll(Studies.tracked(participant, "placebo", PROMPT));
    }
    LikelihoodResult result = Studies.fit(TWO_FREE + "per = 'condition=a'", trials);
    GroupFit group = result.group().orElseThrow();
    assertEquals(
        List.of("g_m", "sigma", "a[placebo]", "a[drug]"),
        IntStream.range(0, 4).mapToObj(group.layout()::name).toList());
    Studies.assertRecovers(0.1, group.differences().get(0).estimate(), 0.1);
    assertEquals(4, result.explanations().size());
    assertEquals(List.of("a"), result.explanations().get(0).layout().split());
    assertTrue(result.explanations().get(1).aic() > group.aic() + 10);
  }

  @Test
  void groupsOfDifferentPeopleAreComparedToo() {
    List<ReportedTrial> trials =
        IntStream.range(0, 8)
            .boxed()
            .flatMap(
                i ->
                    Studies.tracked(
                        "p" + i,
                        i < 4 ? "control" : "case",
                        PROMPT.with("g_m", (i < 4 ? 1.6 : 1.7) + 0.01 * (i % 4)))
                        .stream())
            .toList();
    LikelihoodResult result = Studies.fit(TWO_FREE + "per = 'condition=g_m'", trials);
    Difference difference = result.group().orElseThrow().differences().get(0);
    Studies.assertRecovers(0.1, difference.estimate(), 0.1);
    assertTrue(Double.isNaN(difference.spread().value()));
    assertEquals(List.of("g_m"), result.explanations().get(0).layout().split());
  }

  @Test
  void theDefaultSetFindsTheDriveAtFullContrast() {
    LikelihoodResult result =
        Studies.fit("", Studies.tracked("p", "", Studies.tracker().with("s0", 1.17)));
    assertEquals(List.of("g_m", "sigma", "s0", "reaction_time"), result.space().ids());
    Studies.assertRecovers(1.17, result.group().orElseThrow().estimate(2), 0.1);
    assertTrue(result.notes().get(0).contains("s0 by the midpoint of the thresholds"));
  }

  /** The search starts on the bound, where a narrow cloud's errors once passed for information. */
  @Test
  void aRidgeThatEndsOnABoundKeepsItsWidth() {
    GroupFit found = Studies.fit("", ONE).group().orElseThrow();
    assertEquals("reaction_time", found.layout().name(3));
    Estimate delay = found.estimate(3);
    // With one parameter fewer, the Fisher information allows a standard error of about 120 ms.
    assertTrue(delay.high() - delay.value() > 150, delay.toString());
    Studies.assertRecovers(1.6, found.estimate(0), 0.3);
  }

  @Test
  void outliersLeaveTheModelAsTheyLeaveTheData() {
    List<ReportedTrial> trials = Studies.timed(RIVAL, 0, 16, 60);
    LikelihoodResult result =
        Studies.fitting("", "", trials, DataOptions.NONE.with(Setting.OUTLIERS, "2sd"))
            .run(true, 2, Progress.NONE);
    Distribution both = result.distributions().get(0);
    assertEquals(longest(both.data()), longest(both.model()), 0.1);
    Studies.assertRecovers(1500, result.group().orElseThrow().estimate(0), 500);
    Studies.assertRecovers(0.001, result.group().orElseThrow().estimate(1), 0.0008);
  }

  private static double longest(List<Period> periods) {
    return periods.stream().mapToDouble(Period::durationS).max().orElseThrow();
  }

  @Test
  void waitsWithTimeOutsGiveTheTruth() {
    Setup setup = Studies.observer(StandardParadigm.BCFS).with("sigma", 0.001);
    List<ReportedTrial> trials = Studies.timed(setup, 4.2, 300, 4);
    long timeouts = trials.stream().filter(ReportedTrial::isTimeout).count();
    assertTrue(timeouts > 30 && timeouts < 225, timeouts + " time-outs");
    GroupFit found = Studies.fit("", trials).group().orElseThrow();
    assertEquals("bcfs", found.space().base().paradigm().id());
    Studies.assertRecovers(1.6, found.estimate(0), 0.2);
    Studies.assertRecovers(0.001, found.estimate(1), 0.0008);
    assertEquals(0, found.goodness().df());
  }

  @Test
  void plainRivalryGivesTheTruth() {
    LikelihoodResult result = Studies.fit("", Studies.timed(RIVAL, 0, 8, 60));
    assertEquals(List.of("tau_h", "sigma"), result.space().ids());
    Studies.assertRecovers(1500, result.group().orElseThrow().estimate(0), 500);
    Studies.assertRecovers(0.001, result.group().orElseThrow().estimate(1), 0.0005);
  }

  @Test
  void aWrongModelFailsTheTestWidensItsIntervalsAndLosesByAic() {
    LikelihoodResult result =
        Studies.fit(
            TWO_FREE + "compare = ['minimal:g_m,sigma,s0']",
            Studies.tracked("p", "", PROMPT.with("s0", 1.14)));
    GroupFit wrong = result.models().get(0);
    GroupFit right = result.models().get(1);
    assertTrue(wrong.goodness().rejects() && wrong.widening() > 1.5);
    assertTrue(!right.goodness().rejects() && right.aic() < wrong.aic() - 20);
    assertEquals(6 - 2 * right.logLikelihood(), right.aic(), 1e-9);
  }

  @Test
  void aMissFailsTheTestThoughNoDegreeOfFreedomIsLeft() {
    GroupFit found =
        Studies.fit(
                "free = ['tau_h', 'sigma']\nbounds = { tau_h = [300, 900] }",
                Studies.timed(RIVAL, 0, 8, 60))
            .group()
            .orElseThrow();
    assertTrue(found.goodness().rejects(), found.goodness().toString());
    assertEquals(List.of("p"), found.onBound(0));
  }

  @Test
  void aParameterWithoutEffectGetsNoInterval() {
    // With no reaction time, its SD does nothing.
    GroupFit found =
        Studies.fit("free = ['g_m', 'sigma', 'reaction_sd']", ONE).group().orElseThrow();
    assertFalse(found.isIdentifiable(2));
    assertTrue(Double.isNaN(found.estimate(2).low()));
    Studies.assertRecovers(1.6, found.estimate(0), 0.1);
    assertEquals(15 - 2, found.goodness().df());
  }

  @Test
  void threadsChangeNoDigit() {
    List<List<Object>> found =
        Stream.of(1, 3)
            .map(
                threads ->
                    Studies.fitting("", "free = ['g_m']", ONE).run(true, threads, Progress.NONE))
            .map(
                result ->
                    List.<Object>of(
                        result.group().orElseThrow().estimate(1),
                        result.group().orElseThrow().aic(),
                        result.distributions(),
                        result.warnings()))
            .toList();
    assertEquals(found.get(0), found.get(1));
    assertEquals(
        List.of("A likelihood needs noise, so sigma of 'minimal' is free too."),
        found.get(0).get(3));
  }

  @Test
  void itCanBeCancelledWhileItSimulates() {
    AtomicInteger asked = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            Studies.fitting("", TWO_FREE, ONE).run(false, 2, () -> asked.incrementAndGet() > 500));
  }

  @Test
  void valuesThatNeverAlternateGiveNoFit() {
    assertEquals(
        Optional.empty(), Studies.fit(TWO_FREE + "bounds = { g_m = [0, 0.1] }", ONE).group());
  }

  @Test
  void whatCannotWorkIsRefusedWithItsReason() {
    Map.of(
            "target = 3",
            "typed statistics",
            "method = 'grid'",
            "grid",
            "per = 'participant=a'",
            "values of their own",
            "per = 'dose=a'",
            "No trial has a 'dose'",
            "per = 'a'",
            "FACTOR=NAMES")
        .forEach(
            (settings, reason) -> {
              String message =
                  String.valueOf(
                      assertThrows(BadInputException.class, () -> Studies.fit(settings, ONE))
                          .getMessage());
              assertTrue(message.contains(reason), message);
            });
  }
}
