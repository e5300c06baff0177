package org.rivalry.common;

import java.util.ArrayList;
import java.util.List;

/**
 * A result in rows and columns. A cell is a {@link Number}, a {@link String} or a {@link Boolean};
 * NaN and the empty string stand for no value.
 *
 * @param name the stem of its file's name
 */
public record Table(String name, String title, List<Column> columns, List<List<Object>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            name + " has " + columns.size() + " columns, but a row of " + row.size());
      }
    }
  }

  public static Builder named(String name, String title) {
    return new Builder(name, title);
  }

  public int indexOf(String key) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).key().equals(key)) {
        return i;
      }
    }
    throw new IllegalArgumentException(name + " has no column " + key);
  }

  /** A column's numbers, with NaN for any other cell. */
  public double[] numbers(String key) {
    int index = indexOf(key);
    return rows.stream()
        .mapToDouble(row -> row.get(index) instanceof Number n ? n.doubleValue() : Double.NaN)
        .toArray();
  }

  /** A column's cells as they stand in a file. */
  public List<String> texts(String key) {
    int index = indexOf(key);
    return rows.stream().map(row -> text(row.get(index))).toList();
  }

  /** The rows whose cell in a column equals a value, or has that value as its key. */
  public Table where(String key, Object value) {
    int index = indexOf(key);
    return new Table(
        name,
        title,
        columns,
        rows.stream().filter(row -> value.equals(keyOf(row.get(index)))).toList());
  }

  /** The same, with some columns kept for files and programs only. */
  public Table hiding(String... keys) {
    List<Column> changed = new ArrayList<>(columns);
    for (String key : keys) {
      int index = indexOf(key);
      changed.set(index, new Column(key, columns.get(index).label(), Column.Kind.HIDDEN, ""));
    }
    return new Table(name, title, changed, rows);
  }

  /** A cell as it stands in a file. */
  public static String text(Object cell) {
    return cell instanceof Double number ? Numbers.forFile(number) : cell.toString();
  }

  private static Object keyOf(Object cell) {
    return cell instanceof Number || cell instanceof Boolean ? cell : cell.toString();
  }

  /** Collects a table's columns, then its rows. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    private Builder(String name, String title) {
      this.name = name;
      this.title = title;
    }

    public Builder column(String key, String label) {
      columns.add(new Column(key, label));
      return this;
    }

    public Builder column(String key, String name, Column.Kind kind) {
      return column(key, name, kind, "");
    }

    public Builder column(String key, String name, Column.Kind kind, String unit) {
      columns.add(new Column(key, name, kind, unit));
      return this;
    }

    /**
     * The two columns of an interval, which people read in the cell of the estimate before them.
     *
     * @param name such as "95% CI"
     */
    public Builder interval(String lowerKey, String upperKey, String name) {
      return column(lowerKey, name, Column.Kind.LOWER).column(upperKey, name, Column.Kind.UPPER);
    }

    public Builder columns(List<Column> more) {
      columns.addAll(more);
      return this;
    }

    public Builder row(Object... cells) {
      return row(List.of(cells));
    }

    public Builder row(List<Object> cells) {
      rows.add(List.copyOf(cells));
      return this;
    }

    public Table build() {
      return new Table(name, title, columns, rows);
    }
  }
}
