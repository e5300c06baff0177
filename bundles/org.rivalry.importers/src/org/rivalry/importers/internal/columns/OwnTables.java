package org.rivalry.importers.internal.columns;

import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.importers.internal.sheet.Sheet;

/** Knows the tables that the product writes, about which nothing is in doubt. */
public final class OwnTables {
  private OwnTables() {}

  public static boolean isReports(Sheet sheet) {
    return sheet.names().equals(ReportsCsv.HEADER);
  }

  /** Whether it is the tidy table that an analysis writes. */
  public static boolean isPeriods(Sheet sheet) {
    int factorsEnd = sheet.fields().size() - PeriodsCsv.PERIOD_COLUMNS.size();
    return factorsEnd >= 2
        && sheet
            .names()
            .subList(factorsEnd, sheet.fields().size())
            .equals(PeriodsCsv.PERIOD_COLUMNS);
  }
}
