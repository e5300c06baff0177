package org.rivalry.charts.edit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Span;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;

/**
 * Changes to an axis. They lapse when it shows another quantity, as after a sweep has changed.
 *
 * @param of the label that the axis came with, or empty for any
 * @param secondLabel for its other unit, on the opposite side
 * @param from NaN leaves the end as it is, as it does for {@code to}
 * @param names what to write in place of its categories, such as a condition's code
 */
public record AxisEdit(
    String of,
    Optional<String> label,
    Optional<String> secondLabel,
    double from,
    double to,
    Map<String, String> names) {
  public static final AxisEdit NONE =
      new AxisEdit("", Optional.empty(), Optional.empty(), Double.NaN, Double.NaN, Map.of());

  public AxisEdit {
    names = Collections.unmodifiableMap(new TreeMap<>(names));
    if (Math.abs(from) > 1e100 || Math.abs(to) > 1e100 || from >= to) {
      throw new BadInputException(
          "",
          "An axis must run from a lower number to a higher one.",
          "Change one end, or leave it out.");
    }
  }

  public boolean isEmpty() {
    return label.isEmpty() && secondLabel.isEmpty() && !setsRange() && names.isEmpty();
  }

  public boolean suits(Axis axis) {
    return of.isEmpty() || of.equals(Markup.plain(axis.label()));
  }

  public boolean setsRange() {
    return !Double.isNaN(from) || !Double.isNaN(to);
  }

  /** With the ends of a span, if there is one, rounded to about a hundredth of its length. */
  AxisEdit spanning(Axis axis, Optional<Span> span) {
    if (span.isEmpty() || !axis.categories().isEmpty()) {
      return this;
    }
    AxisEdit own = suits(axis) ? this : NONE;
    double step = Math.pow(10, Math.floor(Math.log10(span.get().length() / 20)));
    return new AxisEdit(
        Markup.plain(axis.label()),
        own.label,
        own.secondLabel,
        Numbers.tidy(step * Math.round(span.get().from() / step)),
        Numbers.tidy(step * Math.round(span.get().to() / step)),
        own.names);
  }

  public List<String> categoriesOf(Axis axis) {
    return axis.categories().stream()
        .map(each -> names.getOrDefault(Markup.plain(each), each))
        .toList();
  }

  Axis applyTo(Axis axis) {
    if (!suits(axis)) {
      return axis;
    }
    return new Axis(
        label.orElse(axis.label()),
        // An end of the figure's own gives way to a typed one that has passed it.
        Double.isNaN(from) && !(axis.from() >= to) ? axis.from() : from,
        Double.isNaN(to) && !(axis.to() <= from) ? axis.to() : to,
        categoriesOf(axis),
        axis.ticks(),
        axis.second()
            .map(
                unit ->
                    new Axis.Unit(secondLabel.orElse(unit.label()), unit.slope(), unit.offset())));
  }
}
