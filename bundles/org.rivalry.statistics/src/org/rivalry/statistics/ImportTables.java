package org.rivalry.statistics;

import java.util.Comparator;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;

/** The account of an import, as tables. */
public record ImportTables(Imported imported) {
  public Table files() {
    Table.Builder table =
        Table.named("files", "Files")
            .column("file", "File")
            .column("format", "Format")
            .column("rows", "Rows")
            .column("rows_left_out", "Left out")
            .column("trials", "Trials")
            .column("error", "Error")
            .column("sha256", "SHA-256", Column.Kind.HIDDEN);
    for (FileReport file : imported.files()) {
      String error = file.failure().map(fault -> String.valueOf(fault.getMessage())).orElse("");
      table.row(
          file.name(),
          file.format(),
          file.rows(),
          file.rowsLeftOut(),
          file.trials(),
          error,
          file.sha256());
    }
    return table.build();
  }

  /** Each note once, warnings first. */
  public Table notes() {
    Table.Builder table =
        Table.named("notes", "Warnings, rows left out and guesses")
            .column("kind", "Kind")
            .column("note", "Note")
            .column("files", "Files");
    imported.notes().entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getKey().kind().ordinal()))
        .forEachOrdered(
            entry ->
                table.row(
                    entry.getKey().kind().label(),
                    entry.getKey().message(),
                    Imported.abridge(entry.getValue())));
    return table.build();
  }
}
