package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Target;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;

class ParadigmFormatTest {
  static final Path EVERY_KEY = Path.of("../../releng/format-1/every-key.paradigm");

  /** A stored file keeps its meaning. Mend the code, never the file. */
  @Test
  void everyKeyOfFormat1KeepsItsMeaning() {
    assertEquals(List.of(), ParadigmFormat.read(ParadigmFormat.textOf(EVERY_KEY)).problems());
    Setup setup = Setup.of(new MinimalModel(), ParadigmFormat.load(EVERY_KEY));
    assertEquals("Every key", setup.paradigm().title());
    assertEquals(List.of(3.0, 0.0), List.of(setup.get("g_m"), setup.rate()));
    assertEquals(
        new Parameter(
            "lead_in",
            "lead in",
            "Lead-in",
            "ms",
            "The mask alone.",
            200,
            new Range(0, 5000),
            new Range(0, 1000)),
        setup.parameter("lead_in"));

    Trial trial = Simulation.DEFAULT.trial(setup.with("g_s", 1.7), Progress.NONE);
    double breakthroughMs = trial.switches().get(0).timeMs();
    assertEquals(
        List.of("alone", "rising", "phase-4", "probe"),
        trial.spans().stream().map(each -> each.phase().name()).toList());
    assertEquals(
        List.of(0.4, 3.0), List.of(trial.setupAt(0).maskDrive(), trial.setupAt(0).get("a")));
    assertEquals(breakthroughMs + 250.5, trial.endMs(), 1e-9);
    assertArrayEquals(
        new double[] {0, 0.1, Math.min(1.2, (breakthroughMs - 200) / 1000), 1.32},
        trial.at(new double[] {100, 300, breakthroughMs + 100, breakthroughMs + 163}).stream()
            .mapToDouble(Snapshot::stimulus)
            .toArray(),
        1e-9);
    assertEquals(
        List.of("probe"), trial.presentations().stream().map(Presentation::phase).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      |duration=5;next='blnk'|name='blank'          # 5 # no phase 'blnk'
      |name='a';duration=0|duration='1 - 1'         # 5 # loop of phases with no length
      |until='suppression'                          # 3 # once a suppression is the last report
      |duration=-5                                  # 4 # cannot last -5 ms
      [parameters];on=1|duration='on - 3'           # 6 # cannot last -2 ms
      |duration='1/0'                               # 4 # cannot last NaN
      |duration='500ms'                             # 4 # takes no unit
      |duration='t'                                 # 4 # cannot use t
      |set={m='sin(t)'}                             # 4 # cannot use t
      |set=3                                        # 4 # must be a table
      |target='ramp(start, t)'                      # 4 # takes 3 arguments
      |target='rmp(start, 1, t)'                    # 4 # Unknown function 'rmp'
      |target='1 +'                                 # 4 # ends too soon
      |until='switch'                               # 4 # cannot be 'switch'
      |observe='once'                               # 3 # never ends
      |duration=1;observe='none';until='suppression'|duration=1 # 4 # no switch is reported
      |name='a';duration=1|name='a'                 # 7 # 'a' is taken
      |name='end'                                   # 4 # 'end' is taken
      |durtion=1                                    # 4 # Unknown key 'durtion'
      [parameters];start=1|                         # 4 # 'start' is taken
      [parameters];reaction_time=1|                 # 4 # 'reaction_time' is taken
      [phase];duration=1                            # 3 # list of phases
      tie='yes'|                                    # 3 # true or false
      title='x'                                     # 1 # lacks 'phase'
      """)
  void anErrorNamesItsLineAndCause(String body, int line, String cause) {
    Problem problem = ParadigmFormat.read(Paradigms.text(body)).problems().get(0);
    assertTrue(
        problem.isError() && problem.message().toString().contains(cause), problem::toString);
    assertEquals(line, problem.line());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      |target='s1'                 # test.paradigm, line 4, column 9: Neither the paradigm nor the model 'minimal' has a parameter 's1'
      |set={mask=0}                # line 4, column 6: A phase sets 'mask'
      |set={m=-1}                  # line 4, column 6: m cannot be -1
      |duration='100 - tau_h'      # line 4, column 1: The phase 'phase-1' cannot last -900 ms
      |target='sqrt(5 - t)'        # line 4, column 1: The target is not a finite number at t = 5
      [parameters];a=1|target='a'  # The paradigm test.paradigm and the model 'minimal' both have a parameter 'a'
      |target=2;until='breakthrough';next='end' # ends before it begins
      """)
  void whatDoesNotSuitTheModelIsRefused(String body, String problem) {
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () -> Simulation.DEFAULT.trial(Paradigms.setup("minimal", body, ""), Progress.NONE));
    assertTrue(refusal.problem().contains(problem), refusal.problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      [parameters];x=1|                                # No formula uses x
      |name='a'|name='b'                               # No trial reaches the phase 'b'
      |set={s0=0}                                      # does not change the target's input
      [parameters];on={value=1, unit='s'}|duration='on' # in seconds
      """)
  void aLikelyMistakeGetsAWarning(String body, String cause) {
    ParadigmFormat.Reading reading = ParadigmFormat.read(Paradigms.text(body));
    assertTrue(
        reading.paradigm().isPresent()
            && reading.problems().get(0).message().toString().contains(cause),
        reading.problems()::toString);
  }

  @Test
  void aFileBeyondALimitIsRefused() {
    assertTrue(
        ParadigmFormat.read(Paradigms.text("|duration=1".repeat(500))).paradigm().isPresent());
    assertTrue(
        ParadigmFormat.read(Paradigms.text("|duration=1".repeat(501)))
            .problems()
            .toString()
            .contains("more than 500 phases"));
    assertTrue(
        ParadigmFormat.read("#".repeat(100_001))
            .problems()
            .toString()
            .contains("100,000 characters"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      s0*t/500                                  # true
      min(s0, start + t/200) - abs(t - 3)       # true
      if(mod(t, 100) < 50, s0, exp(m)*t)        # true
      floor(t/100)^2*t                          # true
      t*t                                       # false
      heav(sin(t))                              # false
      1/(1 + t)                                 # false
      """)
  void theExactSolverTakesJustPiecewiseLinearTargets(String target, boolean exact) {
    assertEquals(
        exact ? Simulation.Method.EXACT : Simulation.Method.ADAPTIVE,
        Simulation.DEFAULT.methodFor(Paradigms.setup("minimal", "|target='" + target + "'", "")));
  }

  @Test
  void aRampUntilABreakthroughStartsAsBreakingCfsDoes() {
    String rise = "|target='ramp(start, gamma, t)';until='breakthrough';next='end'";
    assertEquals(
        Simulation.DEFAULT.cycle(Paradigms.setup("wilson2003", "bcfs", ""), Progress.NONE),
        Simulation.DEFAULT.cycle(Paradigms.setup("wilson2003", rise, ""), Progress.NONE));
  }

  @Test
  void aParadigmInJavaCanGiveASchedule() {
    Paradigm own =
        new Paradigm() {
          @Override
          public String id() {
            return "own";
          }

          @Override
          public String title() {
            return "Own";
          }

          @Override
          public List<Constraint> constraints(Roles roles) {
            return StandardParadigm.RIVALRY.constraints(roles);
          }

          @Override
          public List<Parameter> parameters(Model model) {
            return List.of(Parameter.of("off", "off", "Blank", 1000, 0, 5000));
          }

          @Override
          public Schedule schedule(Setup setup) {
            return Schedule.of(
                Phase.of("shown", (start, timeMs, limits) -> setup.fullContrast())
                    .withDurationMs(500)
                    .withObservation(Phase.Observation.ONCE),
                Phase.of("blank", new Target.Steady(0))
                    .withDurationMs(setup.get("off"))
                    .withSet(Map.of(setup.model().roles().maskDrive(), 0.0))
                    .withObservation(Phase.Observation.NONE));
          }
        };
    for (double off : new double[] {250, 1000}) {
      Setup typed = Paradigms.setup("noest2007", "intermittent", "off=" + off);
      Simulation simulation = Simulation.DEFAULT.withReports(30);
      double survival =
          simulation.trial(Setup.of(typed.model(), own).with("off", off), Progress.NONE).survival();
      assertEquals(simulation.trial(typed, Progress.NONE).survival(), survival);
      assertEquals(off == 1000, survival == 1);
    }
  }
}
