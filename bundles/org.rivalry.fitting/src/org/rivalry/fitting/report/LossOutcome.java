package org.rivalry.fitting.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Table;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.FitTables;
import org.rivalry.fitting.FittedValues;
import org.rivalry.fitting.LossComparison;

/** A fit that summed errors. */
record LossOutcome(FitResult result) implements FitOutcome {
  @Override
  public List<String> warnings() {
    return result.warnings();
  }

  @Override
  public Report report() {
    return FitReport.of(result);
  }

  @Override
  public Table table() {
    return new FitTables(result).parameters();
  }

  @Override
  public Map<String, Object> json() {
    return new FitTables(result).json();
  }

  @Override
  public List<FittedValues> values() {
    return result.own().group().exists() ? result.own().values() : List.of();
  }

  @Override
  public void describe(Writer out) throws IOException {
    Setup setup = result.own().space().base();
    out.write(
        setup.model().title() + ". " + setup.paradigm().title() + ".\n" + result.summary() + "\n");
    FitTables tables = new FitTables(result);
    if (result.own().group().exists()) {
      TextTable.write(FitTables.forPeople(tables.parameters()), out);
      TextTable.write(FitTables.forPeople(tables.residuals(List.of(result.own().group()))), out);
    }
    if (result.models().size() > 1) {
      LossComparison comparison = new LossComparison(result);
      TextTable.write(FitTables.forPeople(comparison.table()), out);
      out.write("\n" + comparison.verdict() + "\n");
    }
    out.write("\n" + String.join("\n", result.notes()) + "\n");
  }
}
