package org.rivalry.engine.internal.leap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Noise;

/**
 * Gives a trial's states at chosen times. A leap knows only its two ends, so the path between is
 * drawn in small steps with noise of its own, and tilted to meet the far end, as a Brownian bridge
 * is. No report depends on it.
 */
final class PathSampler {

  private final double[] timesMs;
  private final double endMs;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final List<LeapTrial.Turn> turns = new ArrayList<>();
  private double fromMs;
  private double[] from;

  PathSampler(double[] start, double[] timesMs, double endMs) {
    this.timesMs = timesMs;
    this.endMs = endMs;
    from = start;
  }

  boolean isDone() {
    return snapshots.size() == timesMs.length;
  }

  /** Their inputs follow from the turns, with no error where one falls within a step. */
  List<Snapshot> snapshots() {
    int turn = 0;
    for (int i = 0; i < timesMs.length; i++) {
      double timeMs = Math.max(0, Math.min(endMs, timesMs[i]));
      while (turn + 1 < turns.size() && turns.get(turn + 1).timeMs() <= timeMs) {
        turn++;
      }
      snapshots.set(
          i,
          new Snapshot(timesMs[i], turns.get(turn).stimulusAt(timeMs), snapshots.get(i).state()));
    }
    return snapshots;
  }

  void turn(LeapTrial.Turn turn) {
    turns.add(turn);
  }

  /** Takes the end of the trial's next step or leap, which spanned so many small steps. */
  void reach(LeapStepper stepper, int count) {
    double[] state = stepper.state();
    if (wantsBy(stepper.timeMs())) {
      double[][] path = bridge(stepper.table(), count, state, stepper.stimulus());
      do {
        double place = Math.max(0, (nextMs() - fromMs) / stepper.table().stepMs());
        int before = Math.min(count - 1, (int) place);
        double[] x = new double[state.length];
        Arrays.setAll(x, i -> between(path[before][i], path[before + 1][i], place - before));
        snapshots.add(new Snapshot(nextMs(), Double.NaN, x));
      } while (wantsBy(stepper.timeMs()));
    }
    fromMs = stepper.timeMs();
    from = state;
  }

  private boolean wantsBy(double timeMs) {
    return !isDone() && !(nextMs() > timeMs);
  }

  private double nextMs() {
    return Math.min(endMs, timesMs[snapshots.size()]);
  }

  private double[][] bridge(LeapTable table, int count, double[] to, double toStimulus) {
    double fromStimulus = turns.get(turns.size() - 1).stimulusAt(fromMs);
    MinimalEquations p = table.p();
    double stepMs = table.stepMs();
    Noise noise = Noise.of(Double.doubleToLongBits(to[MinimalEquations.H_M]), 0);
    double[][] path = new double[count + 1][to.length];
    double[] slopes = new double[to.length];
    path[0] = from;
    for (int k = 0; k < count; k++) {
      p.derivatives(path[k], between(fromStimulus, toStimulus, (double) k / count), slopes);
      for (int i = 0; i < to.length; i++) {
        double noiseTerm = p.noise(i) * Math.sqrt(stepMs) * noise.normal((int) noise.next());
        path[k + 1][i] = path[k][i] + stepMs * slopes[i] + noiseTerm;
      }
    }
    for (int k = 1; k <= count; k++) {
      for (int i = 0; i < to.length; i++) {
        path[k][i] += (to[i] - path[count][i]) * k / count;
      }
    }
    return path;
  }

  private static double between(double early, double late, double fraction) {
    return early + fraction * (late - early);
  }
}
