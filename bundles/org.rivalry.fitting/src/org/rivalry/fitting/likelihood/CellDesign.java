package org.rivalry.fitting.likelihood;

import java.util.List;
import java.util.Map;
import org.rivalry.fitting.Stimulus;

/**
 * What must be simulated to stand for a cell of the data. Cells of one design share simulations.
 *
 * @param trials how many trials that the rules keep are summarised together
 * @param owners what the simulated trials pass for, in turn
 */
record CellDesign(
    Stimulus stimulus, Length length, int trials, List<Feature> features, List<Owner> owners) {

  /**
   * How a trial begins and ends.
   *
   * @param reports at which it ends; 0 if it ends by the clock
   * @param seconds at which it ends, or is given up if it still lacks reports
   * @param firstCut whether the start of its first period is not known
   */
  record Length(int reports, double seconds, boolean firstCut) {}

  /**
   * All of a trial that the rules depend on, besides its periods.
   *
   * @param seen the state that stands for the model's target; the other stands for its mask
   */
  record Owner(
      String participant,
      Map<String, String> labels,
      double rateDbPerS,
      String seen,
      String unseen) {}

  CellDesign withTrials(int other) {
    return new CellDesign(stimulus, length, other, features, owners);
  }
}
