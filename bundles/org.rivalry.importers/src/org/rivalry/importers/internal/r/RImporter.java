package org.rivalry.importers.internal.r;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.TableParts;
import org.rivalry.importers.internal.shapes.SheetImport;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;
import org.rivalry.importers.internal.sheet.SheetBuilder;
import org.rivalry.importers.internal.sheet.SheetChoice;

/** Reads a data frame that R wrote with save or saveRDS. */
public final class RImporter implements Importer {
  /** What save writes first; then the form and the version, with which saveRDS starts. */
  private static final Pattern START =
      Pattern.compile(
          "(RD[ABX]\\d\\r?\\n)?(?:X\\n\0\0\0|B\\n[\1-\t]\0\0|A\\r?\\n\\d\\r?\\n\\d{6}\\r?\\n\\d{6}\\r?\\n)");

  private static final int START_BYTES = 32;
  private static final int MOST_LISTED = 40;

  @Override
  public String id() {
    return "rdata";
  }

  @Override
  public String name() {
    return "R data";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    return start(file).lookingAt();
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    Matcher start = start(file);
    boolean workspace = start.lookingAt() && start.group(1) != null;
    RInput in = new RInput(file.bytes(), workspace ? start.end(1) : 0);
    RTable table =
        choose(
            RTable.allIn(workspace ? "" : "data", RObjects.read(in, options, log)), options, log);
    RColumns columns = new RColumns(options, log);
    List<Sheet> frames = table.frames().stream().map(columns::sheet).toList();
    Sheet sheet = RColumns.bindRows(frames);
    if (sheet.rows() == 0) {
      throw SheetBuilder.noRows();
    }
    if (!columns.unread().isEmpty()) {
      log.guess(
          "Not read, as they have no plain value for each row: "
              + Wording.abridged(columns.unread(), MOST_LISTED, ", ")
              + ". If one is needed, convert it in R with as.numeric or as.character.");
    }
    log.found(sheet.rows());
    if (frames.size() > 1) {
      int[] frameOf = RColumns.partOfEachRow(frames);
      sheet =
          new TableParts("element", frames.size(), row -> table.frameNames().get(frameOf[row]))
              .withParticipants(sheet, file.participant(), options, log);
    }
    return SheetImport.read(sheet, file, options, log);
  }

  private static Matcher start(SourceFile file) throws IOException {
    return START.matcher(new String(file.head(START_BYTES), StandardCharsets.ISO_8859_1));
  }

  private static RTable choose(List<RTable> tables, DataOptions options, ImportLog log) {
    if (tables.isEmpty()) {
      throw new BadInputException(
          "", "It holds no data frame.", "In R, save one with saveRDS(as.data.frame(x), 'x.rds').");
    }
    List<String> names = tables.stream().map(RTable::name).toList();
    OptionalInt given = SheetChoice.given("table", names, options, log);
    if (given.isPresent() || tables.size() == 1) {
      return tables.get(given.orElse(0));
    }
    List<RTable> timed = tables.stream().filter(RImporter::namesTimes).toList();
    if (timed.size() != 1) {
      List<String> listed =
          Stream.concat(timed.stream(), tables.stream().filter(table -> !namesTimes(table)))
              .map(table -> CellText.abridge(table.name()) + " (" + table.rows() + " rows)")
              .toList();
      throw SheetChoice.ask("It holds several tables", listed);
    }
    String name = timed.get(0).name();
    log.guess(Setting.SHEET, name, "The table '" + name + "' is read, as no other names times.");
    return timed.get(0);
  }

  private static boolean namesTimes(RTable table) {
    return Stream.of(
            ColumnNames.of(Role.TIME),
            ColumnNames.of(Role.DURATION),
            ColumnNames.LATENCY,
            ColumnNames.BREAKTHROUGH)
        .anyMatch(names -> table.columnNames().map(CellText::abridge).anyMatch(names::include));
  }
}
