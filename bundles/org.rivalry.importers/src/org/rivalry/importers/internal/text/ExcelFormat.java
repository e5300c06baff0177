package org.rivalry.importers.internal.text;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rivalry.common.Numbers;
import org.rivalry.importers.internal.sheet.Clock;

/** What a cell's format says its number is. Excel counts dates and times in days. */
enum ExcelFormat {
  NUMBER,
  TIME,
  DATE;

  /** Quoted and escaped text, padding, colours, locales and conditions; [h] and [mm] stay. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^]]*]|general|standard|;.*");

  private static final LocalDateTime ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int DAYS_TO_1904 = 1462;

  /** Before March 1900 a number of days is a span that was given a date's format. */
  private static final int FIRST_DAY = 61;

  private static final int LAST_DAY = 2_958_465;
  private static final double DAY_US = 86_400e6;

  /**
   * @param id the format's number; those that are built in are not spelled out in a workbook
   */
  static ExcelFormat of(int id, String pattern) {
    if (isWithin(id, 18, 21) || isWithin(id, 32, 33) || isWithin(id, 45, 47)) {
      return TIME;
    }
    if (isWithin(id, 14, 22) || isWithin(id, 27, 36) || isWithin(id, 50, 58)) {
      return DATE;
    }
    String code = DECORATION.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
    if (code.replaceAll("s]?[.,]?0+", "s").matches(".*[0#?@].*")) {
      return NUMBER;
    }
    if (code.matches(".*([yd]|mmm).*")) {
      return DATE;
    }
    return code.matches(".*[hms].*") ? TIME : NUMBER;
  }

  String text(double value, boolean from1904) {
    if (this == NUMBER || Math.abs(value) > LAST_DAY) {
      return Numbers.forFile(value);
    }
    long micros = Math.round(value * DAY_US);
    long millis = Math.round(micros / 1e3);
    // A date leaves too few digits for the last microsecond.
    if (value >= FIRST_DAY && Math.abs(micros - 1000 * millis) <= 2) {
      micros = 1000 * millis;
    }
    Duration span = Duration.ofSeconds(micros / 1_000_000, micros % 1_000_000 * 1000);
    return this == TIME || value < FIRST_DAY
        ? Clock.text(span)
        : Clock.text(ZERO.plusDays(from1904 ? DAYS_TO_1904 : 0).plus(span));
  }

  private static boolean isWithin(int id, int first, int last) {
    return id >= first && id <= last;
  }
}
