package org.rivalry.engine.solving;

/** All but the equations in a run of Euler's steps, which ends at a switch or after so many. */
public final class EulerBurst {
  private final Ramp ramp;
  private final Noise noise;
  private final double stepMs;
  private final double seen;
  private final double band;
  private final int count;
  private double stimulus;
  private int done;
  private int held;
  private double heldStimulus;

  public EulerBurst(Protocol protocol, Noise noise, double stimulus, double stepMs, int count) {
    ramp = protocol.ramp();
    seen = protocol.seen();
    band = protocol.setup().dynamics().deadBand();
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
  public double kick(double size) {
    return size == 0 ? 0 : size * noise.normal((int) noise.next());
  }

  /** Takes the lead after a step, and says whether another follows. */
  public boolean goesOn(double lead) {
    done++;
    double margin = lead * seen;
    if (margin >= 0) {
      held = done;
      heldStimulus = stimulus;
    }
    if (done >= count || margin < -band) {
      return false;
    }
    stimulus = ramp.after(stimulus, stepMs);
    return true;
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
