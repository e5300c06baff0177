package org.rivalry.importers.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;

/**
 * A table of trimmed text cells under a header.
 *
 * @param line where each row is in its file; the items of one row's lists share it
 */
public record Sheet(List<Field> fields, int rows, IntUnaryOperator line, Origin origin) {
  private static final int PREVIEW_ROWS = 50;
  private static final int NAMES_LISTED = 40;

  /** A column. */
  public record Field(String name, IntFunction<String> cells, Codebook codebook) {
    public Field(String name, IntFunction<String> cells) {
      this(name, cells, Codebook.NONE);
    }

    public String cell(int row) {
      return cells.apply(row);
    }

    public Field withCells(IntFunction<String> others) {
      return new Field(name, others, codebook);
    }

    /** The unit that the file declares, or else that in the name; empty if there is neither. */
    public String unit() {
      return codebook.unit().isEmpty() ? Header.of(name).unit() : codebook.unit();
    }

    /** What the file says that a value means: a name, or a whole sentence. */
    public Optional<String> label(String cell) {
      return Optional.ofNullable(codebook.labels().get(CellText.fold(cell)));
    }
  }

  /**
   * What the file says around the table.
   *
   * @param rowWord what a place is called, such as {@code line}
   * @param title the free text above the header
   * @param semicolons whether semicolons separate the cells, as where decimals have a comma
   */
  public record Origin(String rowWord, String title, boolean semicolons) {}

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /** The column of this name, or else of this name in any case, or else of this number. */
  public Optional<Field> find(String name) {
    List<Field> found = fields.stream().filter(field -> field.name().equals(name)).toList();
    if (found.isEmpty()) {
      String folded = CellText.fold(name);
      found = fields.stream().filter(field -> CellText.fold(field.name()).equals(folded)).toList();
    }
    int number = name.matches("\\d{1,5}") ? Integer.parseInt(name) : 0;
    if (found.isEmpty() && number >= 1 && number <= fields.size()) {
      return Optional.of(fields.get(number - 1));
    }
    if (found.size() > 1) {
      throw new BadInputException(
          "",
          found.size() + " columns are named '" + name + "'.",
          "Give the one that you mean by its number, counted from 1.");
    }
    return found.stream().findFirst();
  }

  /** As {@link #find}, but throws {@link BadInputException} if there is none. */
  public Field field(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "There is no column '" + name + "'.",
                    Spelling.nearest(name, names())
                        .map(near -> "Did you mean '" + near + "'?")
                        .orElse("Use one of: " + listNames() + ".")));
  }

  public String listNames() {
    String more = fields.size() > NAMES_LISTED ? ", …" : "";
    return names().stream()
            .limit(NAMES_LISTED)
            .map(CellText::abridge)
            .collect(Collectors.joining(", "))
        + more;
  }

  public String place(int row) {
    return origin.rowWord() + " " + line.applyAsInt(row);
  }

  public String place(int row, Field field) {
    return place(row) + ", column '" + field.name() + "'";
  }

  /** These rows, in this order; one may come more than once. */
  public Sheet select(int[] chosen) {
    List<Field> views =
        fields.stream().map(old -> old.withCells(row -> old.cell(chosen[row]))).toList();
    return new Sheet(views, chosen.length, row -> line.applyAsInt(chosen[row]), origin);
  }

  public Sheet with(List<Field> newFields) {
    return new Sheet(newFields, rows, line, origin);
  }

  /** How many rows have a value in a column, counted up to a number that is enough. */
  public long filled(Field field, int enough) {
    return IntStream.range(0, rows)
        .filter(row -> !CellText.isMissing(field.cell(row)))
        .limit(enough)
        .count();
  }

  /** The first of a column's distinct values, folded, leaving out those that are missing. */
  public List<String> distinct(Field field, int most) {
    Set<String> cells = new HashSet<>();
    Set<String> values = new LinkedHashSet<>();
    String above = "";
    for (int row = 0; row < rows && values.size() < most; row++) {
      String cell = field.cell(row);
      if (!cell.equals(above) && cells.add(cell) && !CellText.isMissing(cell)) {
        values.add(CellText.fold(cell));
      }
      above = cell;
    }
    return List.copyOf(values);
  }

  /** The header and the first rows. */
  public List<List<String>> preview() {
    List<List<String>> preview = new ArrayList<>(List.of(names()));
    for (int i = 0; i < Math.min(rows, PREVIEW_ROWS); i++) {
      int row = i;
      preview.add(fields.stream().map(field -> CellText.abridge(field.cell(row))).toList());
    }
    return preview;
  }
}
