package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;

/** Every solver on every kind of schedule. */
class ScheduleSolversTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final String UNEVEN =
      "|target='ramp(start, -gamma, t)';until='suppression'|target='ramp(start, 2*gamma, t)';until='breakthrough'";

  /** A solver, with how far its switches may be from the true ones at its step. */
  enum Way {
    EXACT(Simulation.Method.EXACT, 0.001),
    ADAPTIVE(Simulation.Method.ADAPTIVE, 0.02),
    EULER(Simulation.Method.EULER, 1),
    LEAP(Simulation.Method.LEAP, 1);

    final Simulation simulation;
    final double toleranceMs;

    Way(Simulation.Method method, double toleranceMs) {
      simulation =
          Simulation.DEFAULT
              .withMethod(method)
              .withStepMs(method == Simulation.Method.LEAP ? 0.05 : 0.005);
      this.toleranceMs = toleranceMs;
    }

    /** Leaps need noise, and this much changes nothing. */
    Trial run(Setup given, double durationMs) {
      Setup setup = this == LEAP ? given.with("sigma", 1e-12) : given;
      assertEquals(simulation.method(), simulation.methodFor(setup));
      return simulation.withDurationMs(durationMs).trial(setup, Progress.NONE);
    }
  }

  /** The times are from another program's DOP853. */
  @ParameterizedTest
  @EnumSource
  void switchesMeetTheReference(Way way) {
    Map<Setup, double[]> expected =
        Map.of(
            Paradigms.setup("minimal", "flash-suppression", "m=1 s0=1 preview=100"),
                new double[] {743.4360, 2460.1000},
            Paradigms.setup("minimal", "flash-suppression", "m=1 s0=1"),
                new double[] {1013.1648, 2758.6006},
            Paradigms.setup("minimal", "flash-suppression", "m=1 s0=1 gap=71"),
                new double[] {1071.0494, 2757.5938},
            Paradigms.setup("minimal", UNEVEN, ""),
                new double[] {5736.2450, 7806.3108, 12140.7542});
    expected.forEach(
        (setup, timesMs) ->
            assertArrayEquals(
                timesMs,
                Paradigms.timesOf(way.run(setup, timesMs[timesMs.length - 1] + 100)),
                way.toleranceMs,
                setup.toString()));
  }

  @ParameterizedTest
  @CsvSource({"250, 0.533294, 20", "1000, 0.732247, 0"})
  void noestsPresentationsMeetTheReference(double off, double lastLead, int changes) {
    Setup setup = Paradigms.setup("noest2007", "intermittent", "off=" + off);
    Trial trial = Simulation.DEFAULT.withReports(60).trial(setup, Progress.NONE);
    List<Presentation> all = trial.presentations();
    assertEquals(60, all.size());
    assertEquals(0.829641, all.get(0).meanLead(), 1e-5);
    assertEquals(lastLead, Math.abs(all.get(59).meanLead()), 1e-5);
    assertEquals(changes, changesInTheLast20(all));
    assertEquals(59 * (500 + off), all.get(59).startMs());
    assertEquals(Status.PRESENTATIONS, Simulation.DEFAULT.cycle(setup, Progress.NONE).status());
  }

  @ParameterizedTest
  @CsvSource({"250, 221", "500, 396", "1000, 537"})
  void noestsPerceptSurvivesBlanksBeyondALength(double on, double criticalMs) {
    for (int side : new int[] {-6, 1}) {
      Setup setup =
          Paradigms.setup("noest2007", "intermittent", "on=" + on + " off=" + (criticalMs + side));
      List<Presentation> all =
          Simulation.DEFAULT.withReports(60).trial(setup, Progress.NONE).presentations();
      // Just below it, at 250 ms on, the two images come to a tie.
      assertEquals(side > 0, all.get(59).percept().isPresent() && changesInTheLast20(all) == 0);
    }
  }

  private static long changesInTheLast20(List<Presentation> all) {
    return IntStream.range(40, 60)
        .filter(i -> !all.get(i).percept().equals(all.get(i - 1).percept()))
        .count();
  }

  @ParameterizedTest
  @CsvSource({"150, 2.13", "0, 0.42"})
  void eyeSwapsInLisModelGiveRunsOfTheKnownLength(int blankMs, double runSeconds) {
    String shown = "|duration='1000/3 - " + blankMs + "';observe='once'";
    String blank = "|duration=" + blankMs + ";observe='none';target=0;set={m=0}";
    Setup setup =
        Paradigms.setup(
            "li2017",
            shown + blank + shown + ";target=0;set={m=0, right1='m', left2='s0'}" + blank,
            "");
    List<Presentation> last =
        Simulation.DEFAULT
            .withDurationMs(120_000)
            .trial(setup, Progress.NONE)
            .presentations()
            .subList(90, 360);
    int[] changes =
        IntStream.range(1, 270)
            .filter(i -> !last.get(i).percept().equals(last.get(i - 1).percept()))
            .toArray();
    assertEquals(
        runSeconds, (changes[changes.length - 1] - changes[0]) / 3.0 / (changes.length - 1), 0.03);
  }

  @Property(seed = "21", tries = 60)
  void randomSchedulesAgreeWithASeparateIntegrator(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    List<ReferenceTrial.Stage> stages = new ArrayList<>();
    for (int i = random.nextInt(2, 6); i > 0; i--) {
      stages.add(randomStage(random, stages.isEmpty(), text));
    }
    double reactionMs = random.nextBoolean() ? 0 : random.nextInt(400);
    Setup setup = Paradigms.setup("minimal", text.toString(), "reaction_time=" + reactionMs);
    // Each report that ends a phase passes its error on, so a trial with hundreds is cut after ten.
    List<Double> allMs = new ReferenceTrial(stages, reactionMs, 4000).reportsMs;
    double trialMs = allMs.size() > 10 ? (allMs.get(9) + allMs.get(10)) / 2 : 4000;
    ReferenceTrial expected = new ReferenceTrial(stages, reactionMs, trialMs);
    for (Way way :
        setup.schedule().isPiecewiseLinear()
            ? List.of(Way.values())
            : List.of(Way.ADAPTIVE, Way.EULER)) {
      Trial trial = way.run(setup, trialMs);
      String what = way + " " + reactionMs + " " + text;
      boolean fine = way == Way.EXACT || way == Way.ADAPTIVE;
      assertArrayEquals(
          expected.reportsMs.stream().mapToDouble(each -> each).toArray(),
          Paradigms.timesOf(trial),
          fine ? 0.02 : 1,
          what);
      assertArrayEquals(
          expected.meanLeads.stream().mapToDouble(each -> each).toArray(),
          trial.presentations().stream().mapToDouble(Presentation::meanLead).toArray(),
          fine ? 1e-5 : 3e-3,
          what);
      assertArrayEquals(
          Arrays.copyOf(expected.x, 4), trial.at(trialMs).state(), fine ? 1e-4 : 0.01, what);
    }
  }

  /** The first is observed throughout, has no until and starts far from a tie. */
  private static ReferenceTrial.Stage randomStage(
      Random random, boolean first, StringBuilder text) {
    double durationMs =
        random.nextInt(4) == 0
            ? random.nextDouble(0.001, 5)
            : random.nextDouble(20, first ? 1500 : 300);
    String observe =
        first
            ? "continuous"
            : List.of("continuous", "continuous", "once", "none").get(random.nextInt(4));
    int until = first || !observe.equals("continuous") ? 0 : random.nextInt(-1, 2);
    double level = random.nextDouble(1, 1.6);
    double rate = random.nextDouble(-5e-4, 5e-4);
    double period = random.nextDouble(30, 300);
    List<Map.Entry<String, DoubleBinaryOperator>> targets =
        List.of(
            Map.entry("" + level, (start, t) -> level),
            Map.entry("ramp(" + level + ", " + rate + ", t)", (start, t) -> level + rate * t),
            Map.entry(
                level + "*(mod(t, " + period + ") < " + period / 2 + ")",
                (start, t) -> t % period < period / 2 ? level : 0),
            Map.entry(
                level + " + 0.5*sin(t/" + period + ")",
                (start, t) -> level + 0.5 * Math.sin(t / period)),
            Map.entry("0", (start, t) -> 0),
            Map.entry("ramp(start, " + rate + ", t)", (start, t) -> start + rate * t),
            Map.entry(
                "min(start + t/100, abs(1 - t/" + period + "))",
                (start, t) -> Math.min(start + t / 100, Math.abs(1 - t / period))));
    Map.Entry<String, DoubleBinaryOperator> target =
        targets.get(random.nextInt(first ? 4 : targets.size()));
    double m = first || random.nextBoolean() ? 0.8 : random.nextInt(3) * 0.7;
    double a = random.nextInt(4) > 0 ? 3.4 : random.nextDouble(2, 5);
    text.append(
            "|duration=%s;observe='%s';target='%s';set={m=%s, a=%s}"
                .formatted(durationMs, observe, target.getKey(), m, a))
        .append(until == 0 ? "" : until > 0 ? ";until='breakthrough'" : ";until='suppression'");
    return new ReferenceTrial.Stage(
        durationMs,
        until,
        target.getValue(),
        target.getKey().contains("mod") ? period / 2 : NEVER,
        m,
        a,
        observe);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsShownOfAStandardParadigmGivesItsNumbers(StandardParadigm standard) {
    Paradigm typed =
        ParadigmFormat.read(PublishedParadigm.textOf(standard).orElseThrow()).orThrow("");
    assertEquals(
        List.of(standard.id(), standard.title(), standard.endsAtBreakthrough()),
        List.of(typed.id(), typed.title(), typed.endsAtBreakthrough()));
    for (String settings :
        List.of("", "s0=0.8", "s0=0.5", "m=0", "sigma=0.001 reaction_time=300 reaction_sd=90")) {
      for (Simulation.Method method : Simulation.Method.values()) {
        Simulation simulation =
            Simulation.DEFAULT
                .withMethod(method)
                .withDurationMs(20_000)
                .withSeed(3)
                .withContrastLimits(settings.length() % 4 == 2);
        Setup own = Paradigms.with(Setup.of(new MinimalModel(), standard), settings);
        Setup read = Paradigms.with(Setup.of(new MinimalModel(), typed), settings);
        assertTrue(read.hasStandardSchedule());
        assertEquals(
            simulation.trial(own, Progress.NONE).switches(),
            simulation.trial(read, Progress.NONE).switches());
        assertEquals(simulation.cycle(own, Progress.NONE), simulation.cycle(read, Progress.NONE));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTrialEndsWithItsScheduleAndTellsItsPhases(Way way) {
    Setup setup =
        Paradigms.setup(
            "minimal",
            "|name='late';duration='100/3';target=0;set={m=0.5}|name='idle';duration=0|name='probe';duration='200/7';observe='once';next='end'",
            "");
    Trial trial = way.run(setup, 1000);
    double endMs = 100.0 / 3 + 200.0 / 7;
    assertEquals(endMs, trial.endMs(), 1e-9);
    assertEquals(
        List.of("late", "probe"), trial.spans().stream().map(each -> each.phase().name()).toList());
    assertEquals(endMs, trial.spans().get(1).endMs(), 1e-9);
    assertEquals(
        List.of(0.5, 0.8), List.of(trial.setupAt(10).maskDrive(), trial.setupAt(50).maskDrive()));
    assertEquals(List.of(0.0, 1.2), List.of(trial.at(10).stimulus(), trial.at(50).stimulus()));
    assertEquals(1, trial.presentations().size());
  }

  @ParameterizedTest
  @EnumSource
  void contrastLimitsHoldARampAndLeaveABlank(Way way) {
    Setup setup =
        Paradigms.setup(
            "minimal",
            "|duration=100;target=0|duration=2000;target='ramp(start, 0.001, t)'|target='2*ramp(start, -0.001, t)'",
            "sigma=" + (way == Way.LEAP ? 1e-4 : 0));
    Trial trial =
        way.simulation.withDurationMs(3000).withContrastLimits(true).trial(setup, Progress.NONE);
    double lowest = 1.2 + 0.2 * Math.log10(0.02);
    assertArrayEquals(
        new double[] {0, lowest, 1, 1.2, 2.2, 2 * lowest},
        trial.at(new double[] {50, 500, 1100, 2000, 2200, 2900}).stream()
            .mapToDouble(Snapshot::stimulus)
            .toArray(),
        1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void aWaitMayFollowADelay(Way way) {
    Setup setup =
        Paradigms.setup(
            "minimal",
            "|duration=500;target=0|target='ramp(0.6, gamma, t)';until='breakthrough';next='end'",
            "");
    Trial trial = way.run(setup, 60_000);
    assertEquals(Schedule.Yield.WAIT, setup.yields());
    assertEquals(1, trial.switches().size());
    assertEquals(trial.switches().get(0).timeMs(), trial.endMs(), 1e-9);
    assertEquals(0.6 + 4.2e-5 * (trial.endMs() - 500), trial.switches().get(0).stimulus(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"EXACT", "ADAPTIVE", "EULER"})
  void unevenRampsSettleWithDurationsInTheInverseRatio(Simulation.Method method) {
    Cycle cycle =
        Simulation.DEFAULT
            .withMethod(method)
            .cycle(Paradigms.setup("minimal", UNEVEN, ""), Progress.NONE);
    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals(2, cycle.dominanceMs() / cycle.suppressionMs(), 1e-3);
    assertEquals(4.2e-5 * cycle.dominanceMs(), cycle.depth(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"EXACT", "ADAPTIVE", "EULER"})
  void equalImagesPartAfterABlank(Simulation.Method method) {
    Setup setup =
        Paradigms.setup(
            "minimal", "tie=true|duration=500;observe='none';target=0;set={m=0}|", "s0=0.8");
    Cycle steady =
        Simulation.DEFAULT.cycle(Paradigms.setup("minimal", "rivalry", "s0=0.8"), Progress.NONE);
    assertEquals(
        steady.durationMs(),
        Simulation.DEFAULT.withMethod(method).cycle(setup, Progress.NONE).durationMs(),
        1);
  }

  /** With a = 3 and k = 3 the closed form of the mean lead is singular. */
  @Test
  void theExactMeanLeadHoldsWhereItsClosedFormFails() {
    Setup setup = Paradigms.setup("minimal", "intermittent", "a=3 epsilon=0 g_s=2 m=1.1 on=80");
    assertEquals(
        Way.ADAPTIVE.run(setup, 100).presentations().get(0).meanLead(),
        Way.EXACT.run(setup, 100).presentations().get(0).meanLead(),
        1e-7);
  }

  @Test
  void aScheduleIsNeverSaidToFuse() {
    Setup setup =
        Paradigms.setup(
            "minimal", "|duration=300|duration=900;target=0;set={m=0}", "a=0.5 s0=0.8 g_m=3");
    for (Simulation.Method method : Simulation.Method.values()) {
      assertEquals(
          Status.AVERAGED,
          Simulation.DEFAULT
              .withMethod(method)
              .withDurationMs(20_000)
              .cycle(setup, Progress.NONE)
              .status());
    }
  }

  @Test
  void aHeldPhaseHasItsValuesAndNoSchedule() {
    Setup held =
        Paradigms.setup(
                "minimal",
                "tie=true|name='dim';duration=5;target='s0/2';set={m='m/4', g_s=2}|duration=5",
                "a=3")
            .held("dim");
    assertEquals(
        List.of(0.6, 0.2, 2.0, 2.0, 3.0, 0.0),
        Stream.of("s0", "m", "g_s", "g_m", "a", "gamma").map(held::get).toList());
    assertTrue(held.isAutonomous());
  }

  @Test
  void tooManyEdgesAreRefused() {
    Setup setup = Paradigms.setup("minimal", "intermittent", "on=0.01 off=0.01");
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> Simulation.DEFAULT.trial(setup, Progress.NONE));
    assertTrue(refusal.problem().contains("more than 500,000 times"), refusal.problem());
  }
}
