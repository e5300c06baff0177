package org.rivalry.engine.solving;

/** All but the equations in a run of Euler's steps, which ends at a switch or after so many. */
public final class EulerBlock {
  private final TargetInput input;
  private final Noise noise;
  private final double startMs;
  private final double stepMs;
  private final double seen;
  private final double band;
  private final int count;
  private double stimulus;
  private int done;
  private int held;
  private double heldStimulus;
  private double leadSum;

  public EulerBlock(
      Protocol protocol, Noise noise, double stimulus, double startMs, double stepMs, int count) {
    input = protocol.input();
    seen = protocol.watched();
    band = protocol.inForce().dynamics().deadBand();
    this.startMs = startMs;
    this.noise = noise;
    this.stimulus = stimulus;
    this.stepMs = stepMs;
    this.count = count;
  }

  /** What drives the next step; after the end, what drove the last. */
  public double stimulus() {
    return stimulus;
  }

  /** The noise in one variable over one step. */
  public double noiseTerm(double size) {
    return size == 0 ? 0 : size * noise.normal((int) noise.next());
  }

  /** Takes the lead after a step, and says whether another follows. */
  public boolean continues(double lead) {
    done++;
    leadSum += lead;
    double margin = lead * seen;
    if (margin >= 0) {
      held = done;
      heldStimulus = stimulus;
    }
    if (done >= count || margin < -band) {
      return false;
    }
    stimulus = input.after(stimulus, startMs + (done - 1) * stepMs, stepMs);
    return true;
  }

  /** The sum of the leads after the steps. */
  public double leadSum() {
    return leadSum;
  }

  public int done() {
    return done;
  }

  /** The last step after which the lead was on the side of the percept; 0 if there was none. */
  public int held() {
    return held;
  }

  public double heldStimulus() {
    return heldStimulus;
  }
}
