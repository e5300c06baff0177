package org.rivalry.experiment;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.rivalry.analytic.Delay;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Quantity;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;

/**
 * Reads values as they are typed in a file or a command, the same in every locale. Each method
 * throws {@link BadInputException}, with no place, for text that it cannot read.
 */
public final class Quantities {
  private static final double MAX_DELAY_MS = 1e6;

  private Quantities() {}

  /** A time such as {@code 200s} or {@code 0.1 ms}, in ms. It must have a unit. */
  public static double milliseconds(String text) {
    Quantity time = Quantity.of(text, "200s");
    if (time.unit().isEmpty()) {
      String number = text.strip();
      throw new BadInputException(
          "",
          "The time " + number + " has no unit.",
          "Write \"" + number + "s\" or \"" + number + "ms\".");
    }
    return time.milliseconds();
  }

  /** A time as {@link #milliseconds} reads it: in seconds from one second up. */
  public static String timeText(double ms) {
    return ms >= 1000 && Double.isFinite(ms)
        ? BigDecimal.valueOf(ms).movePointLeft(3).stripTrailingZeros().toPlainString() + "s"
        : Numbers.forFile(ms) + "ms";
  }

  /**
   * Whether a parameter has the role of contrast rate, or is a paradigm's own in 1/ms, and so may
   * be given in dB/s.
   */
  public static boolean isRate(Setup setup, String id) {
    return id.equals(setup.model().roles().rate())
        || setup.paradigm().parameters(setup.model()).stream()
            .anyMatch(each -> each.id().equals(id) && each.unit().equals("1/ms"));
  }

  /**
   * An allowed value of a parameter, in the model's unit. A time may carry its unit, and the
   * contrast rate may be given in {@code dB/s}.
   */
  public static double value(Setup setup, String id, String text) {
    return isRate(setup, id) ? rate(setup.parameter(id), text) : value(setup.parameter(id), text);
  }

  /** The same in a file: a number, or text with a unit. */
  public static double value(Setup setup, String id, Node node) {
    if (node.value() instanceof String text) {
      return value(setup, id, text);
    }
    Parameter parameter = setup.parameter(id);
    return isRate(setup, id) ? perMs(parameter, node.number()) : parameter.checked(node.number());
  }

  /** An allowed value of a parameter that is not the contrast rate. */
  public static double value(Parameter parameter, String text) {
    Quantity quantity = Quantity.of(text, Numbers.forFile(parameter.defaultValue()));
    if (quantity.unit().isEmpty()) {
      return parameter.checked(quantity.number().doubleValue());
    }
    if (parameter.unit().equals("ms")) {
      return parameter.checked(quantity.milliseconds());
    }
    throw wrongUnit(parameter, quantity, "Give a plain number.");
  }

  /** An allowed value of the contrast rate, per ms. */
  public static double rate(Parameter parameter, String text) {
    Quantity quantity = Quantity.of(text, Numbers.forFile(parameter.defaultValue()));
    double number = quantity.number().doubleValue();
    if (quantity.unit().isEmpty()) {
      return perMs(parameter, number);
    }
    if (quantity.unit().equalsIgnoreCase("dB/s")) {
      return parameter.checked(Numbers.tidy(Decibels.gamma(number)));
    }
    throw wrongUnit(parameter, quantity, "Give it in dB/s, or as a plain number in 1/ms.");
  }

  /** Checks a plain number, and recognises a rate in dB/s that lacks its unit. */
  private static double perMs(Parameter rate, double value) {
    if (Double.isFinite(value) && value > rate.allowed().max()) {
      String number = Numbers.forFile(value);
      throw new BadInputException(
          "",
          rate.id() + " cannot be " + number + " per ms.",
          "For a rate in dB/s, write \"" + number + "dB/s\".");
    }
    return rate.checked(value);
  }

  private static BadInputException wrongUnit(Parameter parameter, Quantity given, String remedy) {
    return new BadInputException(
        "", parameter.id() + " cannot be given in '" + given.unit() + "'.", remedy);
  }

  /** {@code closed-form}, {@code fitted} or a time. */
  public static Delay delay(String text) {
    String word = text.strip();
    if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
      return choice("delay", word, List.of(Delay.CLOSED_FORM, Delay.FITTED), Delay::text);
    }
    double ms = milliseconds(word);
    if (!(ms >= 0 && ms <= MAX_DELAY_MS)) {
      throw new BadInputException(
          "",
          "The delay cannot be " + word + ".",
          "Give a time from 0ms to " + timeText(MAX_DELAY_MS) + ", or closed-form or fitted.");
    }
    return new Delay.Given(ms);
  }

  /** A number that may be followed by its unit, which is empty if it has none. */
  public static double number(String text, String unit) {
    Quantity quantity = Quantity.of(text, "0.5");
    if (!quantity.unit().isEmpty() && !quantity.unit().equalsIgnoreCase(unit)) {
      throw new BadInputException(
          "",
          "This cannot be given in '" + quantity.unit() + "'.",
          unit.isEmpty() ? "Give a plain number." : "Give it in " + unit + ".");
    }
    return quantity.number().doubleValue();
  }

  /** A whole number from 0 up. Whoever takes it checks its limits. */
  public static int count(String text) {
    if (!text.strip().matches("\\d{1,9}")) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a count.",
          "Give a whole number of up to nine digits, such as 20.");
    }
    return Integer.parseInt(text.strip());
  }

  /** A whole number of things, within limits. */
  public static int count(String text, String what, int least, int most) {
    int count = text.strip().matches("\\d{1,9}") ? count(text) : -1;
    if (count < least || count > most) {
      throw new BadInputException(
          "",
          count < 0
              ? "'" + text + "' is not a count."
              : "There cannot be " + count + " " + what + ".",
          "Give a whole number from " + least + " to " + most + ".");
    }
    return count;
  }

  public static long seed(String text) {
    String digits = text.strip();
    if (!digits.matches("\\d{1,19}") || new BigInteger(digits).bitLength() >= Long.SIZE) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a seed.",
          "Give a whole number from 0 to " + Long.MAX_VALUE + ".");
    }
    return Long.parseLong(digits);
  }

  /** The one of some choices that has this id, in any letter case. */
  public static <T> T choice(String kind, String text, List<T> choices, Function<T, String> idOf) {
    for (T choice : choices) {
      if (idOf.apply(choice).equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    throw new BadInputException(
        "",
        "There is no " + kind + " '" + text + "'.",
        Spelling.suggest(text, choices.stream().map(idOf).toList()));
  }
}
