package org.rivalry.charts.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;

/**
 * A table in a results folder.
 *
 * @param rows how many it has in all
 */
public record SavedTable(String name, String title, Path file, List<Column> columns, int rows) {
  /** Numbers as the product writes them, so that a label such as 007 stays text. */
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?(e-?\\d+)?");

  /**
   * Reads up to so many rows. Throws {@link BadInputException} if the file is gone or has another
   * shape.
   */
  public Table read(int maxRows) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw changed("This table is missing.");
    }
    List<List<Object>> read = new ArrayList<>();
    try (CsvReader<CsvRecord> csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
      Iterator<CsvRecord> records = csv.iterator();
      if (!records.hasNext()
          || !records
              .next()
              .getFields()
              .equals(columns.stream().map(column -> CsvOutput.asText(column.key())).toList())) {
        throw changed("This table no longer has the columns that it was written with.");
      }
      while (read.size() < maxRows && records.hasNext()) {
        read.add(records.next().getFields().stream().map(SavedTable::cell).toList());
      }
    } catch (CsvParseException | UncheckedIOException e) {
      throw changed("Row " + (read.size() + 1) + " of this table is damaged.");
    }
    if (read.size() != Math.min(rows, maxRows)) {
      throw changed("This table no longer has its " + rows + " rows.");
    }
    return new Table(name, title, columns, read);
  }

  private BadInputException changed(String problem) {
    return new BadInputException(
        file.toString(), problem, "Restore the file, or run the experiment again.");
  }

  private static Object cell(String field) {
    if (NUMBER.matcher(field).matches()) {
      return Double.valueOf(field);
    }
    boolean guarded = field.startsWith("'") && CsvOutput.asText(field.substring(1)).equals(field);
    return guarded ? field.substring(1) : field;
  }
}
