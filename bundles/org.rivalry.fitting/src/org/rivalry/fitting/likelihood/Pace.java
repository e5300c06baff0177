package org.rivalry.fitting.likelihood;

import java.util.List;
import java.util.OptionalDouble;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;

/**
 * How a fit spends its simulations. Without leaps a trial costs a hundred times more, so it takes
 * fewer of them, in the longest steps that leave the durations as they are.
 *
 * @param stride the fixed step, as a multiple of the model's own
 * @param stepMs the step that the user chose, which holds instead
 */
record Pace(boolean quick, int stride, OptionalDouble stepMs) {

  private static final List<Integer> STRIDES = List.of(20, 10, 5, 2);

  /** Where the minimal model cannot leap it hardly alternates, so a long step loses nothing. */
  private static final int BESIDE_LEAPS = 20;

  /**
   * A model that switches only by noise has no durations to check a step by, and a step that is
   * unstable passes for noise.
   */
  private static final int UNCHECKED = 5;

  private static final double TRIED_MS = 30_000;
  private static final double TOLERANCE = 0.01;

  /**
   * @param noisy a setup like those that will be tried
   * @param quiet the same with its noise off
   */
  static Pace of(Setup noisy, Setup quiet, Simulation simulation, Progress progress) {
    Simulation.Method method = simulation.withMethod(Simulation.Method.LEAP).methodFor(noisy);
    if (method != Simulation.Method.EULER) {
      return new Pace(method != Simulation.Method.ADAPTIVE, BESIDE_LEAPS, simulation.step());
    }
    if (simulation.step().isPresent()) {
      return new Pace(false, 1, simulation.step());
    }
    Simulation tried = Simulation.PAPER.withDurationMs(TRIED_MS);
    double ownMs = quiet.dynamics().stepMs();
    Trial fine = tried.withStepMs(ownMs).trial(quiet, progress);
    int stride =
        STRIDES.stream()
            .filter(
                each ->
                    each * ownMs < TRIED_MS
                        && (each <= UNCHECKED || fine.switches().size() > 1)
                        && agree(fine, tried.withStepMs(each * ownMs).trial(quiet, progress)))
            .findFirst()
            .orElse(1);
    return new Pace(false, stride, OptionalDouble.empty());
  }

  /** A simulation with the step that suits a setup. */
  Simulation of(Simulation simulation, Setup setup) {
    return simulation.methodFor(setup) == Simulation.Method.EULER
        ? simulation.withStepMs(stepMsFor(setup))
        : simulation;
  }

  double stepMsFor(Setup setup) {
    return stepMs.orElse(stride * setup.dynamics().stepMs());
  }

  /** The points of a cloud whose surface has so many terms. */
  int points(int terms, boolean fine) {
    if (!fine) {
      return 3 * terms + 10;
    }
    return quick ? Math.max(300, 12 * terms) : 5 * terms + 20;
  }

  /** How often a design is run at each point. */
  int repeats(boolean fine) {
    return fine && quick ? 4 : 2;
  }

  /** The points at which the whole range is first tried. */
  int scouts(int parameters) {
    return (quick ? 60 : 20) * parameters;
  }

  private static boolean agree(Trial fine, Trial coarse) {
    int last = Math.min(fine.switches().size(), coarse.switches().size()) - 1;
    if (coarse.ending() != fine.ending()
        || Math.abs(fine.switches().size() - coarse.switches().size()) > 1) {
      return false;
    }
    return last < 0
        || Math.abs(coarse.switches().get(last).timeMs() / fine.switches().get(last).timeMs() - 1)
            <= TOLERANCE;
  }
}
