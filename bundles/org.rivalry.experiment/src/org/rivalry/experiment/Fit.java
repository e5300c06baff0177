package org.rivalry.experiment;

import java.util.List;
import java.util.Locale;
import org.rivalry.common.BadInputException;

/** A search of a grid for the parameters whose cycles come nearest to some mean durations. */
public record Fit(List<Target> targets, Loss loss, Grid grid) {
  /** Every cell's loss is held in memory. */
  public static final int MAX_CELLS = 250_000;

  /** Throws {@link BadInputException} past {@link #MAX_CELLS}. */
  public Fit {
    if (grid.cells() > MAX_CELLS) {
      throw new BadInputException(
          "",
          "The grid has " + grid.cells() + " cells, and a fit may have " + MAX_CELLS + ".",
          "Take fewer values.");
    }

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

    public String unit() {
      return this == ABSOLUTE ? "s" : "s²";
    }

    public double of(double errorS) {
      return this == ABSOLUTE ? Math.abs(errorS) : errorS * errorS;
    }
  }
}
