package org.rivalry.importers.internal.sheet;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;

/** Reads a column as numbers, whichever decimal mark it has. A missing value is NaN. */
public record NumberReader(Sheet sheet, DataOptions options, ImportLog log) {
  private static final KeyRef DECIMAL = Flags.of(Setting.DECIMAL);
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Z}'’](?=\\d{3}(\\D|$))");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

  private static final Pattern HUNDREDTHS = Pattern.compile("\\d+\\.\\d\\d\\.[6-9]\\d");

  /** A clock of minutes and seconds that falls back by more than this has passed the hour. */
  private static final double NEARLY_AN_HOUR_S = 3300;

  /** Whether the column holds times such as 14:03:07.250, with or without a date. */
  public boolean isClock(Sheet.Field field) {
    return sheet.distinct(field, 2).stream().anyMatch(Clock::isMeant);
  }

  /** Numbers as they stand, or seconds if the column is a clock. */
  public double[] times(Sheet.Field field) {
    return isClock(field) ? clockSeconds(field) : numbers(field);
  }

  public double[] numbers(Sheet.Field field) {
    double[] values = new double[sheet.rows()];
    if (readPlainly(field, values)) {
      return values;
    }
    boolean comma = hasDecimalComma(field);
    String previous = "";
    double value = Double.NaN;
    for (int row = 0; row < values.length; row++) {
      String cell = field.cell(row);
      if (!cell.equals(previous)) {
        previous = cell;
        value = parse(cell, comma);
        if (!Double.isFinite(value) && !CellText.isMissing(cell)) {
          throw notA("number", row, field);
        }
      }
      values[row] = value;
    }
    return values;
  }

  /** In one pass, for the usual column in which no cell leaves its decimal mark in doubt. */
  private boolean readPlainly(Sheet.Field field, double[] values) {
    if (sheet.origin().semicolons() || !options.text(Setting.DECIMAL).isEmpty()) {
      return false;
    }
    for (int row = 0; row < values.length; row++) {
      String cell = field.cell(row);
      values[row] = plain(cell);
      if (!Double.isFinite(values[row]) && !cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** NaN unless it is a number with a decimal point. Java's own parser takes 1d and 0x1p3 too. */
  public static double plain(String text) {
    double quick = Decimals.parseFast(text);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static double parse(String cell, boolean comma) {
    double value =
        comma && cell.contains(".") ? Double.NaN : plain(comma ? cell.replace(',', '.') : cell);
    if (!Double.isNaN(value)) {
      return value;
    }
    String text =
        GROUPING
            .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-'))
            .replaceAll("");
    if ((comma ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS).matcher(text).matches()) {
      text = text.replace(comma ? "." : ",", "");
    }
    return comma && text.contains(".") ? Double.NaN : plain(comma ? text.replace(',', '.') : text);
  }

  /** The first cell that can be read only one way decides. */
  private boolean hasDecimalComma(Sheet.Field field) {
    if (!options.text(Setting.DECIMAL).isEmpty()) {
      return options.text(Setting.DECIMAL).equals("comma");
    }
    if (!sheet.origin().semicolons()
        && IntStream.range(0, sheet.rows())
            .mapToObj(field::cell)
            .allMatch(NumberReader::hasOnlyAPoint)) {
      return false;
    }
    int ambiguous = -1;
    // Milliseconds run into thousands.
    boolean hundreds = field.unit().matches("ms|us");
    for (int row = 0; row < sheet.rows(); row++) {
      String cell = field.cell(row);
      if (cell.indexOf(',') < 0 && cell.indexOf('.') < 0) {
        hundreds |= cell.length() == 3 && Character.isDigit(cell.charAt(0));
        continue;
      }
      boolean byPoint = !Double.isNaN(parse(cell, false));
      boolean byComma = !Double.isNaN(parse(cell, true));
      if (byPoint != byComma) {
        return byComma && guessComma();
      }
      ambiguous = ambiguous < 0 && byPoint ? row : ambiguous;
    }
    return ambiguous >= 0 && resolveAmbiguousMark(field, ambiguous, hundreds);
  }

  /** Every mark in the column is followed by three digits, so it may separate thousands. */
  private boolean resolveAmbiguousMark(Sheet.Field field, int row, boolean hundreds) {
    boolean comma = field.cell(row).contains(",");
    boolean semicolons = sheet.origin().semicolons();
    if (comma ? semicolons && !hundreds : !semicolons || !hundreds) {
      return comma && guessComma();
    }
    throw new BadInputException(
        sheet.place(row, field),
        "'" + field.cell(row) + "' may have decimals or thousands, and no other cell tells which.",
        Message.format(
            "Give the decimal mark with %s or %s.",
            DECIMAL.value("point"), DECIMAL.value("comma")));
  }

  private static boolean hasOnlyAPoint(String cell) {
    return cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.');
  }

  private boolean guessComma() {
    log.guess(Setting.DECIMAL, "comma", "Numbers have a decimal comma.");
    return true;
  }

  /**
   * Counted from the first day, which keeps the microseconds, and on past midnight. A date that may
   * have its day or its month first is not used.
   */
  private double[] clockSeconds(Sheet.Field field) {
    double[] values = new double[sheet.rows()];
    double firstDay = Double.NaN;
    double previous = Double.NaN;
    double passed = 0;
    // Only a last part past 59 tells 01.02.50 in minutes from the same in hours.
    boolean hundredths =
        IntStream.range(0, values.length)
            .mapToObj(field::cell)
            .anyMatch(HUNDREDTHS.asMatchPredicate());
    for (int row = 0; row < values.length; row++) {
      if (CellText.isMissing(field.cell(row))) {
        values[row] = Double.NaN;
        continue;
      }
      Optional<Clock> read =
          Clock.of(
              hundredths ? field.cell(row).replaceFirst("^(\\d+)\\.", "$1:") : field.cell(row));
      if (read.isEmpty()) {
        throw notA("time such as 14:03:07.250 or 2024-05-31 14:03:07.250", row, field);
      }
      Clock clock = read.get();
      double fall = previous - clock.seconds();
      if (!Double.isNaN(clock.day())) {
        firstDay = Double.isNaN(firstDay) ? clock.day() : firstDay;
        passed = Clock.DAY_S * (clock.day() - firstDay);
      } else if (fall > Clock.DAY_S - Clock.HOUR_S && previous < Clock.DAY_S) {
        passed += Clock.DAY_S;
      } else if (!clock.hasHours() && fall > NEARLY_AN_HOUR_S && previous < Clock.HOUR_S) {
        passed += Clock.HOUR_S;
        log.guess("The clock in '" + field.name() + "' shows no hours, and passes a full hour.");
      }
      previous = clock.seconds();
      values[row] = clock.seconds() + passed;
    }
    return values;
  }

  private BadInputException notA(String kind, int row, Sheet.Field field) {
    if (field.cell(row).equals("...")) {
      return new BadInputException(
          sheet.place(row, field),
          "NumPy printed '...' for the middle of this list, so those values are not in the file.",
          "Save it again from the original data, with array.tolist().");
    }
    return new BadInputException(
        sheet.place(row, field),
        "'"
            + CellText.abridge(field.cell(row))
            + "' is not a "
            + kind
            + " like the column's others.",
        Message.format(
            "Correct or empty the cell, or choose another column with %s.", Flags.ANY_COLUMN));
  }
}
