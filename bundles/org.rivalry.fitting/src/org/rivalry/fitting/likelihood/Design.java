package org.rivalry.fitting.likelihood;

import java.util.List;
import java.util.Optional;
import org.rivalry.data.ReportedTrial;
import org.rivalry.fitting.Stimulus;

/**
 * What must be simulated to stand for a cell of the data. Cells of one design share simulations.
 *
 * @param trials how many trials that the rules keep are summarised together
 * @param owner a trial whose participant and labels the simulated ones take, where the limits of
 *     outliers depend on them
 */
record Design(
    Stimulus stimulus,
    Length length,
    int trials,
    List<Feature> features,
    Optional<ReportedTrial> owner) {

  /**
   * How a trial begins and ends.
   *
   * @param reports at which it ends; 0 if it ends by the clock
   * @param seconds at which it ends, or is given up if it still lacks reports
   * @param firstCut whether the start of its first period is not known
   */
  record Length(int reports, double seconds, boolean firstCut) {}

  Design withTrials(int other) {
    return new Design(stimulus, length, other, features, owner);
  }
}
