package org.rivalry.charts.figure;

import java.util.List;
import java.util.Optional;

/**
 * A linear axis.
 *
 * @param label the quantity and its unit, such as {@code Time (s)}
 * @param from the lower end, or NaN to fit the layers
 * @param to the upper end, or NaN to fit the layers
 * @param categories names that stand at 0, 1, 2 and so on in place of numbers
 * @param ticks whether it has a line and ticks at all
 * @param second the same quantity in another unit, on the opposite side
 */
public record Axis(
    String label,
    double from,
    double to,
    List<String> categories,
    boolean ticks,
    Optional<Unit> second) {
  /** Another unit, whose value is {@code slope * value + offset}, with a slope above zero. */
  public record Unit(String label, double slope, double offset) {}

  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis of(String label) {
    return new Axis(label, Double.NaN, Double.NaN, List.of(), true, Optional.empty());
  }

  /** An axis with a label at most, as beside a strip of spans. */
  public static Axis blank(String label) {
    return new Axis(label, 0, 1, List.of(), false, Optional.empty());
  }

  public static Axis ofCategories(String label, List<String> names) {
    return new Axis(label, -0.5, names.size() - 0.5, names, true, Optional.empty());
  }

  /** Fixes the ends; one that is NaN still fits the layers. */
  public Axis between(double lower, double upper) {
    return new Axis(label, lower, upper, categories, ticks, second);
  }

  public Axis fromZero() {
    return between(0, to);
  }

  public Axis withSecond(String otherLabel, double slope, double offset) {
    return new Axis(
        label, from, to, categories, ticks, Optional.of(new Unit(otherLabel, slope, offset)));
  }
}
