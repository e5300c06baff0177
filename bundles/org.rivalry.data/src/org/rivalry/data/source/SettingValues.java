package org.rivalry.data.source;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Quantity;
import org.rivalry.common.text.Spelling;

/**
 * The values that a setting or a fact can take.
 *
 * @param spelling gives a value its standard spelling
 * @param allows tests a value in that spelling
 * @param example ends the sentence "Give ..."; empty if the choices say it
 */
record SettingValues(
    List<String> choices,
    UnaryOperator<String> spelling,
    Predicate<String> allows,
    String example) {
  static final SettingValues TEXT = new SettingValues(List.of(), String::strip, any -> true, "");
  static final SettingValues WORDS = words(any -> true, "");
  static final SettingValues ENCODING =
      words(SettingValues::isEncoding, "a name such as utf-8, windows-1252, macroman or shift_jis");
  static final SettingValues SHARE =
      amount("a share up to 100%, such as 30%, or 0 for no rule", "%").where(share -> share <= 100);

  private static final List<String> TIME_UNITS = List.of("ms", "s", "min", "h");
  private static final double LARGEST = 1e6;

  static SettingValues oneOf(String... choices) {
    return new SettingValues(
        List.of(choices), SettingValues::lower, List.of(choices)::contains, "");
  }

  static SettingValues words(Predicate<String> allows, String example) {
    return new SettingValues(List.of(), SettingValues::lower, allows, example);
  }

  /** A number from 0 up in one of some units, which may be none. A plain 0 turns a rule off. */
  static SettingValues amount(String example, String... units) {
    return words(
            text -> text.equals("0") || List.of(units).contains(Quantity.of(text, "1").unit()),
            example)
        .where(amount -> amount >= 0 && amount <= LARGEST);
  }

  static SettingValues time(String example, String... otherUnits) {
    return amount(
        example, Stream.concat(TIME_UNITS.stream(), Stream.of(otherUnits)).toArray(String[]::new));
  }

  /** The amount that a value stands for: in seconds if it is a time, in per cent if it has %. */
  static double number(String value) {
    Quantity amount = Quantity.of(value, "1");
    return TIME_UNITS.contains(amount.unit()) && !amount.unit().equals("s")
        ? amount.milliseconds() / 1000
        : amount.number().doubleValue();
  }

  SettingValues aboveZero() {
    return where(amount -> amount > 0);
  }

  SettingValues whole() {
    return where(amount -> amount == Math.rint(amount));
  }

  SettingValues or(String word) {
    return words(text -> text.equals(word) || allows.test(text), example);
  }

  /** The value in its standard spelling. Throws {@link BadInputException} if it is not one. */
  String checked(String name, String text) {
    String value = spelling.apply(text);
    if (!isAllowed(value)) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a value for " + name + ".",
          choices.isEmpty() ? "Give " + example + "." : Spelling.suggest(value, choices));
    }
    return value;
  }

  private boolean isAllowed(String value) {
    try {
      return allows.test(value);
    } catch (BadInputException notANumber) {
      return false;
    }
  }

  private SettingValues where(DoublePredicate test) {
    return words(allows.and(text -> test.test(number(text))), example);
  }

  private static String lower(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  private static boolean isEncoding(String name) {
    return name.matches("[a-z\\d][\\w.:+-]*") && Charset.isSupported(name);
  }
}
