package org.rivalry.equations.compile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.solving.Forced;

/** What a compiled class extends. That supplies the arithmetic, and this keeps the constants. */
abstract class CompiledDynamics implements Dynamics, Forced {
  private static final double DEAD_BAND = 0.001;
  private static final double NOISY_DEAD_BAND = 0.1;
  private static final double LONGEST_STEP_MS = 0.1;
  private static final double SHORTEST_STEP_MS = 1e-4;
  private static final int STEPS_IN_TIME_CONSTANT = 100;

  /** Euler's error at each jump shows in a duration, where no noise hides it. */
  private static final int STEPS_WITH_JUMPS = 500;

  private double[] start = {};
  private double[] noise = {};
  private double deadBand;
  private double stepMs;
  private double firstStimulus;
  private boolean continuous;
  private Forced breakpoints = (state, stimulus, slope) -> Double.POSITIVE_INFINITY;
  private boolean autonomous;

  /**
   * Fills in each variable's start, each one's noise, the dead band and the step; NaN if not said.
   */
  abstract void constants(double[] state, double stimulus, double[] values);

  /** Fills in the mask's net input and the target's. */
  abstract void inputs(double[] state, double stimulus, double[] values);

  /** Called once, before any other thread sees this. */
  final void prepare(int size, boolean isContinuous, double stimulus) {
    double[] values = new double[2 * size + 2];
    constants(start, stimulus, values);
    start = Arrays.copyOf(values, size);
    noise = Arrays.copyOfRange(values, size, 2 * size);
    deadBand =
        Double.isNaN(values[2 * size]) ? isNoisy() ? NOISY_DEAD_BAND : DEAD_BAND : values[2 * size];
    stepMs = values[2 * size + 1];
    firstStimulus = stimulus;
    continuous = isContinuous;
  }

  /** Called once too, after {@link #prepare}. */
  final void dependOnTime(boolean isAutonomous, Forced forced) {
    autonomous = isAutonomous;
    breakpoints = forced;
  }

  @Override
  public final double msToBreakpoint(double[] state, double stimulus, double stimulusSlope) {
    return breakpoints.msToBreakpoint(state, stimulus, stimulusSlope);
  }

  @Override
  public final void start(double[] state) {
    System.arraycopy(start, 0, state, 0, start.length);
  }

  @Override
  public final double noise(int variable) {
    return noise[variable];
  }

  @Override
  public final boolean isContinuous() {
    return continuous;
  }

  @Override
  public final boolean isAutonomous() {
    return autonomous;
  }

  @Override
  public final double deadBand() {
    return deadBand;
  }

  @Override
  public final double stepMs() {
    if (!Double.isNaN(stepMs)) {
      return stepMs;
    }
    double fastest =
        IntStream.range(0, start.length)
            .mapToDouble(this::decayRate)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    int steps = continuous || isNoisy() ? STEPS_IN_TIME_CONSTANT : STEPS_WITH_JUMPS;
    double longest = Math.max(SHORTEST_STEP_MS, 1 / (steps * fastest));
    // A round step keeps the times round, and does not change with each digit of a parameter.
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.min(longest, 1) * 1.001)));
    double digit = longest * 1.001 / decade;
    return Math.min(LONGEST_STEP_MS, Numbers.tidy(decade * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1)));
  }

  @Override
  public final double drive(Population population, double[] state, double stimulus) {
    double[] values = new double[2];
    inputs(state, stimulus, values);
    return values[population.ordinal()];
  }

  private boolean isNoisy() {
    return Arrays.stream(noise).anyMatch(each -> each != 0);
  }

  /** How fast a variable acts on itself at the start, per ms. A jump on one side is passed over. */
  private double decayRate(int variable) {
    double shift = 1e-6 * Math.max(1, Math.abs(start[variable]));
    double here = slope(variable, 0);
    return Math.min(
            Math.abs(slope(variable, shift) - here), Math.abs(slope(variable, -shift) - here))
        / shift;
  }

  private double slope(int variable, double shift) {
    double[] state = start.clone();
    double[] slopes = new double[state.length];
    state[variable] += shift;
    derivatives(state, firstStimulus, slopes);
    return slopes[variable];
  }
}
