package org.rivalry.experiment.task;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.ValueTypes;

/**
 * Where a command prints its result.
 *
 * @param chosen the format that was asked for, if any
 * @param isWatched whether a person is reading
 */
public record Output(Writer writer, Optional<Format> chosen, boolean isWatched, Progress progress) {
  public static final Key<Optional<Format>> FORMAT =
      new Key<>(
          "command.format",
          "Format",
          ValueTypes.optional(
              "table|csv|json",
              text ->
                  Quantities.choice(
                      "format",
                      text,
                      List.of(Format.values()),
                      each -> each.name().toLowerCase(Locale.ROOT))),
          Optional.empty(),
          "The form of standard output.");

  /** Prints the one of a result's three forms that was asked for. */
  public void print(AtomicFile.Content<Writer> summary, Supplier<Table> csv, Supplier<Object> json)
      throws IOException {
    switch (format()) {
      case TABLE -> summary.writeTo(writer);
      case CSV -> CsvOutput.write(csv.get(), writer);
      case JSON -> JsonOutput.write(json.get(), writer);
    }
    // So that any warnings come after it.
    writer.flush();
  }

  public Format format() {
    return chosen.orElse(Format.TABLE);
  }

  /**
   * Prints a result that is just its report: the text, the first table, or all tables by name.
   *
   * @param saved whether its figures have gone into a folder
   */
  public void print(Report report, boolean saved) throws IOException {
    Map<String, Table> tables = new LinkedHashMap<>();
    report.tables().forEach(table -> tables.put(table.name(), table));
    print(
        out -> {
          out.write(Markup.plain(report.title()) + "\n");
          TextTable.write(report, out);
          out.write(
              saved || report.figures().isEmpty() ? "" : "\nAdd --out DIR for the figures.\n");
        },
        () ->
            report.tables().stream()
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "--format csv",
                            "This analysis gives no table.",
                            "Leave the option out.")),
        () -> tables);
  }
}
