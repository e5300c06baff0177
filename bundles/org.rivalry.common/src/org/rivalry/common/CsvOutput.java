package org.rivalry.common;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rivalry.common.io.AtomicFile;

/** Writes rows as CSV, with the same bytes in every locale and on every system. */
public final class CsvOutput {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final CsvWriter csv;

  /** Starts with no header, for a part of a longer table. */
  public CsvOutput(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  public static void write(Table table, Writer out) throws IOException {
    CsvOutput output = new CsvOutput(out);
    output.header(table.columns());
    for (List<Object> row : table.rows()) {
      output.row(row);
    }
  }

  public static void write(Table table, Path file) throws IOException {
    AtomicFile.writeText(file, out -> write(table, out));
  }

  public void header(List<Column> columns) throws IOException {
    row(columns.stream().<Object>map(Column::key).toList());
  }

  public void row(List<Object> cells) throws IOException {
    List<String> fields = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      fields.add(cell instanceof Number ? Table.text(cell) : asText(cell.toString()));
    }
    try {
      csv.writeRecord(fields);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause().getMessage(), e);
    }
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String asText(String text) {
    boolean formula =
        !text.isEmpty()
            && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
            && !NUMBER.matcher(text).matches();
    return formula ? "'" + text : text;
  }
}
