package org.rivalry.importers.internal.r;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Clock;
import org.rivalry.importers.internal.sheet.ListCell;

/** Gives a vector's elements as text, as its class means them. */
final class RCells {
  private static final Map<String, Double> SECONDS_IN =
      Map.of("mins", 60.0, "hours", 3600.0, "days", 86_400.0, "weeks", 604_800.0);

  /** About 3,000 years in seconds. A larger number is no time, and is shown as it is. */
  private static final double LARGEST = 1e11;

  private RCells() {}

  static IntFunction<String> of(RValue vector) {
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
