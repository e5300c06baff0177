package org.rivalry.importers.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.sheet.Header;

/** What separates the cells of a line. A space stands for any run of spaces. */
record Separator(char character) {
  /** A comma is also a decimal mark, and a space is in any text, so they come last. */
  private static final String CANDIDATES = "\t;|, ";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");
  private static final int SAMPLE_ROWS = 400;
  private static final int HEADER_ROWS = 30;
  private static final int MOST_NAMES = 100;
  private static final double USUAL_SHARE = 0.6;

  /** Of the candidates that split most rows, the first of those that find the most usual names. */
  static Separator of(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return new Separator(declared.group(1).charAt(0));
    }
    if (Header.isKnown(sample.lines().findFirst().orElse(""))
        && sample.lines().skip(1).limit(SAMPLE_ROWS).allMatch(line -> line.matches("[\\d., ]*"))) {
      return new Separator(';');
    }
    return CANDIDATES
        .chars()
        .mapToObj(candidate -> new Separator((char) candidate))
        .filter(candidate -> candidate.separates(sample))
        .reduce(
            (first, later) -> later.knownNames(sample) > first.knownNames(sample) ? later : first)
        .orElse(new Separator(','));
  }

  /** The reader that allows spaces around quotes is slower, so the sample decides. */
  CsvReader.CsvReaderBuilder reader(String sample) {
    boolean spaced = character != ' ' && (sample.contains(" \"") || sample.contains("\" "));
    return CsvReader.builder()
        .fieldSeparator(character)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(spaced);
  }

  List<String> cells(CsvRecord row) {
    return character == ' '
        ? row.getFields().stream().filter(cell -> !cell.isEmpty()).toList()
        : row.getFields();
  }

  /** The most on one line. Spaces find none, since a title may be a sentence of such words. */
  private long knownNames(String sample) {
    return character == ' '
        ? 0
        : sample.lines().limit(HEADER_ROWS).mapToLong(this::knownInLine).max().orElse(0);
  }

  private long knownInLine(String line) {
    return Stream.of(line.split(Pattern.quote(String.valueOf(character)), MOST_NAMES))
        .filter(Header::isKnown)
        .count();
  }

  /** Whether the parser gave up at its limit of columns, which is also ours. */
  static boolean isTooWide(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("limit of " + Limits.COLUMNS + " fields")
        || failure.getCause() instanceof CsvParseException cause && isTooWide(cause);
  }

  private boolean separates(String sample) {
    List<Integer> widths = new ArrayList<>();
    try {
      for (CsvRecord row :
          reader(sample).ofCsvRecord(new UnquotedLists(new StringReader(sample), character))) {
        if (widths.size() == SAMPLE_ROWS) {
          break;
        }
        if (row.getFieldCount() > 1 || !row.getField(0).isBlank()) {
          widths.add(cells(row).size());
        }
      }
    } catch (CsvParseException e) {
      // Quotes that do not fit this separator; further down they are a fault of the file.
      if (widths.size() < 2 || isTooWide(e)) {
        return isTooWide(e);
      }
    }
    List<Integer> body = widths.subList(widths.size() / 2, widths.size());
    int usual = body.stream().sorted().skip(body.size() / 2).findFirst().orElse(1);
    // A separator inside the cells, as in lists, is missing from the header.
    int firstSplit = widths.stream().takeWhile(width -> width == 1).toList().size();
    boolean headerless = firstSplit == 0 || character == ' ' || isAloneIn(sample, firstSplit);
    long split = body.stream().filter(width -> width > 1).count();
    return usual > 1 && split >= USUAL_SHARE * body.size() && headerless;
  }

  /** Whether the line above the first that this splits is free text, and not another's header. */
  private boolean isAloneIn(String sample, int firstSplit) {
    List<String> lines =
        sample.lines().filter(line -> !line.isBlank()).limit(firstSplit + 1L).toList();
    return lines.size() <= firstSplit
        || Stream.of(',', ';', '\t')
            .filter(other -> other != character && lines.get(firstSplit).indexOf(other) >= 0)
            .noneMatch(other -> new Separator(other).knownInLine(lines.get(firstSplit - 1)) >= 2);
  }
}
