package org.rivalry.fitting;

import java.util.List;
import java.util.OptionalDouble;
import org.rivalry.common.Progress;
import org.rivalry.data.Exclusions;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;

/**
 * Durations do not fix where on the scale of contrast a tracked cycle lies, so a fit can leave it
 * where no display reaches. The drive at full contrast moves that scale and not the cycle.
 */
final class StartingDrive {
  private static final double DISPLAY_DB = Exclusions.PAPER.contrastRangeDb();

  private StartingDrive() {}

  /** The one that centres the fastest rate's cycle in a display's range, if it is not in it. */
  static OptionalDouble needed(
      Predictor predictor, Sample sample, double[] values, Progress progress) {
    List<Stimulus> stimuli = sample.stimuli();
    Stimulus fastest = stimuli.get(stimuli.size() - 1);
    Setup setup = predictor.space().setup(values);
    String drive = setup.model().roles().targetDrive();
    if (fastest.rateDbPerS() == 0
        || setup.yields() == Yield.WAIT
        || predictor.hasContrastLimits()
        || predictor.space().ids().contains(drive)) {
      return OptionalDouble.empty();
    }
    PeriodStatistics cycle = predictor.outcome(setup, fastest, progress);
    double spareDb = Math.max(0, DISPLAY_DB - cycle.depthDb());
    boolean outside = cycle.breakthroughDb() >= 1 || cycle.breakthroughDb() <= -spareDb - 1;
    double centredDb = Decibels.of(setup.get(drive)) + cycle.breakthroughDb() + spareDb / 2;
    return outside && centredDb > 0
        ? OptionalDouble.of(Math.ceil(centredDb) / Decibels.of(1))
        : OptionalDouble.empty();
  }
}
