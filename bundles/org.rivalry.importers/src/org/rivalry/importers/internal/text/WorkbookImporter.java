package org.rivalry.importers.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.shapes.SheetImport;
import org.rivalry.importers.internal.sheet.Clock;
import org.rivalry.importers.internal.sheet.SheetBuilder;
import org.rivalry.importers.internal.sheet.SheetChoice;

/** Reads one sheet of an Excel workbook (xlsx). */
public final class WorkbookImporter implements Importer {
  private static final int ROWS_LOOKED_AT = 50;
  private static final Pattern ISO_SPAN =
      Pattern.compile("PT(\\d{1,9}H)?(\\d{1,9}M)?\\d{1,9}(\\.\\d{1,9})?S");
  private static final Pattern ISO_MOMENT =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T(?:[0:.]+|([\\d:.]+))Z?");

  @Override
  public String id() {
    return "xlsx";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    return file.startsWith("PK\u0003\u0004") && WorkbookParts.areIn(file.bytes());
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    WorkbookParts parts = WorkbookParts.of(file.bytes());
    SheetBuilder builder;
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(parts.bytes()), new ReadingOptions(parts.styled(), true))) {
      CellFormatter formatter = new CellFormatter(book.isDate1904(), new HashMap<>());
      var chosen = choose(book, formatter, options, log);
      builder = new SheetBuilder("sheet '" + chosen.getName() + "', row", log);
      try (Stream<Row> rows = chosen.openStream()) {
        rows.forEach(row -> builder.add(row.getRowNum(), formatter.texts(row)));
      }
    }
    return SheetImport.read(builder.build(false), file, options, log);
  }

  private static org.dhatim.fastexcel.reader.Sheet choose(
      ReadableWorkbook book, CellFormatter formatter, DataOptions options, ImportLog log)
      throws IOException {
    var sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
    OptionalInt given = SheetChoice.given("sheet", names, options, log);
    if (given.isPresent()) {
      return sheets.get(given.getAsInt());
    }
    List<String> tables = new ArrayList<>();
    for (var sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.limit(ROWS_LOOKED_AT)
                .map(formatter::texts)
                .filter(WorkbookImporter::hasNumber)
                .count()
            > 1) {
          tables.add(sheet.getName());
        }
      }
    }
    if (tables.size() > 1) {
      throw SheetChoice.ask("Several sheets hold data", tables);
    }
    String name = tables.isEmpty() ? names.get(0) : tables.get(0);
    if (sheets.size() > 1) {
      log.guess(Setting.SHEET, name, "The sheet '" + name + "' is read, as no other holds data.");
    }
    return sheets.get(names.indexOf(name));
  }

  private static boolean hasNumber(List<String> cells) {
    return cells.stream().anyMatch(text -> text.matches("\\[?-?\\d[-\\d.,: eE]*]?"));
  }

  /** Gives cells as text, with dates and times as a clock shows them. */
  private record CellFormatter(boolean from1904, Map<Integer, ExcelFormat> formats) {
    List<String> texts(Row row) {
      return row.stream().map(this::text).toList();
    }

    private String text(@Nullable Cell cell) {
      if (cell == null || cell.getType() == CellType.EMPTY) {
        return "";
      }
      if (cell.getValue() instanceof BigDecimal number) {
        return formats
            .computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                id -> ExcelFormat.of(id, Objects.toString(cell.getDataFormatString(), "")))
            .text(number.doubleValue(), from1904);
      }
      if (cell.getType() == CellType.FORMULA
          && cell.getText().isEmpty()
          && cell.getRawValue() == null) {
        return "a formula that was never calculated";
      }
      if (cell.getType() == CellType.ERROR) {
        return Objects.toString(cell.getRawValue(), "#N/A");
      }
      return plainIso(cell.getText());
    }

    /** Strict Open XML spells dates and spans as ISO 8601 does. */
    private static String plainIso(String text) {
      if (text.startsWith("PT") && ISO_SPAN.matcher(text).matches()) {
        return Clock.text(Duration.parse(text));
      }
      Matcher moment = ISO_MOMENT.matcher(text);
      return moment.matches()
          ? moment.group(1) + (moment.group(2) == null ? "" : " " + moment.group(2))
          : text;
    }
  }
}
