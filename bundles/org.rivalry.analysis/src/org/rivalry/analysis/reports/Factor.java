package org.rivalry.analysis.reports;

import java.util.List;
import java.util.Locale;
import org.rivalry.data.ReportedTrial;

/** A way to group trials, such as by condition or by rate, with its levels in order. */
public record Factor(String name, List<Level> levels) {
  /** Its name for people. */
  public String label() {
    return labelOf(name);
  }

  public boolean isRate() {
    return name.equals(ReportedTrial.RATE);
  }

  static String labelOf(String name) {
    if (name.equals(ReportedTrial.RATE)) {
      return "Rate (dB/s)";
    }
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
