package org.rivalry.charts.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;

/** Where an axis is marked, and what the marks read. The same in every locale. */
record Ticks(List<Double> values, List<String> labels) {
  private static final int MOST = 9;
  private static final double LEVEL_SPACING = 46;
  private static final double UPRIGHT_SPACING = 30;
  private static final int[] ROUND_STEPS = {1, 2, 5};

  static Ticks of(Axis axis, Span span, double pixels, boolean upright, Typeface type) {
    if (!axis.ticks()) {
      return new Ticks(List.of(), List.of());
    }
    return axis.categories().isEmpty()
        ? ofNumbers(span, pixels, upright, type)
        : ofCategories(axis.categories(), span, pixels, upright, type);
  }

  /** Round numbers, as close as can be read with ease, and at least two where two fit. */
  static Ticks ofNumbers(Span span, double pixels, boolean upright, Typeface type) {
    double wanted =
        Math.max(1, Math.min(MOST, pixels / (upright ? UPRIGHT_SPACING : LEVEL_SPACING)));
    int rung = ROUND_STEPS.length * (int) Math.floor(Math.log10(span.length() / wanted));
    while (step(rung).doubleValue() * wanted < span.length() * 0.999) {
      rung++;
    }
    Ticks ticks = every(step(rung), span);
    while (!upright && ticks.values.size() > 2 && !ticks.fitSideBySide(span, pixels, type)) {
      rung++;
      ticks = every(step(rung), span);
    }
    while (ticks.values.size() < 2
        && step(rung - 1).doubleValue() / span.length() * pixels > Theme.SMALL_SIZE) {
      rung--;
      ticks = every(step(rung), span);
    }
    return ticks;
  }

  private static Ticks ofCategories(
      List<String> names, Span span, double pixels, boolean upright, Typeface type) {
    double room = pixels / span.length();
    double needed =
        upright ? Theme.SMALL_SIZE : Math.min(3 * Theme.SMALL_SIZE, type.small.widest(names) + 4);
    int stride = (int) Math.max(1, Math.ceil(needed / room));
    List<Integer> shown =
        IntStream.range(0, names.size())
            .filter(i -> i % stride == 0 && span.contains(i))
            .boxed()
            .toList();
    return new Ticks(
        shown.stream().map(Integer::doubleValue).toList(), shown.stream().map(names::get).toList());
  }

  /** The pixels from one tick to the next. */
  double spacing(Span span, double pixels) {
    return values.size() < 2 ? pixels : (values.get(1) - values.get(0)) / span.length() * pixels;
  }

  private boolean fitSideBySide(Span span, double pixels, Typeface type) {
    return type.small.widest(labels) + Theme.SMALL_SIZE <= spacing(span, pixels);
  }

  /** The ladder 1, 2, 5, 10, 20, on which 1 is rung 0. */
  private static BigDecimal step(int rung) {
    return BigDecimal.valueOf(
        ROUND_STEPS[Math.floorMod(rung, ROUND_STEPS.length)],
        -Math.floorDiv(rung, ROUND_STEPS.length));
  }

  private static Ticks every(BigDecimal step, Span span) {
    double size = step.doubleValue();
    double largest = Math.max(Math.abs(span.from()), Math.abs(span.to()));
    boolean powers = largest < 1e-3 || largest >= 1e6;
    List<Double> values = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    long last = (long) Math.floor(span.to() / size + 1e-6);
    for (long i = (long) Math.ceil(span.from() / size - 1e-6);
        i <= last && values.size() <= 4 * MOST;
        i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      values.add(Math.max(span.from(), Math.min(span.to(), value.doubleValue())));
      labels.add((powers ? withPower(value) : value.toPlainString()).replace('-', '−'));
    }
    return new Ticks(values, labels);
  }

  private static String withPower(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return value.signum() == 0
        ? "0"
        : digits.scaleByPowerOfTen(-exponent).toPlainString() + "×10^{" + exponent + "}";
  }
}
