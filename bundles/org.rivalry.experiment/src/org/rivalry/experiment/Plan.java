package org.rivalry.experiment;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Model;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

/**
 * A study that compares the depth of suppression in two conditions. Immutable: start from {@link
 * #STANDARD} and use the {@code with} methods.
 *
 * @param rates the contrast rates in dB/s, each of which every participant runs
 * @param numbers a value for every setting
 */
public record Plan(
    Condition control,
    Condition treatment,
    Design design,
    List<Double> rates,
    Map<PlanSetting, Double> numbers) {
  private static final int MAX_RATES = 30;
  private static final Range RATES = new Range(0.1, 1000);

  /** Two equal conditions within participants, at the rates of Alais et al. (2024). */
  public static final Plan STANDARD =
      new Plan(
          Condition.UNCHANGED,
          Condition.UNCHANGED,
          Design.WITHIN,
          List.of(2.1, 4.2, 6.3),
          Stream.of(PlanSetting.values())
              .collect(Collectors.toMap(each -> each, PlanSetting::defaultValue)));

  /** Who runs which condition. */
  public enum Design {
    /** Every participant runs both. */
    WITHIN,
    /** Each has a group of its own, of the same size. */
    BETWEEN;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static Design read(String text) {
      return Quantities.choice("design", text, List.of(values()), Design::id);
    }
  }

  /** One of the two conditions. */
  public enum Side {
    CONTROL,
    TREATMENT;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
      return name().charAt(0) + id().substring(1);
    }
  }

  /** Throws {@link BadInputException} if the rates or a number are outside their limits. */
  public Plan {
    rates = List.copyOf(rates);
    numbers = Collections.unmodifiableMap(new EnumMap<>(numbers));
    numbers.forEach(PlanSetting::check);
    if (rates.isEmpty() || rates.size() > MAX_RATES || Set.copyOf(rates).size() < rates.size()) {
      throw new BadInputException(
          "",
          "A plan needs from 1 to " + MAX_RATES + " different rates.",
          "List each once, in dB/s, as in 2.1, 4.2, 6.3.");
    }
    for (double rate : rates) {
      if (!RATES.contains(rate)) {
        throw new BadInputException(
            "",
            "A plan cannot have a rate of " + Numbers.forPeople(rate) + " dB/s.",
            "Give rates in dB/s, from "
                + Numbers.forFile(RATES.min())
                + " to "
                + Numbers.forFile(RATES.max())
                + ".");
      }
    }
  }

  public Condition condition(Side side) {
    return side == Side.CONTROL ? control : treatment;
  }

  public double get(PlanSetting setting) {
    return numbers.getOrDefault(setting, setting.defaultValue());
  }

  /** A setting that is a whole number. */
  public int count(PlanSetting setting) {
    return (int) get(setting);
  }

  public Plan with(Side side, Condition other) {
    return side == Side.CONTROL
        ? new Plan(other, treatment, design, rates, numbers)
        : new Plan(control, other, design, rates, numbers);
  }

  public Plan with(Design other) {
    return new Plan(control, treatment, other, rates, numbers);
  }

  public Plan with(PlanSetting setting, double value) {
    Map<PlanSetting, Double> changed = new EnumMap<>(numbers);
    changed.put(setting, value);
    return new Plan(control, treatment, design, rates, changed);
  }

  /** The same with rates as they are typed: numbers in dB/s, with or without that unit. */
  public Plan withRates(List<String> typed) {
    return new Plan(
        control,
        treatment,
        design,
        typed.stream().map(each -> Quantities.number(each, "dB/s")).toList(),
        numbers);
  }

  /** Whether a condition's own paradigm leaves a parameter free, whatever the experiment's does. */
  boolean frees(Model model, String id) {
    return Stream.of(control, treatment)
        .flatMap(each -> each.paradigm().stream())
        .anyMatch(each -> Setup.of(model, each).constraintOn(id).isEmpty());
  }
}
