package org.rivalry.importers.internal.periods;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.data.statistics.Summary;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/** Brings times to seconds and contrasts to the linear scale. */
public final class Units {
  private static final double USUAL_FRAME_RATE = 60;
  private static final double SHORTEST_PLAUSIBLE_S = 0.2;
  private static final double LONGEST_PLAUSIBLE_S = 100;
  private static final List<String> TIME_UNITS = Setting.TIME_UNIT.choices();

  private Units() {}

  /** How many of a column's units make a second, if its name or its format says so. */
  public static OptionalDouble stated(Rows rows, Sheet.Field field) {
    if (rows.reader().isClock(field)) {
      return OptionalDouble.of(1);
    }
    String unit = field.unit();
    return TIME_UNITS.contains(unit)
        ? OptionalDouble.of(perSecond(rows, unit))
        : OptionalDouble.empty();
  }

  /** A role's times in the unit of another column, where both state theirs. */
  public static double[] inUnitOf(Sheet.Field measure, Rows rows, Role role) {
    double[] times = rows.numbers(role);
    OptionalDouble own =
        rows.field(role).map(field -> stated(rows, field)).orElse(OptionalDouble.empty());
    OptionalDouble wanted = stated(rows, measure);
    if (own.isPresent() && wanted.isPresent() && !own.equals(wanted)) {
      Arrays.setAll(times, row -> times[row] / own.getAsDouble() * wanted.getAsDouble());
    }
    return times;
  }

  /** How long each row lasts by its duration or its end, in the unit of its time; else NaN. */
  public static double[] lengths(Rows rows) {
    Sheet.Field clock = rows.require(Role.TIME);
    if (!rows.has(Role.END)) {
      return inUnitOf(clock, rows, Role.DURATION);
    }
    double[] times = rows.numbers(clock);
    double[] ends = inUnitOf(clock, rows, Role.END);
    Arrays.setAll(ends, row -> ends[row] - times[row]);
    return ends;
  }

  /** How many of a column's units are likely to make a second. It tells the log nothing. */
  public static double likelyPerSecond(Rows rows, Sheet.Field field, double typical) {
    String unit =
        rows.isGiven(Setting.TIME_UNIT) ? rows.options().text(Setting.TIME_UNIT) : field.unit();
    if (rows.reader().isClock(field) || unit.equals("s")) {
      return 1;
    }
    if (!TIME_UNITS.contains(unit)) {
      unit = plausibleUnit(typical).orElse("s");
      boolean whole =
          DoubleStream.of(rows.numbers(field))
              .limit(1000)
              .allMatch(time -> !(Math.abs(time - Math.rint(time)) > 0));
      unit =
          whole && typical >= 20 && (typical < 200 || rows.isGiven(Setting.FRAME_RATE))
              ? "frames"
              : unit;
    }
    return unit.equals("frames") ? frameRate(rows) : perSecond(rows, unit);
  }

  static double frameRate(Rows rows) {
    return rows.options().number(Setting.FRAME_RATE, USUAL_FRAME_RATE);
  }

  /** Rescales trials that are in the unit of a column, and checks that they are plausible. */
  static List<ReportedTrial> toSeconds(List<ReportedTrial> trials, Rows rows, Sheet.Field field) {
    // A stream for each of a million b-CFS trials would cost an eighth of the analysis.
    double[] durations =
        trials.stream()
            .<Period>mapMulti((trial, periods) -> trial.periods().forEach(periods))
            .filter(period -> !period.cut() && States.isClear(period.state()))
            .mapToDouble(Period::durationS)
            .toArray();
    if (durations.length == 0) {
      // No whole period can suggest a unit, but cut ones still count in rates and time-outs.
      return rows.isGiven(Setting.TIME_UNIT) || stated(rows, field).isPresent()
          ? scale(trials, likelyPerSecond(rows, field, Double.NaN))
          : trials;
    }
    // Every so many is enough for an order of magnitude.
    int step = durations.length / 10_000 * 2 + 1;
    double typical =
        Summary.median(
            IntStream.iterate(0, i -> i < durations.length, i -> i + step)
                .mapToDouble(i -> durations[i])
                .sorted()
                .toArray());
    boolean whole = Arrays.stream(durations).allMatch(duration -> duration == Math.rint(duration));
    double perSecond =
        rows.reader().isClock(field) ? 1 : perSecond(rows, unit(rows, field, typical, whole));
    if (!isPlausible(typical / perSecond)) {
      String problem =
          "The median duration is %s s, which is not plausible."
              .formatted(Numbers.forPeople(typical / perSecond, 3));
      Message remedy =
          plausibleUnit(typical)
              .map(
                  unit -> Message.format("It would be with %s.", Flags.of(Setting.TIME_UNIT, unit)))
              .orElse(
                  Message.format(
                      "No unit makes it so: check the columns, and name them with %s.",
                      Flags.ANY_COLUMN));
      if (rows.options().strict() && plausibleUnit(typical).isPresent()) {
        throw new BadInputException(
            "column '" + field.name() + "'",
            problem + " The file's unit seems not to be that of the layout.",
            remedy);
      }
      rows.log().warn(Message.of(problem, " ", remedy));
    }
    return scale(trials, perSecond);
  }

  static List<ReportedTrial> scale(List<ReportedTrial> trials, double perSecond) {
    if (perSecond != 1) {
      trials.replaceAll(
          trial ->
              trial.withPeriods(
                  trial.periods().stream().map(period -> scale(period, perSecond)).toList()));
    }
    return trials;
  }

  /** Each row's linear contrast, or NaN. */
  static double[] contrasts(Rows rows) {
    double[] values = rows.numbers(Role.CONTRAST);
    if (rows.has(Role.CONTRAST)) {
      String unit = rows.options().text(Setting.CONTRAST_UNIT);
      switch (unit.isEmpty() ? contrastUnit(rows, values) : unit) {
        case "db" -> Arrays.setAll(values, row -> Period.linear(values[row]));
        case "percent" -> Arrays.setAll(values, row -> values[row] / 100);
        default -> {}
      }
    }
    return values;
  }

  private static Period scale(Period period, double perSecond) {
    return new Period(
        period.state(),
        period.onsetS() / perSecond,
        period.endS() / perSecond,
        period.endContrast(),
        period.cut());
  }

  private static String unit(Rows rows, Sheet.Field field, double typical, boolean whole) {
    String named = field.unit();
    String given = rows.options().text(Setting.TIME_UNIT);
    if (!given.isEmpty()) {
      if (TIME_UNITS.contains(named) && !named.equals(given)) {
        rows.log()
            .warn(
                Message.format(
                    "'%s' is read in %s as told, though the file says %s. If the file is right, give %s.",
                    field.name(), given, named, Flags.of(Setting.TIME_UNIT, named)));
      }
      return given;
    }
    if (!field.codebook().unit().isEmpty()) {
      if (!TIME_UNITS.contains(named)) {
        throw new BadInputException(
            "column '" + field.name() + "'",
            "Its unit is given as '" + named + "', which is not read.",
            Message.format(
                "Convert it, or count samples as frames with %s.",
                Message.keys(
                    List.of(
                        Flags.of(Setting.TIME_UNIT, "frames"),
                        Flags.of(Setting.FRAME_RATE).placeholder("HZ")))));
      }
      return guess(rows, named, "as the file's format or its description says");
    }
    if (TIME_UNITS.contains(named)) {
      return guess(rows, named, "as the name '" + field.name() + "' says");
    }
    if (rows.isOfJsPsych()) {
      return guess(rows, "ms", "as jsPsych writes them");
    }
    if (whole && !rows.options().text(Setting.FRAME_RATE).isEmpty()) {
      return guess(rows, "frames", "as they are whole numbers and a frame rate is given");
    }
    return guess(
        rows, byMagnitude(field, typical, whole), "the one unit that gives usual durations");
  }

  /** Whole numbers from 20 to 600 may count frames as well as seconds or milliseconds. */
  private static String byMagnitude(Sheet.Field field, double typical, boolean whole) {
    Optional<String> unit = plausibleUnit(typical);
    if (unit.isPresent() && !(whole && typical >= 20 && typical < 600)) {
      return unit.get();
    }
    throw new BadInputException(
        "column '" + field.name() + "'",
        "Its unit is not plain: the median duration is " + Numbers.forPeople(typical, 3) + ".",
        Message.format("Give it with %s: s, ms, us or frames.", Flags.of(Setting.TIME_UNIT)));
  }

  private static Optional<String> plausibleUnit(double typical) {
    if (isPlausible(typical)) {
      return Optional.of("s");
    }
    return isPlausible(typical / 1e3)
        ? Optional.of("ms")
        : Optional.of("us").filter(us -> isPlausible(typical / 1e6));
  }

  private static boolean isPlausible(double seconds) {
    return seconds >= SHORTEST_PLAUSIBLE_S && seconds < LONGEST_PLAUSIBLE_S;
  }

  private static String guess(Rows rows, String unit, String reason) {
    rows.log().guess(Setting.TIME_UNIT, unit, "Times are in " + unit + ", " + reason + ".");
    return unit;
  }

  private static double perSecond(Rows rows, String unit) {
    if (unit.equals("frames") && rows.options().text(Setting.FRAME_RATE).isEmpty()) {
      rows.log().guess(Setting.FRAME_RATE, "60", "There are 60 frames a second.");
    }
    return switch (unit) {
      case "ms" -> 1e3;
      case "us" -> 1e6;
      case "frames" -> frameRate(rows);
      default -> 1;
    };
  }

  private static String contrastUnit(Rows rows, double[] values) {
    Sheet.Field field = rows.require(Role.CONTRAST);
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    String unit = field.unit();
    if (!Setting.CONTRAST_UNIT.choices().contains(unit)) {
      unit = range.getMin() < 0 ? "db" : "linear";
      if (range.getMax() > 1 && range.getMin() >= 0 && !rows.isOurs()) {
        throw new BadInputException(
            "column '" + field.name() + "'",
            "Its unit is not plain: contrasts reach " + Numbers.forPeople(range.getMax()) + ".",
            Message.format(
                "Give it with %s: linear, percent or db. Or do without by %s.",
                Flags.of(Setting.CONTRAST_UNIT), Flags.column(Role.CONTRAST, "")));
      }
    }
    rows.log()
        .guess(
            Setting.CONTRAST_UNIT,
            unit,
            "Contrasts are "
                + (unit.equals("linear") ? unit : "in " + unit.replace("db", "dB"))
                + ".");
    return unit;
  }
}
