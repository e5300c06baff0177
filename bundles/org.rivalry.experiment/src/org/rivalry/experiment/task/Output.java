package org.rivalry.experiment.task;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.text.TextReport;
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
 * @param withDetails whether a report's collapsed sections are printed too
 * @param isSaved whether the result has gone into a folder
 */
public record Output(
    Writer writer,
    Optional<Format> chosen,
    boolean isWatched,
    boolean withDetails,
    boolean isSaved,
    Messages messages,
    Progress progress) {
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

  public static final Key<Boolean> DETAILS =
      new Key<>(
          "command.details",
          "Details",
          ValueTypes.SWITCH,
          false,
          "Also prints the sections that report.html keeps collapsed.");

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

  /** Prints the form that was asked for, and then the report's warnings on standard error. */
  public void print(Report report, Supplier<Table> csv, Supplier<Object> json) throws IOException {
    print(out -> write(report), csv, json);
    report.warnings().forEach(warning -> messages.warn(Markup.plain(warning)));
  }

  /** Writes a report as text, without its warnings. */
  public void write(Report report) throws IOException {
    List<String> leftOut = TextReport.write(report, withDetails, writer);
    String more =
        (leftOut.isEmpty()
                ? ""
                : "Add " + DETAILS.ref() + " for: " + String.join("; ", leftOut) + ".\n")
            + (isSaved || report.figures().isEmpty()
                ? ""
                : "Add " + Request.OUT.ref().placeholder("DIR") + " for the figures.\n");
    writer.write(more.isEmpty() ? "" : "\n" + more);
  }
}
