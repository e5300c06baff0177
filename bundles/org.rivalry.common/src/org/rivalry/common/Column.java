package org.rivalry.common;

/**
 * A table's column. Its kind says how people read it; CSV and JSON always have every digit.
 *
 * @param key its name in CSV and JSON, which scripts depend on
 * @param name its name for people
 * @param unit empty if it has none, or if the name includes it
 */
public record Column(String key, String name, Kind kind, String unit) {
  /** What a column holds. A cell that is text is shown as it is, whatever the kind. */
  public enum Kind {
    /** Words, or numbers that are shown to four significant digits. */
    PLAIN,
    /** Words that may hold subscripts, such as a parameter's name and symbol. */
    MARKUP,
    /** A whole number, or degrees of freedom, which get up to two decimals. */
    COUNT,
    /** A number, to three significant digits. */
    NUMBER,
    /** A value that was set, or that the reader compares closely: up to six digits. */
    PRECISE,
    /** A number, to three significant digits, whose cell also shows the next SD and interval. */
    ESTIMATE,
    /** The standard deviation that goes with the estimate before it. */
    SD,
    /** An interval's lower limit, named as the interval is: "95% CI". */
    LOWER,
    /** The upper limit that goes with the lower limit before it. */
    UPPER,
    /** A p value, as in .032 and &lt; .001. */
    P,
    /** A number that cannot exceed 1, such as r or η², as in .412. */
    BOUNDED,
    /** A proportion from 0 to 1, shown in percent. */
    SHARE,
    /** For files and programs only. */
    HIDDEN
  }

  /**
   * A plain column.
   *
   * @param label its name for people, with the unit
   */
  public Column(String key, String label) {
    this(key, label, Kind.PLAIN, "");
  }

  /** Its name for people, with the unit. */
  public String label() {
    return name
        + (kind == Kind.LOWER ? ", lower" : kind == Kind.UPPER ? ", upper" : "")
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
