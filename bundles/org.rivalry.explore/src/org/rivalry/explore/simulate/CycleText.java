package org.rivalry.explore.simulate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.rivalry.charts.text.TextTable;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;

/** Cycles side by side for people, each in the model's units and in seconds and dB. */
public final class CycleText {
  /** The heading and the two durations, which are all that a constant contrast has. */
  private static final int ROWS_WITHOUT_RAMP = 3;

  private final double fullContrast;
  private final boolean ramps;
  private final List<List<Object>> rows = new ArrayList<>();

  public CycleText(Setup setup) {
    fullContrast = setup.fullContrast();
    ramps = setup.rate() > 0;
    for (String label :
        List.of(
            "",
            "Dominance",
            "Suppression",
            "Breakthrough threshold",
            "Suppression threshold",
            "Depth")) {
      rows.add(new ArrayList<>(List.of(label)));
    }
  }

  public CycleText column(String heading, Cycle cycle) {
    return column(
        heading,
        cycle.dominanceMs(),
        cycle.suppressionMs(),
        cycle.breakthroughThreshold(),
        cycle.suppressionThreshold());
  }

  /** Adds a column, unless it would hold no value at all. */
  public CycleText column(
      String heading,
      double dominanceMs,
      double suppressionMs,
      double breakthrough,
      double suppression) {
    if (DoubleStream.of(dominanceMs, suppressionMs, breakthrough, suppression)
        .anyMatch(Double::isFinite)) {
      List<String> cells =
          List.of(
              heading,
              time(dominanceMs),
              time(suppressionMs),
              drive(breakthrough, fullContrast),
              drive(suppression, fullContrast),
              drive(breakthrough - suppression, 0));
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).add(cells.get(i) + " ");
      }
    }
    return this;
  }

  public void write(String title, Writer out) throws IOException {
    if (rows.get(0).size() > 1) {
      TextTable.write(title, ramps ? rows : rows.subList(0, ROWS_WITHOUT_RAMP), out);
    }
  }

  public static String time(double ms) {
    return beside(TextTable.quantity(ms, "ms"), ms / 1000, "s");
  }

  /** A drive, with its decibels above a reference. */
  public static String drive(double drive, double reference) {
    return beside(TextTable.quantity(drive, ""), Decibels.contrast(drive, reference), "dB");
  }

  private static String beside(String first, double value, String unit) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%-7s (%s)", first, TextTable.quantity(value, unit))
        : first;
  }
}
