package org.rivalry.engine;

import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.engine.internal.euler.EulerSolver;
import org.rivalry.engine.internal.exact.ExactSolver;

/**
 * How to simulate: the solver and the length of a trial.
 *
 * @param stepMs used by the Euler solver alone
 */
public record Simulation(Method method, double durationMs, double stepMs) {
  /** The paper's 200 s, solved exactly. */
  public static final Simulation DEFAULT = new Simulation(Method.EXACT, 200_000, 0.1);

  /** The paper's own procedure. */
  public static final Simulation PAPER = DEFAULT.withMethod(Method.EULER);

  public static final double MAX_DURATION_MS = 1e8;
  public static final double MAX_STEPS = 1e10;

  /** The solvers to choose from. */
  public enum Method {
    EXACT,
    EULER;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Throws {@link BadInputException} for a duration or a step outside the limits. */
  public Simulation {
    if (!(durationMs > 0 && durationMs <= MAX_DURATION_MS)) {
      throw new BadInputException(
          "",
          "A trial cannot last " + Numbers.forPeople(durationMs / 1000) + " s.",
          "Give a duration above 0 and up to " + Numbers.forFile(MAX_DURATION_MS / 1000) + " s.");
    }
    if (!(stepMs > 0 && Double.isFinite(stepMs))) {
      throw new BadInputException(
          "",
          "The step cannot be " + Numbers.forPeople(stepMs) + " ms.",
          "Give a step above 0, such as 0.1ms.");
    }
    if (method == Method.EULER && (durationMs / stepMs > MAX_STEPS || stepMs > durationMs)) {
      throw new BadInputException(
          "",
          "A step of "
              + Numbers.forPeople(stepMs)
              + " ms makes "
              + Numbers.forPeople(durationMs / stepMs)
              + " steps in this trial.",
          "Choose the step and the duration to make from 1 to "
              + Numbers.forFile(MAX_STEPS)
              + " steps.");
    }
  }

  public Simulation withMethod(Method other) {
    return new Simulation(other, durationMs, stepMs);
  }

  public Simulation withDurationMs(double other) {
    return new Simulation(method, other, stepMs);
  }

  public Simulation withStepMs(double other) {
    return new Simulation(method, durationMs, other);
  }

  public Trial trial(Setup setup, Progress progress) {
    return solver().trial(setup, durationMs, progress);
  }

  public Cycle cycle(Setup setup, Progress progress) {
    return solver().cycle(setup, durationMs, progress);
  }

  private Solver solver() {
    return method == Method.EXACT ? new ExactSolver() : new EulerSolver(stepMs);
  }
}
