package org.rivalry.importers.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.shapes.SheetImport;
import org.rivalry.importers.internal.sheet.Sheet;
import org.rivalry.importers.internal.sheet.SheetBuilder;

/** Reads CSV, TSV and other delimited text, in any encoding and with any usual separator. */
public final class DelimitedImporter implements Importer {
  private static final int SAMPLE_BYTES = 1 << 18;

  @Override
  public String id() {
    return "delimited";
  }

  @Override
  public String name() {
    return "delimited text";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    byte[] head = file.head(1024);
    String text = new String(head, TextEncoding.of(head).charset());
    long controls =
        text.chars().filter(c -> c < ' ' && "\t\n\r\f\u001a\u001b".indexOf(c) < 0).count();
    return head.length > 0 && controls <= text.length() / 100;
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    if (file.startsWith("# Created by Octave")) {
      throw new BadInputException(
          "", "This is Octave's own text format.", "There, save it again with save -v7.");
    }
    byte[] bytes = file.bytes();
    Decoding decoding = Decoding.of(bytes, options, log);
    String sample =
        new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), decoding.charset())
            .replace("\uFEFF", "");
    Separator separator = Separator.of(sample);
    try {
      Sheet sheet = sheet(bytes, decoding, separator, sample, log);
      return SheetImport.read(Sidecars.describe(sheet, file), file, options, log);
    } catch (BadInputException e) {
      throw options.columns().isEmpty()
          ? FreeText.refusal(sample, separator.character()).orElse(e)
          : e;
    }
  }

  private static Sheet sheet(
      byte[] bytes, Decoding decoding, Separator separator, String sample, ImportLog log)
      throws IOException {
    SheetBuilder builder = new SheetBuilder("line", log);
    int line = 0;
    int width = 0;
    int widthBefore = 0;
    try (Reader plain = decoding.open(bytes);
        Reader text =
            UnquotedLists.mayBeIn(bytes) ? new UnquotedLists(plain, separator.character()) : plain;
        CsvReader<CsvRecord> csv =
            separator.reader(sample).allowUnclosedQuote(false).ofCsvRecord(text)) {
      for (CsvRecord row : csv) {
        List<String> cells = separator.cells(row);
        line = (int) row.getStartingLineNumber();
        widthBefore = width;
        width = cells.size();
        builder.add(line, cells);
      }
    } catch (CsvParseException | UncheckedIOException e) {
      Limits.checkTable(line, Separator.isTooWide(e) ? Limits.COLUMNS + 1 : 0);
      throw e.getCause() instanceof CharacterCodingException
          ? decoding.invalid()
          : new BadInputException(
              "line " + (line + 1),
              "A quotation mark is not closed, or stands inside a quoted cell without being doubled.",
              "Correct the quotes, or copy the file again if it was cut short.");
    }
    if (width > 1 && width < widthBefore && !endsWithLineEnd(bytes, decoding.charset())) {
      throw new BadInputException(
          "line " + line,
          "The file ends in the middle of this row, so it was cut short.",
          "Copy it again from its source, or remove the row.");
    }
    return builder.build(separator.character() == ';');
  }

  private static boolean endsWithLineEnd(byte[] bytes, Charset charset) {
    int last = Math.min(bytes.length, 4);
    String end = new String(bytes, bytes.length - last, last, charset);
    return end.endsWith("\n") || end.endsWith("\r");
  }
}
