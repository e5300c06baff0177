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
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;

/** What parts the cells of a line. A space stands for any run of spaces. */
record Separator(char character) {
  /** A comma is also a decimal mark, and a space is in any text, so they come last. */
  private static final String CANDIDATES = "\t;|, ";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");
  private static final int SAMPLE_ROWS = 400;
  private static final int HEADER_ROWS = 30;
  private static final int MOST_NAMES = 100;
  private static final double USUAL_SHARE = 0.6;

  /** Of the candidates that part most rows, the first of those that find the most usual names. */
  static Separator of(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return new Separator(declared.group(1).charAt(0));
    }
    if (Header.of(CellText.abridge(sample.lines().findFirst().orElse(""))).isKnown()
        && sample.lines().skip(1).limit(SAMPLE_ROWS).allMatch(line -> line.matches("[\\d., ]*"))) {
      return new Separator(';');
    }
    return CANDIDATES
        .chars()
        .mapToObj(candidate -> new Separator((char) candidate))
        .filter(candidate -> candidate.parts(sample))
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
        : sample
            .lines()
            .limit(HEADER_ROWS)
            .mapToLong(
                line ->
                    Stream.of(line.split(Pattern.quote(String.valueOf(character)), MOST_NAMES))
                        .filter(name -> Header.of(CellText.abridge(name)).isKnown())
                        .count())
            .max()
            .orElse(0);
  }

  private boolean parts(String sample) {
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
      if (widths.size() < 2) {
        return false;
      }
    }
    List<Integer> body = widths.subList(widths.size() / 2, widths.size());
    int usual = body.stream().sorted().skip(body.size() / 2).findFirst().orElse(1);
    // A separator inside the cells, as in lists, is missing from the header.
    int firstParted = widths.stream().takeWhile(width -> width == 1).toList().size();
    boolean headerless = firstParted == 0 || character == ' ' || isAloneIn(sample, firstParted);
    long parted = body.stream().filter(width -> width > 1).count();
    return usual > 1 && parted >= USUAL_SHARE * body.size() && headerless;
  }

  /** Whether the line above the first that this parts is free text, and not another's header. */
  private boolean isAloneIn(String sample, int firstParted) {
    List<String> lines =
        sample.lines().filter(line -> !line.isBlank()).limit(firstParted + 1L).toList();
    return lines.size() <= firstParted
        || Stream.of(",", ";", "\t")
            .filter(other -> other.charAt(0) != character)
            .noneMatch(
                other ->
                    Stream.of(lines.get(firstParted - 1).split(other))
                                .filter(name -> Header.of(CellText.abridge(name)).isKnown())
                                .count()
                            >= 2
                        && lines.get(firstParted).contains(other));
  }
}
