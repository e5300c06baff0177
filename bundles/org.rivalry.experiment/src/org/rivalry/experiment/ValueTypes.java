package org.rivalry.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Range;
import org.rivalry.experiment.ValueType.Control;

/** The types that most keys have. */
public final class ValueTypes {
  /** Any text. */
  public static final ValueType<String> TEXT = text("TEXT", text -> text, text -> text);

  /** True or false; its option takes no value. */
  public static final ValueType<Boolean> SWITCH =
      new Single<>(
          "",
          Control.TICK,
          "",
          "true, false",
          Map.of(),
          text -> Quantities.choice("value", text, List.of(true, false), String::valueOf),
          String::valueOf,
          String::valueOf);

  private ValueTypes() {}

  /** A value that is spelt as text, in quotes in a file. */
  public static <T> ValueType<T> text(
      String placeholder, Function<String, T> reader, Function<T, String> speller) {
    return new Single<>(placeholder, Control.TEXT, "", "", Map.of(), reader, speller, speller);
  }

  /** A whole number, or none if it is spelt as nothing. */
  public static <T> ValueType<T> whole(Function<String, T> reader, Function<T, String> speller) {
    return new Single<>("N", Control.NUMBER, "", "", Map.of(), reader, speller, speller);
  }

  /** A whole number within limits. */
  public static ValueType<Integer> count(String what, int least, int most) {
    return new Single<>(
        "N",
        Control.NUMBER,
        "",
        least + " to " + most,
        Map.of(),
        text -> Quantities.count(text, what, least, most),
        String::valueOf,
        String::valueOf);
  }

  /** A number within limits, which may be typed with its unit. */
  public static ValueType<Double> number(String placeholder, String unit, Range allowed) {
    return new Single<>(
        placeholder,
        Control.NUMBER,
        unit,
        Numbers.forFile(allowed.min()) + " to " + Numbers.forFile(allowed.max()),
        Map.of(),
        text ->
            within(
                allowed,
                Quantities.number(unit.equals("%") ? text.replaceFirst("%$", "") : text, unit),
                unit),
        ValueTypes::numberOrNothing,
        ValueTypes::numberOrNothing);
  }

  private static String numberOrNothing(double value) {
    return Double.isNaN(value) ? "" : Numbers.forFile(value);
  }

  /**
   * A time, which is typed with its unit; NaN for none.
   *
   * @param unit s or ms: that of a field. The value is in ms.
   */
  public static ValueType<Double> time(String unit, DoubleUnaryOperator check) {
    return new Single<>(
        "TIME",
        Control.NUMBER,
        unit,
        "",
        Map.of(),
        text -> check.applyAsDouble(Quantities.milliseconds(text)),
        ms -> ms.isNaN() ? "" : Quantities.timeText(ms),
        ms -> Numbers.forFile(Numbers.tidy(unit.equals("s") ? ms / 1000 : ms)));
  }

  /** One of some constants, by its name in lower case. */
  public static <T extends Enum<T>> ValueType<T> choice(
      String kind, List<T> all, Function<T, String> label) {
    Function<T, String> id = each -> each.name().toLowerCase(Locale.ROOT);
    Map<String, String> labels = new LinkedHashMap<>();
    all.forEach(each -> labels.put(id.apply(each), label.apply(each)));
    return new Single<>(
        String.join("|", labels.keySet()),
        Control.TEXT,
        "",
        "",
        labels,
        text -> Quantities.choice(kind, text, all, id),
        id,
        id);
  }

  /** For an option that need not be given. */
  public static <T> ValueType<Optional<T>> optional(
      String placeholder, Function<String, T> reader) {
    return text(
        placeholder,
        text -> Optional.of(reader.apply(text)),
        value -> value.map(String::valueOf).orElse(""));
  }

  /** Returns a number, or throws {@link BadInputException} if it is outside its limits. */
  public static double within(Range allowed, double value, String unit) {
    String after = unit.isEmpty() ? "." : " " + unit + ".";
    if (!allowed.contains(value)) {
      throw new BadInputException(
          "",
          "This cannot be " + TomlText.number(value) + after,
          (unit.isEmpty() ? "Give a number from " : "Give a number in " + unit + ", from ")
              + Numbers.forFile(allowed.min())
              + " to "
              + Numbers.forFile(allowed.max())
              + ".");
    }
    return value;
  }

  private record Single<T>(
      String placeholder,
      Control control,
      String unit,
      String limits,
      Map<String, String> choices,
      Function<String, T> reader,
      Function<T, String> speller,
      Function<T, String> shower)
      implements ValueType<T> {
    @Override
    public T read(String text, Context context) {
      return reader.apply(text);
    }

    @Override
    public String text(T value) {
      return speller.apply(value);
    }

    @Override
    public String shown(T value) {
      return shower.apply(value);
    }

    @Override
    public String toml(T value) {
      // A time has its unit, and so is text.
      return control == Control.TEXT || placeholder.equals("TIME")
          ? ValueType.super.toml(value)
          : text(value);
    }
  }
}
