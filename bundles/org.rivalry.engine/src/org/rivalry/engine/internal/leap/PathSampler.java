package org.rivalry.engine.internal.leap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;

/**
 * Gives a trial's states at chosen times. A leap knows only its two ends, so the path between is
 * drawn in small steps with noise of its own, and tilted to meet the far end, as a Brownian bridge
 * is. No report depends on it.
 */
final class PathSampler {
  private final Ladder ladder;
  private final Protocol finished;
  private final double[] timesMs;
  private final double endMs;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private int reportsPast;
  private long fromStep;
  private double[] from;
  private double fromStimulus;

  PathSampler(Ladder ladder, Protocol finished, double[] timesMs, double endMs) {
    this.ladder = ladder;
    this.finished = finished;
    this.timesMs = timesMs;
    this.endMs = endMs;
    from = finished.start().state();
    fromStimulus = finished.start().stimulus();
  }

  boolean isDone() {
    return snapshots.size() == timesMs.length;
  }

  List<Snapshot> snapshots() {
    return snapshots;
  }

  /** Takes the end of the trial's next step or leap. */
  void reach(long step, double[] state, double stimulus) {
    if (wantsBy(step)) {
      int count = (int) (step - fromStep);
      double[][] path = bridge(count, state, stimulus);
      do {
        double place = Math.max(0, nextMs() / ladder.stepMs() - fromStep);
        int before = Math.min(count - 1, (int) place);
        double[] x = new double[state.length];
        Arrays.setAll(x, i -> between(path[before][i], path[before + 1][i], place - before));
        double drive = stimulusAt(nextMs(), between(fromStimulus, stimulus, place / count));
        snapshots.add(new Snapshot(timesMs[snapshots.size()], drive, x));
      } while (wantsBy(step));
    }
    fromStep = step;
    from = state;
    fromStimulus = stimulus;
  }

  private boolean wantsBy(long step) {
    return !isDone() && !(nextMs() > step * ladder.stepMs());
  }

  private double nextMs() {
    return Math.min(endMs, timesMs[snapshots.size()]);
  }

  /** After a report it follows from that, with no error where the ramp turns within a step. */
  private double stimulusAt(double timeMs, double stepped) {
    List<Switch> reports = finished.reports();
    while (reportsPast < reports.size() && reports.get(reportsPast).timeMs() <= timeMs) {
      reportsPast++;
    }
    if (reportsPast == 0) {
      return finished.ramp().limits().clamp(stepped);
    }
    Switch last = reports.get(reportsPast - 1);
    return finished
        .ramp(last.kind() == Switch.Kind.BREAKTHROUGH ? 1 : -1)
        .after(last.stimulus(), timeMs - last.timeMs());
  }

  private double[][] bridge(int count, double[] to, double toStimulus) {
    MinimalEquations p = ladder.p();
    double stepMs = ladder.stepMs();
    Noise noise = Noise.of(Double.doubleToLongBits(to[MinimalEquations.H_M]), 0);
    double[][] path = new double[count + 1][to.length];
    double[] slopes = new double[to.length];
    path[0] = from;
    for (int k = 0; k < count; k++) {
      p.derivatives(path[k], between(fromStimulus, toStimulus, (double) k / count), slopes);
      for (int i = 0; i < to.length; i++) {
        double kick = p.noise(i) * Math.sqrt(stepMs) * noise.normal((int) noise.next());
        path[k + 1][i] = path[k][i] + stepMs * slopes[i] + kick;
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
