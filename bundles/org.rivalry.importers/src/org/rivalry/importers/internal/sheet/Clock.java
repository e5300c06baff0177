package org.rivalry.importers.internal.sheet;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day or a span, as a clock shows it.
 *
 * @param day counted from 1970; NaN with no date, or one that may have its day or its month first
 * @param seconds from the day's start, at Greenwich if a date and a zone are given
 * @param hasHours false for minutes and seconds alone
 */
public record Clock(double day, double seconds, boolean hasHours) {
  static final double DAY_S = 86_400;
  static final double HOUR_S = 3600;

  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)(?:[ T_]|$)"
              + "|(?<local>\\d\\d?[-./]\\d\\d?[-./](?:\\d{4}|\\d\\d)|\\d\\d?[- ]\\p{L}{3,9}[- ]\\d{4}"
              + "|\\p{L}{3,9} \\d\\d?,? \\d{4}),? "
              + "|(?<days>\\d{1,5}) days?,? |T)?(?<time>[-\\d][\\d:.,h]*+)?"
              + "(?:\\h?(?<half>[ap])\\.?m\\.?)?(?: ?(?:Z|UTC|GMT)| ?(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?");

  /** A fraction after a colon has three or six digits; with two it may count frames. */
  private static final Pattern WITH_HOURS =
      Pattern.compile(
          "(\\d{1,9})(?::([0-5]?\\d):|h([0-5]\\d)[.:]|\\.([0-5]\\d)\\.(?=\\d\\d(?!\\d)))"
              + "([0-5]?\\d|60)(?:[.,](\\d+)|:(\\d{3}|\\d{6}))?");

  private static final Pattern WITHOUT_HOURS =
      Pattern.compile("(\\d{1,4})(?::|\\.(?=\\d\\d\\.\\d))([0-5]?\\d|60)(?:[.,](\\d+))?");
  private static final Pattern DOTTED = Pattern.compile(".*\\d[.h]\\d\\d\\.\\d.*");

  /** Whether a folded cell is meant as a clock's time, be it valid or not. */
  static boolean isMeant(String folded) {
    return folded.contains(":") || DOTTED.matcher(folded).matches() && of(folded).isPresent();
  }

  static Optional<Clock> of(String cell) {
    try {
      Matcher whole = WHOLE.matcher(cell);
      return whole.matches() ? dated(whole) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** A span as a cell, such as 0:01:02.5, which no one can take for another unit. */
  public static String text(Duration span) {
    Duration size = span.abs();
    String fraction =
        BigDecimal.valueOf(size.toNanosPart(), 9).stripTrailingZeros().toPlainString();
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d%s",
        span.isNegative() ? "-" : "",
        size.toHours(),
        size.toMinutesPart(),
        size.toSecondsPart(),
        fraction.substring(1));
  }

  /** A moment as a cell; at midnight only its date, as a label would have it. */
  public static String text(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME).replace('T', ' ');
  }

  private static Optional<Clock> dated(Matcher whole) {
    boolean known = whole.group("year") != null;
    double day =
        known
            ? LocalDate.of(part(whole, "year"), part(whole, "month"), part(whole, "day"))
                .toEpochDay()
            : Double.NaN;
    if (whole.group("time") == null) {
      return known ? Optional.of(new Clock(day, 0, true)) : Optional.empty();
    }
    double shift =
        DAY_S * part(whole, "days")
            - (known && whole.group("zone") != null
                ? ZoneOffset.of(whole.group("zone")).getTotalSeconds()
                : 0);
    String half = Objects.toString(whole.group("half"), "");
    boolean ofDay = known || whole.group("local") != null || !half.isEmpty();
    return time(whole.group("time"), ofDay)
        .map(time -> new Clock(day, onTwentyFourHours(time.seconds, half) + shift, time.hasHours));
  }

  /** After a date, two numbers are hours and minutes. */
  private static Optional<Clock> time(String signed, boolean ofDay) {
    int sign = signed.startsWith("-") ? -1 : 1;
    String text = sign < 0 ? signed.substring(1) : signed;
    Matcher three = WITH_HOURS.matcher(text);
    if (three.matches()) {
      double seconds =
          HOUR_S * number(three, 1)
              + 60 * (number(three, 2) + number(three, 3) + number(three, 4))
              + seconds(three, 5, three.group(6) == null ? 7 : 6);
      return Optional.of(new Clock(Double.NaN, sign * seconds, true));
    }
    Matcher two = WITHOUT_HOURS.matcher(text);
    if (!two.matches()) {
      return Optional.empty();
    }
    double seconds = 60 * number(two, 1) + seconds(two, 2, 3);
    boolean hours = ofDay && two.group(3) == null;
    return Optional.of(new Clock(Double.NaN, sign * seconds * (hours ? 60 : 1), hours));
  }

  private static double onTwentyFourHours(double seconds, String half) {
    return half.isEmpty()
        ? seconds
        : seconds % (DAY_S / 2) + (half.equalsIgnoreCase("p") ? DAY_S / 2 : 0);
  }

  private static double seconds(Matcher time, int whole, int fraction) {
    return Double.parseDouble(time.group(whole) + "." + Objects.toString(time.group(fraction), ""));
  }

  private static int number(Matcher time, int group) {
    return Integer.parseInt(Objects.toString(time.group(group), "0"));
  }

  private static int part(Matcher whole, String group) {
    return Integer.parseInt(Objects.toString(whole.group(group), "0"));
  }
}
