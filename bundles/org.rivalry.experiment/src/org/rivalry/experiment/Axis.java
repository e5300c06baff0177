package org.rivalry.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

/** One thing that a sweep varies, with the values it takes. */
public sealed interface Axis {
  /** The name of the axis that varies the paradigm. */
  String PARADIGM = "paradigm";

  /** The most values of an axis, and the most cells of a grid. */
  int MAX_CELLS = 100_000_000;

  /** A parameter's id, or {@link #PARADIGM}. */
  String name();

  int count();

  /** A value as a table's cell. */
  Object cell(int index);

  /** The values as they are typed after {@code NAME=}: {@code FROM:TO:COUNT} or {@code A,B,C}. */
  String text();

  /**
   * Reads what {@link #text} writes. A value may carry a unit, as in {@code 2.1dB/s}.
   *
   * @throws BadInputException if the name or the text is at fault
   */
  static Axis parse(String name, String text, Setup setup, ModelLookup lookup) {
    List<String> items = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (name.equals(PARADIGM)) {
      return new Paradigms(items.stream().map(lookup::paradigm).toList());
    }
    String id = setup.parameter(name).id();
    if (!text.contains(":")) {
      return new Listed(
          name, items.stream().map(item -> Quantities.value(setup, id, item)).toList());
    }
    String[] parts = text.split(":", -1);
    if (parts.length != 3 || !parts[2].strip().matches("\\d+")) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a range.",
          "Write FROM:TO:COUNT, where COUNT is the number of values and not the step, as in 3:4:11.");
    }
    return new Spaced(
        name,
        Quantities.value(setup, id, parts[0]),
        Quantities.value(setup, id, parts[1]),
        checkedCount(name, Double.parseDouble(parts[2])));
  }

  /** Returns a number of values, or throws {@link BadInputException} if no axis can have it. */
  static int checkedCount(String name, double count) {
    if (!(count >= 1 && count <= MAX_CELLS && count == Math.rint(count))) {
      throw new BadInputException(
          "",
          name + " cannot take " + Numbers.forPeople(count) + " values.",
          "Give it a whole number of values, from 1 to " + grouped(MAX_CELLS) + ".");
    }
    return (int) count;
  }

  /** A large number, with commas between its thousands. */
  static String grouped(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }

  /** An axis over a parameter. */
  sealed interface Numeric extends Axis {
    double value(int index);

    /** From the least value to the greatest. */
    Range span();

    @Override
    default Object cell(int index) {
      return value(index);
    }
  }

  /** Evenly spaced values, both ends included. They may fall as well as rise. */
  record Spaced(String name, double from, double to, int count) implements Numeric {
    public Spaced {
      checkedCount(name, count);
      if ((count == 1) != (from == to)) {
        throw new BadInputException(
            "",
            name
                + " cannot go from "
                + Numbers.forFile(from)
                + " to "
                + Numbers.forFile(to)
                + " in "
                + Wording.count(count, "value")
                + ".",
            "Give two different ends and a count of 2 or more.");
      }
    }

    @Override
    public double value(int index) {
      if (index == 0 || index == count - 1) {
        return index == 0 ? from : to;
      }
      // In decimal arithmetic, so that steps of 0.1 give 0.3 and 0 with no noise in the last
      // digits.
      BigDecimal sum =
          BigDecimal.valueOf(from)
              .multiply(BigDecimal.valueOf(count - 1L - index))
              .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)));
      return span()
          .clamp(sum.divide(BigDecimal.valueOf(count - 1L), new MathContext(15)).doubleValue());
    }

    @Override
    public Range span() {
      return new Range(Math.min(from, to), Math.max(from, to));
    }

    @Override
    public String text() {
      return Numbers.forFile(from) + ":" + Numbers.forFile(to) + ":" + count;
    }
  }

  /** Values given one by one. */
  record Listed(String name, List<Double> values) implements Numeric {
    public Listed {
      values = List.copyOf(values);
      checkedCount(name, values.size());
    }

    @Override
    public int count() {
      return values.size();
    }

    @Override
    public double value(int index) {
      return values.get(index);
    }

    @Override
    public Range span() {
      return new Range(Collections.min(values), Collections.max(values));
    }

    @Override
    public String text() {
      return String.join(",", values.stream().map(Numbers::forFile).toList());
    }
  }

  /** Paradigms to compare. */
  record Paradigms(List<Paradigm> paradigms) implements Axis {
    public Paradigms {
      paradigms = List.copyOf(paradigms);
      checkedCount(PARADIGM, paradigms.size());
      Map<String, String> texts = new HashMap<>();
      for (Paradigm each : paradigms) {
        if (!texts.computeIfAbsent(each.id(), id -> each.text()).equals(each.text())) {
          throw new BadInputException(
              "",
              "Two of these paradigms have the id '"
                  + each.id()
                  + "', so their rows could not be told apart.",
              "Give each file an id of its own.");
        }
      }
    }

    @Override
    public String name() {
      return PARADIGM;
    }

    @Override
    public int count() {
      return paradigms.size();
    }

    @Override
    public Object cell(int index) {
      return paradigms.get(index).id();
    }

    @Override
    public String text() {
      return String.join(",", paradigms.stream().map(ModelLookup::nameOf).toList());
    }
  }
}
