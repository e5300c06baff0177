package org.rivalry.importers.internal.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Small checks on what one column holds, which confirm what its name suggests or refute it. */
public record ColumnContent(Sheet sheet, Sheet.Field field) {
  /** More values than this are measurements, and no levels. */
  public static final int MOST_LEVELS = 20;

  /** So many rows tell what kind of column it is. */
  private static final int ROWS_LOOKED_AT = 5000;

  private static final Pattern NUMBER = Pattern.compile("(?s)[\\[(]?\\W{0,2}\\d.*");
  private static final Pattern PERSON =
      Pattern.compile("(p|pp|vp|sub|subj|subject|obs|participant)[-_ ]?\\d+|s[-_]?\\d{2,}");

  public boolean holdsNumbers() {
    return sheet.distinct(field, 3).stream()
        .flatMap(cell -> ListCell.isList(cell) ? ListCell.items(cell).stream() : Stream.of(cell))
        .anyMatch(cell -> NUMBER.matcher(cell).matches());
  }

  public boolean holdsFlags() {
    // The first value mostly settles it, with no look at the rest.
    return sheet.distinct(field, 1).stream().anyMatch(CellText::isFlag)
        && sheet.distinct(field, 5).stream().allMatch(CellText::isFlag);
  }

  public boolean holdsLists() {
    return filled().limit(200).anyMatch(ListCell::isList);
  }

  public boolean varies() {
    return sheet.distinct(field, 2).size() > 1;
  }

  /** Whether it has a few values, each of which holds for several rows. */
  public boolean isSteady() {
    List<String> levels = sheet.distinct(field, MOST_LEVELS + 1);
    return levels.size() <= MOST_LEVELS
        && levels.stream().noneMatch(ListCell::isList)
        && IntStream.range(1, sheet.rows())
                .filter(row -> !field.cell(row).equals(field.cell(row - 1)))
                .count()
            < sheet.rows() / 3;
  }

  /** Whether no two of its first rows have the same value. */
  public boolean numbersTheRows() {
    int looked = Math.min(sheet.rows(), MOST_LEVELS);
    return looked > 2
        && IntStream.range(0, looked).mapToObj(field::cell).distinct().count() == looked;
  }

  /** The share of its first filled cells that differ from the one before. */
  public double changeRate() {
    List<String> cells = filled().toList();
    long changes =
        IntStream.range(1, cells.size())
            .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
            .count();
    return changes / Math.max(1.0, cells.size() - 1);
  }

  /** How often each value comes in its first rows, folded, the commonest first. */
  public Map<String, Long> tally() {
    Map<String, Long> counts = new LinkedHashMap<>();
    filled()
        .collect(Collectors.groupingBy(cell -> cell, LinkedHashMap::new, Collectors.counting()))
        .forEach((cell, count) -> counts.merge(CellText.fold(cell), count, Long::sum));
    Map<String, Long> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  /** Whether nearly every one of its first numbers is above the one before, as on a clock. */
  public boolean rises() {
    double[] values =
        filled().mapToDouble(cell -> NumberReader.plain(cell.replace(',', '.'))).toArray();
    return values.length > 5
        && IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count()
            > 0.85 * values.length;
  }

  /** Whether its values are codes such as p3 and sub-01. */
  boolean namesPeople() {
    List<String> values = sheet.distinct(field, MOST_LEVELS);
    return values.size() > 1 && values.stream().allMatch(PERSON.asMatchPredicate());
  }

  /** The items of its first list that has several. */
  List<String> firstList() {
    return filled()
        .limit(200)
        .filter(ListCell::isList)
        .map(ListCell::items)
        .filter(items -> items.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private Stream<String> filled() {
    return IntStream.range(0, sheet.rows())
        .mapToObj(field::cell)
        .filter(cell -> !CellText.isMissing(cell))
        .limit(ROWS_LOOKED_AT);
  }
}
