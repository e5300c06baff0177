package org.rivalry.charts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.engine.Parameter;

/**
 * A column as people read it, in every form of a report. It is one of a table's columns, together
 * with those that share its cells: an estimate's SD and interval.
 */
public final class ShownColumn {
  private static final int PRECISE_DIGITS = 6;
  private static final int ROWS_SAMPLED = 200;

  private final Column column;
  private final int index;
  private final boolean numeric;
  private String heading;
  private int sd = -1;
  private int lower = -1;
  private int upper = -1;

  private ShownColumn(Table table, int index) {
    this.index = index;
    column = table.columns().get(index);
    heading = column.label();
    numeric =
        column.kind() == Kind.PLAIN
            ? table.rows().stream()
                .limit(ROWS_SAMPLED)
                .anyMatch(row -> row.get(index) instanceof Number)
            : column.kind() != Kind.MARKUP;
  }

  /** All but the hidden ones. */
  public static List<ShownColumn> of(Table table) {
    return of(table, index -> true);
  }

  /** All but the hidden ones and those that have no value in any row. */
  public static List<ShownColumn> withValues(Table table) {
    List<ShownColumn> filled =
        of(table, index -> table.rows().stream().anyMatch(row -> !isEmpty(row.get(index))));
    return filled.isEmpty() ? of(table) : filled;
  }

  /** The cell of a parameter in a {@link Kind#MARKUP} column: its name and symbol, or its id. */
  public static Term cellOf(Parameter parameter) {
    return new Term(parameter.id(), Markup.literal(parameter.name()) + ", " + parameter.symbol());
  }

  public static boolean isEmpty(Object cell) {
    return cell instanceof Double number ? !Double.isFinite(number) : cell.toString().isEmpty();
  }

  public String key() {
    return column.key();
  }

  /** May hold {@link Markup}. */
  public String heading() {
    return heading;
  }

  /** Whether it is set to the right. */
  public boolean isNumeric() {
    return numeric;
  }

  /** Whether its cells may have subscripts. */
  public boolean hasMarkup() {
    return column.kind() == Kind.MARKUP;
  }

  /** The cell by which a row is sorted and filtered. */
  public Object value(List<Object> row) {
    return row.get(index);
  }

  /** A row's cell as plain text. */
  public String text(List<Object> row) {
    return hasMarkup() ? Markup.plain(words(row)) : words(row);
  }

  /** A row's cell as {@link Markup}. */
  public String markup(List<Object> row) {
    return hasMarkup() ? words(row) : Markup.literal(words(row));
  }

  private static List<ShownColumn> of(Table table, IntPredicate wanted) {
    List<ShownColumn> shown = new ArrayList<>();
    ShownColumn estimate = null;
    ShownColumn interval = null;
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      if (column.kind() == Kind.HIDDEN || !wanted.test(i)) {
        estimate = column.kind() == Kind.ESTIMATE ? null : estimate;
      } else if (column.kind() == Kind.SD && estimate != null && estimate.sd < 0) {
        estimate.sd = i;
        estimate.heading += " ± " + column.name();
      } else if (column.kind() == Kind.LOWER) {
        if (estimate != null && estimate.lower < 0) {
          interval = estimate;
          interval.heading += " [" + column.name() + "]";
        } else {
          interval = new ShownColumn(table, i);
          interval.heading = column.name();
          shown.add(interval);
        }
        interval.lower = i;
      } else if (column.kind() == Kind.UPPER && interval != null && interval.upper < 0) {
        interval.upper = i;
      } else {
        ShownColumn own = new ShownColumn(table, i);
        shown.add(own);
        estimate = column.kind() == Kind.ESTIMATE ? own : estimate;
      }
    }
    return shown;
  }

  private String words(List<Object> row) {
    double spread = number(row, sd);
    double from = number(row, lower);
    double to = number(row, upper);
    // An SD of a smaller power of ten than its mean gets two digits, so that their decimals match.
    boolean smaller =
        Math.floor(Math.log10(spread)) < Math.floor(Math.log10(Math.abs(number(row, index))));
    String sdText = Double.isFinite(spread) ? " ± " + Rounded.number(spread, smaller ? 2 : 3) : "";
    if (!Double.isFinite(from) && !Double.isFinite(to)) {
      return format(value(row)) + sdText;
    }
    if (lower == index) {
      return Rounded.interval(from, to);
    }
    String estimate =
        value(row) instanceof Number number
            ? Rounded.number(number.doubleValue(), Rounded.digitsBetween(from, to))
            : format(value(row));
    return estimate + sdText + " " + Rounded.interval(from, to);
  }

  private static double number(List<Object> row, int index) {
    return index >= 0 && row.get(index) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  private String format(Object cell) {
    if (cell instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (!(cell instanceof Number number)) {
      return cell instanceof Term term ? term.label() : cell.toString();
    }
    double value = number.doubleValue();
    return switch (column.kind()) {
      case PLAIN, MARKUP, HIDDEN ->
          cell instanceof Double ? Numbers.forPeople(value) : cell.toString();
      case COUNT -> cell instanceof Double ? Rounded.count(value) : cell.toString();
      case NUMBER, ESTIMATE, SD, LOWER, UPPER -> Rounded.number(value);
      case PRECISE -> Numbers.forPeople(value, PRECISE_DIGITS);
      case P -> Rounded.p(value);
      case BOUNDED -> value > 0 && value < 0.001 ? "< .001" : Rounded.bounded(value, 3);
      case SHARE -> Rounded.share(value);
    };
  }
}
