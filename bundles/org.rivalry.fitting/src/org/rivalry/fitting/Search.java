package org.rivalry.fitting;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.work.Workers;

/** A way to look for the best values of one model. It is used by one thread, and uses many. */
sealed interface Search permits MultiStart, GridSearch {
  /**
   * Where the search ends, the best first; empty if no point that it tried has a cycle.
   *
   * @param hint the group's best values, when one of its parts is fitted
   */
  List<Solution> ends(
      Objective aim, List<Stimulus> stimuli, Optional<double[]> hint, Workers workers);

  /** The best values for each resample of the goals, given those for the goals themselves. */
  List<Solution> again(
      Objective aim,
      List<double[]> resamples,
      List<Solution> ends,
      Tangent atBest,
      Workers workers);

  Landscape landscape(Objective aim, Solution best, Workers workers);

  /** How it works, in a sentence or two. */
  String description();
}
