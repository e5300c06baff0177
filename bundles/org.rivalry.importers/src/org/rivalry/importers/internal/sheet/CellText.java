package org.rivalry.importers.internal.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.rivalry.common.Numbers;

/** What the text of a cell means, however it is spelled. */
public final class CellText {
  /** Stands between the items of a list made here, which may themselves hold commas. */
  static final String BETWEEN_ITEMS = "\u001f";

  private static final Set<String> MISSING =
      Set.of("n/a", "na", "nan", "null", "none", "undefined", "#n/a", "<na>", "-", "--", ".", "[]");
  private static final int LONGEST_MISSING = 9;
  private static final Set<String> TRUE =
      Set.of("1", "true", "t", "yes", "y", "wahr", "vrai", "verdadero");
  private static final Set<String> FALSE =
      Set.of("0", "false", "f", "no", "n", "falsch", "faux", "falso");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?\\d{0,20}[.,]\\d{1,30}([eE][-+]?\\d{1,2})?|[-+]?\\d{1,15}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
  private static final int LONGEST_SHOWN = 60;

  private CellText() {}

  /** Without spaces around it, a terminal's colours, or the apostrophe that guards a formula. */
  public static String trim(String cell) {
    String text = strip(cell.startsWith("\u001b") ? COLOUR.matcher(cell).replaceAll("") : cell);
    return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0
        ? text.substring(1)
        : text;
  }

  /** Without spaces of any kind around it. */
  static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || cell.length() <= LONGEST_MISSING
            && !Character.isDigit(cell.charAt(0))
            && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The same text for every spelling of a value: 1,0 and 1, or Left and LEFT. */
  public static String fold(String cell) {
    String text =
        tidy(trim(Normalizer.normalize(cell, Normalizer.Form.NFKC))).replace('\u2212', '-');
    return DECIMAL.matcher(text).matches()
        ? Numbers.forFile(rounded(Double.parseDouble(text.replace(',', '.'))))
        : text.toLowerCase(Locale.ROOT);
  }

  /**
   * A level without its floating-point error, so that 0.1 + 0.2 is 0.3: to 12 decimals, or to 6
   * from 100 on, which keeps a time's microseconds. A value that was stored in single precision is
   * the decimal that it was made from.
   */
  public static double rounded(double value) {
    if (value == Math.rint(value)) {
      return value;
    }
    double scale = Math.abs(value) < 100 ? 1e12 : 1e6;
    double rounded = Math.rint(value * scale) / scale;
    return rounded != value && value == (float) value && rounded != 0
        ? Double.parseDouble(Float.toString((float) value))
        : rounded;
  }

  /** With single plain spaces, and accents composed. */
  public static String tidy(String cell) {
    return SPACES.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll(" ");
  }

  /** Whether a folded value says yes. */
  public static boolean isTrue(String folded) {
    return TRUE.contains(folded);
  }

  /** Whether a folded value says yes or no. */
  public static boolean isFlag(String folded) {
    return TRUE.contains(folded) || FALSE.contains(folded);
  }

  /** Short enough for a message. */
  public static String abridge(String cell) {
    String line = cell.replace(BETWEEN_ITEMS, ", ").replaceAll("\\p{Cntrl}+", " ");
    return line.length() <= LONGEST_SHOWN ? line : line.substring(0, LONGEST_SHOWN) + "…";
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
  }
}
