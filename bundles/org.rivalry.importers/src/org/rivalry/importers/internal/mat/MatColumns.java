package org.rivalry.importers.internal.mat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.columns.FileColumns;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Makes a table of the variables that the options name. A name goes through structs, their arrays
 * and cells alike, as in {@code results.trials.keys}, and may end in a column, as in {@code
 * log(:,2)}.
 */
final class MatColumns {
  private static final Pattern COLUMN = Pattern.compile("(.+?) *[({] *: *, *(\\d{1,9}) *[)}]");

  private static final int MOST_COLUMNS_OFFERED = 12;

  private static final int VALUES_SHOWN = 8;
  private static final int MOST_SERIES = 20;
  private static final int VALUES_TESTED = 500;

  /** A variable's values: one to a row, or a list to a row if it is nested. */
  private record Values(List<String> cells, boolean nested) {}

  private final Map<String, MatValue> leaves = new LinkedHashMap<>();
  private final Map<String, Likeliness> likeliness = new LinkedHashMap<>();

  MatColumns(Map<String, MatValue> variables) {
    variables.forEach(this::collect);
    leaves.forEach((name, value) -> likeliness.put(name, Likeliness.of(name, value)));
    for (Likeliness rank : Likeliness.values()) {
      // Each moves to the end, so they come to stand by rank.
      named(rank).forEach(name -> leaves.put(name, leaves.remove(name)));
    }
  }

  /** The names that can be given a role, the likeliest first. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    leaves.forEach(
        (name, value) -> {
          if (!isOpaque(value)) {
            names.add(name);
            for (int i = 1; i <= columnsOffered(value); i++) {
              names.add(name + "(:," + i + ")");
            }
          }
        });
    return names;
  }

  List<List<String>> preview() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Variable", "Size", "First values")));
    leaves.forEach(
        (name, value) ->
            rows.add(
                List.of(
                    name,
                    value.describe(),
                    CellText.abridge(
                        value.cells().limit(VALUES_SHOWN).collect(Collectors.joining(", "))))));
    return rows;
  }

  /** The first values of those that are likeliest to hold reports. */
  Map<String, List<String>> series() {
    Map<String, List<String>> series = new LinkedHashMap<>();
    Stream.concat(named(Likeliness.NAMED_SERIES).stream(), named(Likeliness.SERIES).stream())
        .limit(MOST_SERIES)
        .forEach(
            name -> {
              MatValue value = leaves.get(name);
              series.put(name, value.cells().limit(VALUES_TESTED).toList());
              for (int i = 1;
                  value instanceof MatValue.Numeric && i <= columnsOffered(value);
                  i++) {
                series.put(
                    name + "(:," + i + ")",
                    column(value, i - 1, name).cells().limit(VALUES_TESTED).toList());
              }
            });
    return series;
  }

  Sheet sheet(DataOptions options, ImportLog log) {
    if (names().isEmpty()) {
      throw nothingChosen();
    }
    Map<String, Values> columns = new LinkedHashMap<>();
    FileColumns.namedBy(options).stream()
        .filter(
            name -> !FileColumns.isOne(name) && !(options.by().contains(name) && isOwnFactor(name)))
        .forEach(name -> columns.put(name, values(name)));
    String presses = options.columns().getOrDefault(Role.TIME, "");
    if (columns.containsKey(presses)
        && !columns.get(presses).nested()
        && columns.containsKey(options.columns().getOrDefault(Role.END, ""))
        && !options.columns().containsKey(Role.TRIAL)) {
      // As one trial's lists, presses and releases need not be equally many.
      columns.replaceAll(
          (name, values) ->
              values.cells().size() == 1
                  ? values
                  : new Values(List.of(ListCell.of(values.cells())), true));
    }
    int rows = columns.values().stream().mapToInt(values -> values.cells().size()).max().orElse(0);
    Limits.checkTable(rows, columns.size());
    List<Sheet.Field> fields = new ArrayList<>();
    columns.forEach((name, values) -> fields.add(field(name, values.cells(), rows)));
    log.found(rows);
    boolean nested = columns.values().stream().anyMatch(Values::nested);
    return new Sheet(
        fields, rows, row -> row + 1, new Sheet.Origin(nested ? "trial" : "element", "", false));
  }

  private boolean isOwnFactor(String name) {
    return !leaves.containsKey(name)
        && name.matches("(?i)participant|condition|rate|rate_db_per_s");
  }

  private static Sheet.Field field(String name, List<String> cells, int rows) {
    if (cells.size() == 1) {
      return new Sheet.Field(name, row -> cells.get(0));
    }
    if (cells.size() != rows) {
      throw new BadInputException(
          "variable '" + name + "'",
          "It has "
              + cells.size()
              + " values or trials, but another that is named has "
              + rows
              + ".",
          "Name variables of the same length, or with one value for the whole file.");
    }
    return new Sheet.Field(name, cells::get);
  }

  private void collect(String name, MatValue value) {
    if (value instanceof MatValue.Fields struct) {
      struct.fields().forEach((field, inner) -> collect(name + "." + field, inner));
      return;
    }
    Set<String> fields = new LinkedHashSet<>();
    addFieldNames(value, fields);
    fields.forEach(field -> collect(name + "." + field, pluck(value, field)));
    if (fields.isEmpty()) {
      leaves.put(name, value);
    }
  }

  private static void addFieldNames(MatValue value, Set<String> names) {
    if (value instanceof MatValue.Fields struct) {
      names.addAll(struct.fields().keySet());
    } else if (value instanceof MatValue.Items array) {
      array.items().forEach(item -> addFieldNames(item, names));
    }
  }

  /** One field of every struct, nested as they are. */
  private static MatValue pluck(MatValue value, String field) {
    MatValue nothing = new MatValue.Text(List.of());
    if (value instanceof MatValue.Items array) {
      return new MatValue.Items(1, array.items().stream().map(item -> pluck(item, field)).toList());
    }
    return value instanceof MatValue.Fields struct
        ? struct.fields().getOrDefault(field, nothing)
        : nothing;
  }

  private Values values(String name) {
    Matcher column = COLUMN.matcher(name);
    String path = column.matches() ? column.group(1) : name;
    if (!leaves.containsKey(path)) {
      throw new BadInputException(
          "",
          "There is no variable '" + path + "'.",
          Spelling.nearest(path, leaves.keySet())
              .map(near -> "Did you mean '" + near + "'?")
              .orElse("It holds: " + listing() + "."));
    }
    MatValue value = leaves.get(path);
    if (isOpaque(value)) {
      throw objects("'" + path + "' is an " + value.describe());
    }
    MatValue picked =
        column.matches() ? column(value, Integer.parseInt(column.group(2)) - 1, name) : value;
    List<List<String>> trials = new ArrayList<>();
    addTrials(picked, trials);
    boolean nested = trials.stream().anyMatch(trial -> trial.size() > 1);
    return new Values(
        trials.stream()
            .map(trial -> nested ? ListCell.of(trial) : trial.stream().findFirst().orElse(""))
            .toList(),
        nested);
  }

  /** A vector has a value to a row; a matrix, or an array of vectors, has a trial to a row. */
  private static void addTrials(MatValue value, List<List<String>> trials) {
    if (value instanceof MatValue.Items array
        && array.items().stream().anyMatch(MatColumns::holdsLists)) {
      array.items().forEach(block -> addTrials(block, trials));
    } else if (value instanceof MatValue.Items array) {
      array.items().forEach(item -> trials.add(item.cells().toList()));
    } else if (value instanceof MatValue.Numeric matrix && !matrix.isVector()) {
      int page = matrix.rows() * matrix.columns();
      for (int start = 0; start < matrix.length(); start += page) {
        for (int row = start; row < start + matrix.rows(); row++) {
          trials.add(
              IntStream.iterate(row, i -> i + matrix.rows())
                  .limit(matrix.columns())
                  .mapToObj(i -> Numbers.forFile(matrix.at(i)))
                  .toList());
        }
      }
    } else {
      value.cells().forEach(cell -> trials.add(List.of(cell)));
    }
  }

  private static boolean holdsLists(MatValue value) {
    return value instanceof MatValue.Items array
            && array.items().stream().anyMatch(item -> item.cells().skip(1).findAny().isPresent())
        || value instanceof MatValue.Numeric matrix && !matrix.isVector() && matrix.length() > 0;
  }

  private static MatValue column(MatValue value, int index, String name) {
    if (value instanceof MatValue.Numeric matrix
        && index >= 0
        && (index < matrix.columns() || matrix.length() == 0)) {
      int from = Math.min(matrix.length(), index * matrix.rows());
      int rows = matrix.length() == 0 ? 0 : matrix.rows();
      return new MatValue.Numeric(new int[] {rows, 1}, row -> matrix.at(from + row));
    }
    if (value instanceof MatValue.Items array && columnsOfItems(array) > 1) {
      return new MatValue.Items(
          1, array.items().stream().map(item -> column(item, index, name)).toList());
    }
    if (value instanceof MatValue.Items array
        && index >= 0
        && (index + 1L) * array.rows() <= array.items().size()) {
      return new MatValue.Items(
          array.rows(), array.items().subList(index * array.rows(), (index + 1) * array.rows()));
    }
    throw new BadInputException(
        "variable '" + name + "'",
        "It has no such column: it is " + value.describe() + ".",
        "Count columns from 1.");
  }

  private static int columnsOffered(MatValue value) {
    int columns = 0;
    if (value instanceof MatValue.Numeric matrix && !matrix.isVector()) {
      columns = matrix.columns();
    } else if (value instanceof MatValue.Items array) {
      columns = array.rows() > 1 ? array.items().size() / array.rows() : 0;
      columns = Math.max(columns, columnsOfItems(array));
    }
    return columns > 1 && columns <= MOST_COLUMNS_OFFERED ? columns : 0;
  }

  /** The columns of the matrices in an array that has one for each trial. */
  private static int columnsOfItems(MatValue.Items array) {
    return array.items().stream()
        .mapToInt(
            item ->
                item instanceof MatValue.Numeric matrix && !matrix.isVector()
                    ? matrix.columns()
                    : 0)
        .max()
        .orElse(0);
  }

  private static boolean isOpaque(MatValue value) {
    return value instanceof MatValue.Opaque;
  }

  private List<String> named(Likeliness rank) {
    return likeliness.keySet().stream().filter(name -> likeliness.get(name) == rank).toList();
  }

  /** Every variable; single values, which are mostly settings, last and by name only. */
  private String listing() {
    List<String> settings = named(Likeliness.SINGLE_VALUE);
    String arrays =
        leaves.entrySet().stream()
            .filter(leaf -> likeliness.get(leaf.getKey()) != Likeliness.SINGLE_VALUE)
            .map(leaf -> leaf.getKey() + " (" + CellText.abridge(leaf.getValue().describe()) + ")")
            .collect(Collectors.joining(", "));
    String singles = settings.isEmpty() ? "" : "single values in " + String.join(", ", settings);
    return (arrays + (arrays.isEmpty() || singles.isEmpty() ? "" : "; and ") + singles)
        .replaceAll("\\p{Cntrl}", " ");
  }

  BadInputException nothingChosen() {
    if (leaves.isEmpty()) {
      return new BadInputException(
          "", "The file holds no variables.", "Save it again from MATLAB.");
    }
    if (names().isEmpty()) {
      return objects("The file holds only " + listing());
    }
    return new BadInputException(
        "",
        "It is not in the layout of Alais et al. (2024). It holds: " + listing() + ".",
        Message.format(
            "Name the variables with %s or %s, and %s; NAME(:,2) is a matrix's second column.",
            Flags.column(Role.TIME), Flags.column(Role.DURATION), Flags.column(Role.STATE)));
  }

  private static BadInputException objects(String what) {
    return new BadInputException(
        "",
        what + ", which only MATLAB can read.",
        "There, make plain variables with s = struct(object), or table2struct for a table, and"
            + " then save('plain.mat', 's').");
  }
}
