package org.rivalry.fitting.report;

import java.util.List;
import java.util.Map;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.fitting.FittedValues;

/** A finished fit, whatever it minimised. */
public interface FitOutcome {
  /** What was found, as plain text. */
  String answer();

  /** Adds all that follows the answer: warnings, one figure and one table, and then details. */
  void addTo(Report.Builder report);

  /** The estimates of every fit. */
  Table table();

  Map<String, Object> json();

  /** The group's, then those of the separate fits; none if no fit was found. */
  List<FittedValues> values();
}
