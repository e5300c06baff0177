package org.rivalry.fitting.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.fitting.FittedValues;

/** A finished fit, whatever it minimised, in each form that a frontend shows. */
public interface FitOutcome {

  List<String> warnings();

  /** Its section of a results folder's report. */
  Report report();

  /** Writes the summary for a terminal. */
  void describe(Writer out) throws IOException;

  /** The best values. */
  Table table();

  Map<String, Object> json();

  /** The group's, then those of the separate fits; none if no fit was found. */
  List<FittedValues> values();
}
