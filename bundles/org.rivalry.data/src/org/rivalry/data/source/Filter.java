package org.rivalry.data.source;

import org.rivalry.common.BadInputException;

/**
 * Keeps the rows that have a value in a column, or that do not. Several values for one column are
 * alternatives.
 */
public record Filter(String column, boolean equal, String value) {
  /** Reads COLUMN=VALUE or COLUMN!=VALUE, or throws {@link BadInputException}. */
  public static Filter of(String text) {
    int sign = text.indexOf('=');
    boolean equal = !text.startsWith("!", sign - 1);
    String column = sign < 0 ? "" : text.substring(0, equal ? sign : sign - 1).strip();
    if (column.isEmpty()) {
      throw new BadInputException(
          "",
          "'" + text + "' does not name a column and a value.",
          "Write COLUMN=VALUE or COLUMN!=VALUE, such as training=False.");
    }
    return new Filter(column, equal, text.substring(sign + 1).strip());
  }

  @Override
  public String toString() {
    return column + (equal ? "=" : "!=") + value;
  }
}
