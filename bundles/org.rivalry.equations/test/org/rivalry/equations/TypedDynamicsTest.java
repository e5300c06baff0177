package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.solving.EulerLoop;

/** What the solvers make of equations that no built-in model has. */
class TypedDynamicsTest {
  private static final String STIFF = "x' = 1e9*(y - x)\ny' = z/100\nz' = -y/100 - x*z/1e9";

  /** No method can take long steps through an oscillation. */
  private static final String FAST = "x' = 1 - x\ny' = 1e6*z\nz' = -1e6*y";

  @Test
  void anExplosionHasATrueStatus() {
    assertEquals(Status.DIVERGED, cycle("x' = x^2 + z\nz' = 0").status());
    assertEquals(Status.DIVERGED, cycle("x' = x/100 + z\nz' = 0").status());
  }

  @Test
  void aStiffModelIsFollowed() {
    assertEquals(100 * Math.PI, cycle(STIFF).durationMs(), 1e-4);
  }

  @Test
  void aModelThatIsTooFastSaysSoAndCanBeCancelled() {
    assertEquals(Status.TOO_STIFF, cycle(FAST).status());
    AtomicInteger looks = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return looks.incrementAndGet() > 3;
          }

          @Override
          public void reached(double fraction) {}
        };
    assertThrows(
        CancellationException.class, () -> Simulation.DEFAULT.trial(setup(FAST), impatient));
  }

  @Test
  void aNaNOnTheWayNamesItsVariableAndTheState() {
    for (Simulation simulation : List.of(Simulation.DEFAULT, Simulation.PAPER)) {
      BadInputException error =
          assertThrows(
              BadInputException.class,
              () -> simulation.trial(setup("z' = -0.01\nx' = sqrt(z)"), Progress.NONE));
      assertTrue(error.problem().contains("the change of x where z = -"), error::problem);
    }
  }

  /** Idle variables make a model too large for a loop of its own, so the engine's steps it. */
  @Test
  void aCompiledLoopTakesTheEnginesSteps() {
    String text = PublishedModel.SHPIRO_2009.text();
    String idle =
        IntStream.range(0, 120).mapToObj(i -> "x" + i + "' = 0\n").collect(Collectors.joining());
    Setup small = Setup.of(Models.of(text), StandardParadigm.TCFS).with("reaction_time", 300);
    Setup large =
        Setup.of(Models.of(text.replace("lead =", idle + "lead =")), StandardParadigm.TCFS)
            .with("reaction_time", 300);
    assertTrue(small.dynamics() instanceof EulerLoop && !(large.dynamics() instanceof EulerLoop));
    Simulation simulation = Simulation.DEFAULT.withDurationMs(30_000).withSeed(1);
    List<Switch> switches = simulation.trial(small, Progress.NONE).switches();
    assertTrue(switches.size() > 5);
    assertEquals(simulation.trial(large, Progress.NONE).switches(), switches);
  }

  @Test
  void aBriefPulseAfterALongCalmIsNotSteppedOver() {
    List<Switch> switches =
        Simulation.DEFAULT
            .trial(
                setup("x' = (exp(-((t - 50000)/100)^2) - 0.1*z - x) / 0.1\nz' = 0"), Progress.NONE)
            .switches();
    double halfWidth = 100 * Math.sqrt(Math.log(10));
    assertEquals(50_000 - halfWidth, switches.get(switches.size() - 2).timeMs(), 0.2);
    assertEquals(50_000 + halfWidth, switches.get(switches.size() - 1).timeMs(), 0.2);
  }

  /** Laing and Chow's reduced model. The values are from exact exponentials between its jumps. */
  @Test
  void jumpsAreLocated() {
    String text =
        Models.text(
            """
            f1 = 0.2*u1 - 0.4*u2 - a1 + m > 0
            f2 = 0.2*u2 - 0.4*u1 - a2 + S > 0
            u1' = (f1 - u1) / 10
            u2' = (f2 - u2) / 10
            a1' = (0.4*f1 - a1) / 200
            a2' = (0.4*f2 - a2) / 200
            lead = u2 - u1""",
            "[start]\nu1 = 1\na1 = 0.1\na2 = 0.25");
    Cycle cycle =
        Simulation.DEFAULT.cycle(Models.rivalry(Models.of(text), "m=0.43;s0=0.5"), Progress.NONE);
    assertEquals(280.3201, cycle.suppressionMs(), 1e-4);
    assertEquals(487.3914, cycle.dominanceMs(), 1e-4);
  }

  private static Cycle cycle(String equations) {
    return Simulation.DEFAULT.cycle(setup(equations), Progress.NONE);
  }

  private static Setup setup(String equations) {
    return Models.rivalry(Models.of(Models.text(equations + "\nlead = x", "[start]\nz = 1")), "");
  }
}
