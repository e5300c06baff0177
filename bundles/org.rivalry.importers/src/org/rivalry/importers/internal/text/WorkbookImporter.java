package org.rivalry.importers.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.shapes.SheetImport;
import org.rivalry.importers.internal.sheet.SheetBuilder;

/** Reads one sheet of an Excel workbook (xlsx). */
public final class WorkbookImporter implements Importer {
  private static final int ROWS_LOOKED_AT = 50;

  @Override
  public String id() {
    return "xlsx";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    if (!file.startsWith("PK\u0003\u0004")) {
      return false;
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      return Collections.list(zip.getEntries()).stream()
          .anyMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml"));
    }
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    byte[] bytes = file.bytes();
    boolean styled = checkedParts(bytes).stream().anyMatch(name -> name.endsWith("styles.xml"));
    SheetBuilder builder;
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
      var chosen = choose(book, options, log);
      builder = new SheetBuilder("sheet '" + chosen.getName() + "', row", log);
      try (Stream<Row> rows = chosen.openStream()) {
        rows.forEach(row -> builder.add(row.getRowNum(), texts(row)));
      }
    }
    return SheetImport.read(builder.build(false), file, options, log);
  }

  /** The parts' names. The reader checks neither what they unpack to nor their checksums. */
  private static List<String> checkedParts(byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      Limits.checkUnpacked(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
      byte[] scratch = new byte[1 << 16];
      for (ZipArchiveEntry part : parts) {
        CRC32 sum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(part)) {
          for (int count = 0; count >= 0 && size <= part.getSize(); count = in.read(scratch)) {
            sum.update(scratch, 0, count);
            size += count;
          }
        }
        if (size != part.getSize() || sum.getValue() != part.getCrc()) {
          throw new ZipException("a checksum is wrong");
        }
      }
      return parts.stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  private static org.dhatim.fastexcel.reader.Sheet choose(
      ReadableWorkbook book, DataOptions options, ImportLog log) throws IOException {
    var sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
    log.showSheets(names);
    String wanted = options.text(Setting.SHEET);
    if (!wanted.isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "", "There is no sheet '" + wanted + "'.", Spelling.suggest(wanted, names)));
    }
    List<String> tables = new ArrayList<>();
    for (var sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.limit(ROWS_LOOKED_AT).filter(WorkbookImporter::hasNumber).count() > 1) {
          tables.add(sheet.getName());
        }
      }
    }
    if (tables.size() > 1) {
      throw new BadInputException(
          "",
          "Several sheets hold data: " + String.join(", ", tables) + ".",
          "Choose one with --sheet NAME.");
    }
    String name = tables.isEmpty() ? names.get(0) : tables.get(0);
    if (sheets.size() > 1) {
      log.guess(Setting.SHEET, name, "The sheet '" + name + "' is read, as no other holds data.");
    }
    return sheets.get(names.indexOf(name));
  }

  private static boolean hasNumber(Row row) {
    return texts(row).stream().anyMatch(text -> text.matches("\\[?-?\\d[-\\d.,: eE]*]?"));
  }

  private static List<String> texts(Row row) {
    return row.stream().map(WorkbookImporter::text).toList();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      boolean clock = Objects.toString(cell.getDataFormatString(), "").contains(":");
      return clock ? clock(number.doubleValue()) : Numbers.forFile(number.doubleValue());
    }
    if (cell.getType() == CellType.FORMULA
        && cell.getText().isEmpty()
        && cell.getRawValue() == null) {
      return "a formula that was never calculated";
    }
    return cell.getType() == CellType.ERROR
        ? Objects.toString(cell.getRawValue(), "#N/A")
        : cell.getText();
  }

  /** Excel counts times in days. */
  private static String clock(double days) {
    long micros = Math.round(days * 86_400e6);
    long minutes = micros / 60_000_000;
    return String.format(
        Locale.ROOT, "%d:%02d:%09.6f", minutes / 60, minutes % 60, micros % 60_000_000 / 1e6);
  }
}
