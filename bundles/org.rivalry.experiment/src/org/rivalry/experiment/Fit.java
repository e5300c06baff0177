package org.rivalry.experiment;

import java.util.List;
import java.util.Locale;

/** A search of a grid for the parameters whose cycles come nearest to some mean durations. */
public record Fit(List<Target> targets, Loss loss, Grid grid) {
  public Fit {
    targets = List.copyOf(targets);
  }

  /** The mean duration of dominance and suppression that was found at a contrast rate. */
  public record Target(double rateDbPerS, double durationS) {}

  /** What is summed over the targets. */
  public enum Loss {
    ABSOLUTE,
    SQUARED;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public double of(double errorS) {
      return this == ABSOLUTE ? Math.abs(errorS) : errorS * errorS;
    }
  }
}
