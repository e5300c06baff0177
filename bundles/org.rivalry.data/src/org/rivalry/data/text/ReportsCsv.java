package org.rivalry.data.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.rivalry.common.CsvOutput;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;

/** Writes tCFS trials with a row for each report: the table of {@code --reports}. */
public final class ReportsCsv {
  /** The header, by which an importer knows the table. */
  public static final List<String> HEADER =
      List.of("participant", "trial", ReportedTrial.RATE, "time_s", "report", "contrast");

  private final CsvOutput csv;

  /** Writes the header; trials can then be added one by one. */
  public ReportsCsv(Writer out) throws IOException {
    csv = new CsvOutput(out);
    csv.row(List.copyOf(HEADER));
  }

  public static void write(DataSet data, Writer out) throws IOException {
    ReportsCsv reports = new ReportsCsv(out);
    for (ReportedTrial trial : data.trials()) {
      reports.add(trial);
    }
  }

  /** Writes the report that ends each period. No report ends a period that is cut. */
  public void add(ReportedTrial trial) throws IOException {
    for (Period period : trial.periods()) {
      if (!States.isOfTarget(period.state())) {
        throw new IllegalArgumentException("No tCFS report ends a period of " + period.state());
      }
      if (!period.cut()) {
        boolean seen = period.state().equals(States.DOMINANCE);
        csv.row(
            List.of(
                trial.participant(),
                trial.name(),
                trial.rateDbPerS(),
                period.endS(),
                seen ? States.SUPPRESSION : States.BREAKTHROUGH,
                period.endContrast()));
      }
    }
  }
}
