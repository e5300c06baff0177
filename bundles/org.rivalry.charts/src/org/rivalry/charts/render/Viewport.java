package org.rivalry.charts.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;

/**
 * How far a figure is zoomed and panned. It outlasts a change of the figure's data, and lapses for
 * an axis whose label has changed. Immutable.
 */
public final class Viewport {
  /** The figure as it was made. */
  public static final Viewport WHOLE = new Viewport(Map.of());

  /** The narrowest span, relative to its ends, that still has distinct tick labels. */
  private static final double NARROWEST = 1e-7;

  private static final double WIDEST = 1e12;

  /** An axis by its panel, or by its column if it is shared. */
  private record Key(int place, boolean upright, String label) {}

  private final Map<Key, Span> spans;

  private Viewport(Map<Key, Span> spans) {
    this.spans = spans;
  }

  public boolean isWhole() {
    return spans.isEmpty();
  }

  /** The span that was chosen for a panel's x axis, if one was. */
  public Optional<Span> x(Figure figure, int panel) {
    return chosen(keyX(figure, panel));
  }

  public Optional<Span> y(Figure figure, int panel) {
    return chosen(keyY(figure, panel));
  }

  public Viewport withX(Figure figure, int panel, Span span) {
    return with(keyX(figure, panel), span);
  }

  /** An axis without ticks, as beside a strip, stays as it is. */
  public Viewport withY(Figure figure, int panel, Span span) {
    return figure.panels().get(panel).y().ticks() ? with(keyY(figure, panel), span) : this;
  }

  /** The figure with its axes fixed to the chosen spans. */
  public Figure applyTo(Figure figure) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      panels.add(panel.withAxes(fixed(panel.x(), x(figure, i)), fixed(panel.y(), y(figure, i))));
    }
    return figure.withPanels(panels);
  }

  private Optional<Span> chosen(Key key) {
    return spans.containsKey(key) ? Optional.of(spans.get(key)) : Optional.empty();
  }

  private Viewport with(Key key, Span span) {
    double largest = Math.max(Math.abs(span.from()), Math.abs(span.to()));
    if (!(span.length() > NARROWEST * largest && span.length() > 1 / WIDEST && largest < WIDEST)) {
      return this;
    }
    Map<Key, Span> changed = new HashMap<>(spans);
    changed.put(key, span);
    return new Viewport(changed);
  }

  private static Axis fixed(Axis axis, Optional<Span> span) {
    return span.map(chosen -> axis.between(chosen.from(), chosen.to())).orElse(axis);
  }

  private static Key keyX(Figure figure, int panel) {
    int place = figure.sharedX() ? panel % figure.columns() : panel;
    return new Key(place, false, figure.panels().get(place).x().label());
  }

  private static Key keyY(Figure figure, int panel) {
    return new Key(panel, true, figure.panels().get(panel).y().label());
  }
}
