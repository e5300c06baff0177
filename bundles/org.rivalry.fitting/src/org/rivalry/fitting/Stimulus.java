package org.rivalry.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/**
 * What is shown in some trials, as far as a model can tell.
 *
 * @param rateDbPerS zero if the contrast stays as it is
 * @param contrastDb what is added to both drives, in plain rivalry at less than full contrast
 */
public record Stimulus(double rateDbPerS, double contrastDb) {
  public static final Comparator<Stimulus> ORDER =
      Comparator.comparingDouble(Stimulus::rateDbPerS).thenComparingDouble(Stimulus::contrastDb);

  /** Empty if a drive would leave the model's range. */
  public Optional<Setup> shownTo(Setup setup) {
    Setup shown = setup.withRate(Decibels.gamma(rateDbPerS));
    if (contrastDb != 0) {
      Roles roles = setup.model().roles();
      for (String drive : List.of(roles.maskDrive(), roles.targetDrive())) {
        double value = setup.get(drive) + contrastDb / Decibels.of(1);
        if (!setup.parameter(drive).allowed().contains(value)) {
          return Optional.empty();
        }
        shown = shown.with(drive, value);
      }
    }
    return Optional.of(shown);
  }
}
