package org.rivalry.importers.internal.r;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Clock;
import org.rivalry.importers.internal.sheet.Codebook;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.ListCell;

/** Gives a vector's elements as text, as its class means them. */
final class RCells {
  private static final Map<String, Double> SECONDS_IN =
      Map.of("mins", 60.0, "hours", 3600.0, "days", 86_400.0, "weeks", 604_800.0);

  /** About 3,000 years in seconds. A larger number is no time, and is shown as it is. */
  private static final double LARGEST = 1e11;

  /** Stata has no declared missing codes, so a label stands in for them. */
  private static final Pattern MISSING_LABEL =
      Pattern.compile("(?i)missing( value| data)?|n/?a|not (applicable|available|recorded)");

  private RCells() {}

  /** A value that the file declares to be missing is empty. */
  static IntFunction<String> of(RValue vector) {
    IntFunction<String> cells = byClass(vector);
    Set<String> missing = new HashSet<>();
    RValue codes = vector.attribute("na_values");
    IntStream.range(0, codes.length()).mapToObj(codes::text).forEach(missing::add);
    labels(vector)
        .forEach(
            (code, label) -> {
              if (MISSING_LABEL.matcher(label).matches()) {
                missing.add(code);
              }
            });
    RValue range = vector.attribute("na_range");
    return missing.isEmpty() && range.length() == 0
        ? cells
        : i -> missing.contains(vector.text(i)) || isWithin(vector, i, range) ? "" : cells.apply(i);
  }

  /** A unit stands in Hmisc's attribute, or at the end of a variable label. */
  static Codebook codebook(RValue vector) {
    String unit = vector.inherits("difftime") ? "" : vector.attribute("units").text(0);
    return Codebook.of(
        unit.isEmpty()
            ? Header.of(CellText.abridge(vector.attribute("label").text(0))).unit()
            : unit,
        labels(vector));
  }

  /** The value labels of haven, or of foreign's read.spss. */
  private static Map<String, String> labels(RValue vector) {
    Map<String, String> labels = new HashMap<>();
    for (RValue codes : List.of(vector.attribute("labels"), vector.attribute("value.labels"))) {
      for (int i = 0; i < codes.attribute("names").length() && !vector.inherits("factor"); i++) {
        labels.put(codes.text(i), codes.name(i));
      }
    }
    return labels;
  }

  /** SPSS's range of missing values includes both its ends. */
  private static boolean isWithin(RValue vector, int index, RValue range) {
    if (range.content() instanceof RValue.Text) {
      String text = vector.text(index);
      return text.compareTo(range.text(0)) >= 0 && text.compareTo(range.text(1)) <= 0;
    }
    return vector.number(index) >= range.number(0) && vector.number(index) <= range.number(1);
  }

  private static IntFunction<String> byClass(RValue vector) {
    if (vector.inherits("factor")) {
      RValue levels = vector.attribute("levels");
      return i -> CellText.trim(levels.text((int) vector.number(i) - 1));
    }
    if (!(vector.content() instanceof RValue.Numeric)) {
      return i -> ListCell.withoutTypes(CellText.trim(vector.text(i)));
    }
    if (vector.inherits("Date")) {
      return times(vector, days -> LocalDate.ofEpochDay((long) Math.floor(days)).toString());
    }
    if (vector.inherits("POSIXct")) {
      String name = vector.attribute("tzone").text(0);
      ZoneId zone = ZoneId.getAvailableZoneIds().contains(name) ? ZoneId.of(name) : ZoneOffset.UTC;
      return times(vector, seconds -> moment(seconds, zone));
    }
    if (vector.inherits("difftime") || vector.inherits("Duration") || vector.inherits("ITime")) {
      double unit = SECONDS_IN.getOrDefault(vector.attribute("units").text(0), 1.0);
      return times(vector, count -> Clock.text(span(count * unit, 1e9)));
    }
    if (vector.inherits("Period")) {
      return i -> Double.isNaN(vector.number(i)) ? "" : Clock.text(span(period(vector, i), 1e9));
    }
    return vector::text;
  }

  private static IntFunction<String> times(RValue vector, DoubleFunction<String> text) {
    return i ->
        Math.abs(vector.number(i)) < LARGEST ? text.apply(vector.number(i)) : vector.text(i);
  }

  /** Lubridate keeps a period's seconds in the vector, and its larger units beside it. */
  private static double period(RValue vector, int index) {
    double hours =
        24 * vector.attribute("day").number(index) + vector.attribute("hour").number(index);
    double minutes = 60 * hours + vector.attribute("minute").number(index);
    return Math.max(-LARGEST, Math.min(LARGEST, 60 * minutes + vector.number(index)));
  }

  /** With its zone's offset, which keeps durations right when the clocks change. */
  private static String moment(double seconds, ZoneId zone) {
    OffsetDateTime moment = Instant.EPOCH.plus(span(seconds, 1e6)).atZone(zone).toOffsetDateTime();
    boolean plain = moment.getOffset().equals(ZoneOffset.UTC);
    String text = Clock.text(moment.toLocalDateTime());
    if (plain) {
      return text;
    }
    return text
        + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? " 00:00" : "")
        + moment.getOffset();
  }

  private static Duration span(double seconds, double stepsPerSecond) {
    double whole = Math.floor(seconds);
    long steps = Math.round((seconds - whole) * stepsPerSecond);
    return Duration.ofSeconds((long) whole, steps * Math.round(1e9 / stepsPerSecond));
  }
}
