package org.rivalry.engine;

import java.util.Optional;

/**
 * A phase that was observed once, from its start to its end.
 *
 * @param phase its name
 * @param meanLead the time average of {@link Dynamics#lead} over it
 */
public record Presentation(double startMs, double endMs, String phase, double meanLead) {
  /** A mean lead below this is the solvers' error about equal activities. */
  private static final double TIE = 1e-9;

  /** The image that was seen; empty if neither led. */
  public Optional<Population> percept() {
    return Math.abs(meanLead) > TIE
        ? Optional.of(meanLead > 0 ? Population.TARGET : Population.MASK)
        : Optional.empty();
  }
}
