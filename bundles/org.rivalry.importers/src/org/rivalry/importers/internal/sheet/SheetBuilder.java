package org.rivalry.importers.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Limits;

/**
 * Makes a sheet of a file's rows: finds the header, and sets aside what is not part of the table.
 */
public final class SheetBuilder {
  /** The header is looked for in so many rows. */
  private static final int HEAD_ROWS = 200;

  private static final int ROWS_BETWEEN_CHECKS = 4096;
  private static final Pattern NUMERIC =
      Pattern.compile(
          "[\\[(]?[-+\u2212]?[.,]?\\d[-+\\d.,:; eE\\])]*|\\d{4}-\\d\\d-\\d\\d[T_][-+\\d.:hZ]+");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\[(]?([mµu]?s(ec)?|seconds|frames|db(/s)?|%)[\\])]?");
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "mean", "average", "median");

  private record Row(int line, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(cell -> NUMERIC.matcher(cell).matches());
    }

    long knownNames() {
      return cells.stream().filter(Header::isKnown).count();
    }
  }

  private final String rowWord;
  private final ImportLog log;
  private final List<Row> head = new ArrayList<>();
  private final List<CellStore> columns = new ArrayList<>();
  private final IntStream.Builder lines = IntStream.builder();
  private final StringBuilder title = new StringBuilder();

  /** How the first rows of data begin. A row with only such a cell is a trial with no response. */
  private final Set<String> firstCells = new HashSet<>();

  private List<String> header = List.of();
  private int rows;

  /**
   * @param rowWord what a place in the file is called
   */
  public SheetBuilder(String rowWord, ImportLog log) {
    this.rowWord = rowWord;
    this.log = log;
  }

  public void add(int line, List<String> rawCells) {
    Limits.checkTable(line, rawCells.size());
    if (line % ROWS_BETWEEN_CHECKS == 0) {
      log.stopIfCancelled();
    }
    List<String> cells = new ArrayList<>(rawCells.size());
    for (int i = 0; i < rawCells.size(); i++) {
      cells.add(ListCell.withoutTypes(CellText.trim(rawCells.get(i))));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.isEmpty()) {
      leaveOut("with no cells", line);
    } else if (!columns.isEmpty()) {
      addBelowHeader(new Row(line, cells));
    } else {
      head.add(new Row(line, cells));
      if (head.size() == HEAD_ROWS) {
        chooseHeader();
      }
    }
  }

  public Sheet build(boolean semicolons) {
    if (columns.isEmpty() && !head.isEmpty()) {
      chooseHeader();
    }
    if (rows == 0) {
      throw noRows();
    }
    log.found(rows);
    List<Sheet.Field> fields = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      boolean named = i < header.size() && !header.get(i).isEmpty();
      fields.add(new Sheet.Field(named ? header.get(i) : "column " + (i + 1), columns.get(i)::get));
    }
    int[] lineOf = lines.build().toArray();
    return new Sheet(
        fields, rows, row -> lineOf[row], new Sheet.Origin(rowWord, title.toString(), semicolons));
  }

  public static BadInputException noRows() {
    return new BadInputException(
        "", "The file has no rows of data.", "Check that it is the file of the reports.");
  }

  private void chooseHeader() {
    List<Row> body = head.subList(head.size() / 2, head.size());
    long usualWidth = body.stream().mapToLong(Row::filled).sorted().toArray()[body.size() / 2];
    int found = findHeader(usualWidth);
    int start = found;
    if (found < 0) {
      start = 0;
      while (start < head.size() - 1 && !isData(head.get(start), usualWidth)) {
        start++;
      }
      log.guess("The table has no header, so its columns go by their numbers.");
    }
    for (Row above : head.subList(0, start)) {
      title.append(String.join(" ", above.cells())).append('\n');
      leaveOut("above the table", above.line());
    }
    List<Row> below = head.subList(found < 0 ? start : start + 1, head.size());
    int width = below.stream().mapToInt(row -> row.cells().size()).max().orElse(1);
    if (found >= 0) {
      header = alignHeader(head.get(found).cells(), below);
      width = header.size();
    }
    below.stream().filter(Row::hasNumber).forEach(row -> firstCells.add(row.cells().get(0)));
    Stream.generate(CellStore::new).limit(width).forEach(columns::add);
    below.forEach(this::addBelowHeader);
    head.clear();
  }

  /** Of the wide rows of words before the data, the last of those with the most known names. */
  private int findHeader(long usualWidth) {
    int best = -1;
    long bestScore = -1;
    int dataRun = 0;
    for (int i = 0; i < head.size() && (best < 0 || bestScore == 0 || dataRun < 3); i++) {
      Row row = head.get(i);
      long known = row.knownNames();
      boolean better = known > bestScore || known == bestScore && dataRun == 0;
      if (better && mayBeHeader(row, usualWidth, dataRun == 0)) {
        best = i;
        bestScore = known;
        dataRun = 0;
      } else if (isData(row, usualWidth)) {
        dataRun++;
      }
    }
    return best == head.size() - 1 && head.stream().anyMatch(row -> isData(row, usualWidth))
        ? -1
        : best;
  }

  private static boolean mayBeHeader(Row row, long usualWidth, boolean beforeData) {
    boolean wide =
        row.filled() >= Math.max(Math.min(2, usualWidth), usualWidth - 1 - usualWidth / 4);
    boolean names = !row.hasNumber() || beforeData && row.knownNames() >= 2;
    return wide && names && (row.knownNames() > 0 || !row.cells().get(0).startsWith("#"));
  }

  private static boolean isData(Row row, long usualWidth) {
    return row.hasNumber()
        && row.filled() >= usualWidth
        && !row.cells().get(0).matches("#.*|.*[:=]");
  }

  /** R writes a name before each row and none before the header. */
  private List<String> alignHeader(List<String> names, List<Row> below) {
    List<String> aligned = new ArrayList<>(names);
    boolean rowNames =
        below.size() > 1
            && IntStream.range(0, below.size())
                .allMatch(
                    i ->
                        below.get(i).cells().size() == names.size() + 1
                            && below.get(i).cells().get(0).equals(Integer.toString(i + 1)));
    if (rowNames) {
      aligned.add(0, "");
      log.guess("The first column has no header and counts the rows, as R writes it.");
    }
    return aligned;
  }

  private void addBelowHeader(Row row) {
    List<String> cells = row.cells();
    String first = cells.get(0);
    if (isRepeatedHeader(cells)) {
      leaveOut("with the header again", row.line());
    } else if (first.startsWith("#") && !row.hasNumber()
        || cells.size() == 1
            && columns.size() > 1
            && !row.hasNumber()
            && !firstCells.contains(first)) {
      leaveOut("with only a remark", row.line());
    } else if (rows == 0
        && !row.hasNumber()
        && cells.stream().anyMatch(cell -> UNIT.matcher(cell).matches())) {
      leaveOut("with units", row.line());
    } else if (isSummary(cells)) {
      leaveOut("with a total or a mean", row.line());
    } else if (cells.size() > columns.size()) {
      throw new BadInputException(
          rowWord + " " + row.line(),
          "It has " + cells.size() + " cells, but the table has " + columns.size() + " columns.",
          "Name every column, and put quotes around a cell that holds the separator.");
    } else {
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).add(i < cells.size() ? cells.get(i) : "");
      }
      lines.add(row.line());
      rows++;
    }
  }

  /** Beside another word, "mean" or "average" is a label, as of a kind of face. */
  private static boolean isSummary(List<String> cells) {
    return cells.get(0).length() > 2
        && Character.isLetter(cells.get(0).charAt(cells.get(0).length() - 1))
        && SUMMARIES.contains(cells.get(0).toLowerCase(Locale.ROOT))
        && cells.stream()
            .skip(1)
            .allMatch(cell -> CellText.isMissing(cell) || NUMERIC.matcher(cell).matches());
  }

  private boolean isRepeatedHeader(List<String> cells) {
    return cells.size() == header.size()
        && cells.get(0).equalsIgnoreCase(header.get(0))
        && String.join("\n", cells).equalsIgnoreCase(String.join("\n", header));
  }

  private void leaveOut(String reason, int line) {
    log.found(1);
    log.leaveOut(reason, () -> rowWord + " " + line);
  }
}
