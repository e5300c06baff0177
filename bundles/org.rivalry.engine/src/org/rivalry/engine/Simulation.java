package org.rivalry.engine;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;

/**
 * How to simulate. Start from {@link #DEFAULT} and change it with the {@code with} methods, which
 * throw {@link BadInputException} for a value outside the limits.
 *
 * @param step the fixed step in ms, if one was chosen
 * @param trials how many trials a noisy model runs
 * @param seed what the noise is drawn from; without one, the noise is that of seed 0
 * @param reports a trial ends at this many reports, if it has not ended before; 0 for no such end
 * @param contrastLimits whether the contrast stops at 0.02 and at 1, as on a display
 */
public record Simulation(
    Method method,
    double durationMs,
    OptionalDouble step,
    int trials,
    OptionalLong seed,
    int reports,
    boolean contrastLimits) {
  /** The paper's 200 s, solved exactly. */
  public static final Simulation DEFAULT =
      new Simulation(
          Method.EXACT, 200_000, OptionalDouble.empty(), 1, OptionalLong.empty(), 0, false);

  /** The paper's own procedure. */
  public static final Simulation PAPER = DEFAULT.withMethod(Method.EULER);

  public static final double MAX_DURATION_MS = 1e8;
  public static final double MAX_STEPS = 1e10;
  public static final int MAX_TRIALS = 100_000;

  private static final double PAPER_STEP_MS = 0.1;

  private static final Solver GENERAL =
      ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).findFirst().orElseThrow();

  /** The solvers to choose from. {@link Simulation#methodFor} says which one a setup gets. */
  public enum Method {
    EXACT,
    EULER,
    ADAPTIVE,

    /** For noise: far faster than Euler, with the same statistics but other trials for a seed. */
    LEAP;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Simulation {
    if (!(durationMs > 0 && durationMs <= MAX_DURATION_MS)) {
      throw new BadInputException(
          "",
          "A trial cannot last " + Numbers.forPeople(durationMs / 1000) + " s.",
          "Give a duration above 0 and up to " + Numbers.forFile(MAX_DURATION_MS / 1000) + " s.");
    }
    double stepMs = step.orElse(PAPER_STEP_MS);
    if (!(stepMs > 0 && Double.isFinite(stepMs))) {
      throw new BadInputException(
          "",
          "The step cannot be " + Numbers.forPeople(stepMs) + " ms.",
          "Give a step above 0, such as 0.1ms.");
    }
    if (method == Method.EULER) {
      requireSteps(durationMs, stepMs);
    }
    if (trials < 1 || trials > MAX_TRIALS) {
      throw new BadInputException(
          "",
          "There cannot be " + trials + " trials.",
          "Give a number from 1 to " + MAX_TRIALS + ".");
    }
    if (reports < 0 || reports > Trial.MAX_SWITCHES) {
      throw new BadInputException(
          "",
          "A trial cannot have " + reports + " reports.",
          "Give a number up to " + Trial.MAX_SWITCHES + ", or 0 to run for the whole duration.");
    }
  }

  public Simulation withMethod(Method other) {
    return new Simulation(other, durationMs, step, trials, seed, reports, contrastLimits);
  }

  public Simulation withDurationMs(double other) {
    return new Simulation(method, other, step, trials, seed, reports, contrastLimits);
  }

  public Simulation withStepMs(double other) {
    return new Simulation(
        method, durationMs, OptionalDouble.of(other), trials, seed, reports, contrastLimits);
  }

  public Simulation withTrials(int other) {
    return new Simulation(method, durationMs, step, other, seed, reports, contrastLimits);
  }

  public Simulation withSeed(long other) {
    return new Simulation(
        method, durationMs, step, trials, OptionalLong.of(other), reports, contrastLimits);
  }

  public Simulation withReports(int other) {
    return new Simulation(method, durationMs, step, trials, seed, other, contrastLimits);
  }

  public Simulation withContrastLimits(boolean other) {
    return new Simulation(method, durationMs, step, trials, seed, reports, other);
  }

  /** The same with a fresh seed if it has none, so that the one used can be recorded. */
  public Simulation seeded() {
    return seed.isPresent() ? this : withSeed(new SplittableRandom().nextInt(1, 1_000_000_000));
  }

  /**
   * The same with noise of its own, which follows from the seed and a number: one for each
   * simulated participant, say.
   */
  public Simulation branch(long number) {
    // The generator steps by this before it mixes, and stored seeds depend on these very sums.
    long stride = 0x9e3779b97f4a7c15L;
    long parent = new SplittableRandom(seed.orElse(0) - 2 * stride).nextLong();
    return withSeed(new SplittableRandom(parent + stride * number).nextLong() >>> 1);
  }

  /** The chosen step, or else the paper's. */
  public double stepMs() {
    return step.orElse(PAPER_STEP_MS);
  }

  /**
   * The fixed step for a setup: the chosen one; the paper's if Euler was chosen; or the model's
   * own.
   */
  public double stepMsFor(Setup setup) {
    if (step.isPresent() || method == Method.EULER) {
      return stepMs();
    }
    return setup.schedule().phases().stream()
        .mapToDouble(phase -> setup.during(phase).dynamics().stepMs())
        .min()
        .orElseThrow();
  }

  /**
   * The solver that a setup gets. Noise in the equations needs fixed steps, unless leaps are chosen
   * and the model can take them. Equations that jump get them if a step is chosen. Otherwise a
   * model that has no exact solver of its own is integrated adaptively.
   */
  public Method methodFor(Setup setup) {
    if (method == Method.LEAP && setup.hasNoisyEquations() && suits(setup.leapSolver(), setup)) {
      return Method.LEAP;
    }
    boolean jumps = !setup.dynamics().isContinuous();
    if (method == Method.EULER
        || setup.hasNoisyEquations()
        || jumps && step.isPresent() && method != Method.ADAPTIVE) {
      return Method.EULER;
    }
    return method != Method.ADAPTIVE && !jumps && suits(setup.model().exactSolver(), setup)
        ? Method.EXACT
        : Method.ADAPTIVE;
  }

  /** The first trial. */
  public Trial trial(Setup setup, Progress progress) {
    return trial(setup, 0, progress);
  }

  /** One of the trials, counted from 0. Its noise depends on the seed and on this number alone. */
  public Trial trial(Setup setup, int number, Progress progress) {
    return setup.blamingModel(() -> solverFor(setup).trial(setup, this, number, progress));
  }

  /**
   * What the model settles into; with noise, the means over all the trials. Unless the setup {@link
   * Setup#isAutonomous}, it is what one trial shows.
   */
  public Cycle cycle(Setup setup, Progress progress) {
    boolean pooled =
        setup.isNoisy() || setup.yields() != Schedule.Yield.PERIODS || !setup.isAutonomous();
    return setup.blamingModel(
        () -> (pooled ? GENERAL : solverFor(setup)).cycle(setup, this, progress));
  }

  private static boolean suits(Optional<Solver> solver, Setup setup) {
    return solver.isPresent()
        && (setup.reactionTimeMs() == 0 || solver.get().followsReactionTimes())
        && (solver.get().follows(setup.schedule()) || setup.hasStandardSchedule());
  }

  private Solver solverFor(Setup setup) {
    return switch (methodFor(setup)) {
      case EXACT -> setup.model().exactSolver().orElseThrow();
      case LEAP -> {
        step.ifPresent(stepMs -> requireSteps(durationMs, stepMs));
        yield setup.leapSolver().orElseThrow();
      }
      case ADAPTIVE -> GENERAL;
      case EULER -> {
        requireSteps(durationMs, stepMsFor(setup));
        yield GENERAL;
      }
    };
  }

  private static void requireSteps(double durationMs, double stepMs) {
    if (!(durationMs / stepMs <= MAX_STEPS && stepMs <= durationMs)) {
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
}
