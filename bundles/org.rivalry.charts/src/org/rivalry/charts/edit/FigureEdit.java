package org.rivalry.charts.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Typeface;
import org.rivalry.charts.render.Viewport;

/**
 * Changes to one figure, which can be made again when it is drawn from other numbers.
 *
 * @param title is drawn above the panels
 * @param panels by {@link PanelEdit#namesIn their names}
 * @param series by {@link Series#name their names}
 * @param charts the names of the figures that it is made of, if it is
 */
public record FigureEdit(
    Optional<String> title,
    Optional<String> caption,
    Style style,
    LayoutEdit layout,
    Map<String, PanelEdit> panels,
    Map<String, SeriesEdit> series,
    List<String> charts) {
  public static final FigureEdit NONE =
      new FigureEdit(
          Optional.empty(),
          Optional.empty(),
          Style.PLAIN,
          LayoutEdit.NONE,
          Map.of(),
          Map.of(),
          List.of());

  public static final int LEAST_POINTS = 5;
  public static final int MOST_POINTS = 24;

  public FigureEdit {
    panels = without(panels, PanelEdit::isEmpty);
    series = without(series, SeriesEdit.NONE::equals);
    charts = List.copyOf(charts);
  }

  public PanelEdit panel(String name) {
    return panels.getOrDefault(name, PanelEdit.NONE);
  }

  public FigureEdit with(String name, PanelEdit edit) {
    Map<String, PanelEdit> changed = new HashMap<>(panels);
    changed.put(name, edit);
    return new FigureEdit(title, caption, style, layout, changed, series, charts);
  }

  public FigureEdit with(String name, SeriesEdit edit) {
    Map<String, SeriesEdit> changed = new HashMap<>(series);
    changed.put(name, edit);
    return new FigureEdit(title, caption, style, layout, panels, changed, charts);
  }

  public FigureEdit with(Style newStyle) {
    return new FigureEdit(title, caption, newStyle, layout, panels, series, charts);
  }

  public FigureEdit with(LayoutEdit newLayout) {
    return new FigureEdit(title, caption, style, newLayout, panels, series, charts);
  }

  public FigureEdit withWords(Optional<String> newTitle, Optional<String> newCaption) {
    return new FigureEdit(newTitle, newCaption, style, layout, panels, series, charts);
  }

  public FigureEdit madeOf(List<String> names) {
    return new FigureEdit(title, caption, style, layout, panels, series, names);
  }

  /** The indices of the panels that stay. If none would, all do. */
  public List<Integer> shownIn(Figure figure) {
    List<String> names = PanelEdit.namesIn(figure);
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    List<Integer> shown = all.stream().filter(i -> panel(names.get(i)).shown()).toList();
    return shown.isEmpty() || !figure.parts().isEmpty() ? all : shown;
  }

  /** The panels that have one x axis with this one, itself among them. */
  public static List<Integer> sharingX(Figure figure, int panel) {
    int first = 0;
    Figure chart = figure;
    for (Figure.Part part : figure.parts()) {
      chart = part.of(figure, first);
      if (panel < first + part.panels()) {
        break;
      }
      first += part.panels();
    }
    int columns = chart.columns();
    return chart.sharedX()
        ? IntStream.range(first, first + chart.panels().size())
            .filter(i -> (i - panel) % columns == 0)
            .boxed()
            .toList()
        : List.of(panel);
  }

  /** The edit of a panel's x axis, which may be noted at any panel that shares it. */
  public AxisEdit xOf(Figure figure, int panel) {
    List<String> names = PanelEdit.namesIn(figure);
    return sharingX(figure, panel).stream()
        .map(i -> panel(names.get(i)).x())
        .filter(edit -> !edit.isEmpty())
        .findFirst()
        .orElse(AxisEdit.NONE);
  }

  /** With an edit for a panel's x axis, in place of any at the panels that share it. */
  public FigureEdit withX(Figure figure, int panel, AxisEdit x) {
    List<String> names = PanelEdit.namesIn(figure);
    List<Integer> sharing = sharingX(figure, panel);
    FigureEdit changed = this;
    for (int i : sharing) {
      changed =
          changed.with(
              names.get(i), panel(names.get(i)).withX(i == sharing.get(0) ? x : AxisEdit.NONE));
    }
    return changed;
  }

  /** With the ranges of a zoom, which was made on the figure as an earlier edit had it. */
  public FigureEdit withRanges(Figure figure, FigureEdit zoomed, Viewport zoom) {
    List<String> names = PanelEdit.namesIn(figure);
    List<Integer> shown = zoomed.shownIn(figure);
    Figure drawn = zoomed.applyTo(figure);
    FigureEdit changed = this;
    for (int i = 0; i < shown.size(); i++) {
      int index = shown.get(i);
      Panel panel = figure.panels().get(index);
      changed =
          changed.withX(figure, index, xOf(figure, index).spanning(panel.x(), zoom.x(drawn, i)));
      PanelEdit own = changed.panel(names.get(index));
      changed =
          changed.with(
              names.get(index),
              new PanelEdit(
                  own.shown(),
                  own.title(),
                  own.x(),
                  own.y().spanning(panel.y(), zoom.y(drawn, i))));
    }
    return changed;
  }

  /** The range that this gives an axis of the first panel, if both its ends are then fixed. */
  public Optional<Span> firstSpan(Figure figure, boolean upright) {
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    Axis axis = upright ? figure.panels().get(0).y() : figure.panels().get(0).x();
    AxisEdit edit = upright ? panel(PanelEdit.namesIn(figure).get(0)).y() : xOf(figure, 0);
    Axis edited = edit.applyTo(axis);
    return Optional.of(new Span(edited.from(), edited.to()))
        .filter(span -> edit.suits(axis) && edit.setsRange() && span.length() > 0);
  }

  /** The same edits under the labels that a figure has now, if a release gave it others. */
  public FigureEdit renewedFor(Figure figure) {
    return FormerNames.renewed(this, figure);
  }

  public Figure applyTo(Figure figure) {
    return equals(NONE) ? figure : renewedFor(figure).edited(figure);
  }

  private Figure edited(Figure figure) {
    List<String> names = PanelEdit.namesIn(figure);
    List<Series> all = Series.in(figure);
    List<Panel> kept = new ArrayList<>();
    for (int i : shownIn(figure)) {
      Panel panel = figure.panels().get(i);
      PanelEdit edit = panel(names.get(i));
      kept.add(
          new Panel(
              edit.title().orElse(panel.title()),
              xOf(figure, i).applyTo(panel.x()),
              edit.y().applyTo(panel.y()),
              panel.layers().stream().map(layer -> Series.edited(layer, all, series)).toList(),
              panel.height()));
    }
    Optional<String> drawn = title.filter(text -> !text.isBlank());
    return layout.applyTo(
        withOnly(kept, figure)
            .named(figure.name(), drawn.orElse(figure.title()))
            .withCaption(caption.orElse(figure.caption()))
            .styled(new Style(style.font(), style.points(), style.legend(), drawn.isPresent())));
  }

  /** A sentence for each edit that does not apply to the figure as it now is. */
  public List<String> lapsedIn(Figure figure) {
    List<String> names = PanelEdit.namesIn(figure);
    List<String> lapsed = new ArrayList<>();
    renewedFor(figure)
        .panels
        .forEach(
            (name, edit) -> {
              int index = names.indexOf(name);
              if (index < 0) {
                lapsed.add(
                    "The figure "
                        + figure.name()
                        + " has no panel '"
                        + name
                        + "' to edit. It has '"
                        + String.join("', '", names)
                        + "'.");
              } else if (!edit.x().suits(figure.panels().get(index).x())
                  || !edit.y().suits(figure.panels().get(index).y())) {
                lapsed.add(
                    "In the figure "
                        + figure.name()
                        + ", an axis of '"
                        + name
                        + "' shows another quantity than when it was edited, so it is left as it comes.");
              }
            });
    if (!Typeface.isAvailable(style.font())) {
      lapsed.add(
          "This computer lacks the font "
              + style.font()
              + ", so the figure "
              + figure.name()
              + " is set in the usual one.");
    }
    return lapsed;
  }

  /** The panels that stay keep about their size. */
  private static Figure withOnly(List<Panel> kept, Figure figure) {
    if (kept.size() == figure.panels().size()) {
      return figure.withPanels(kept);
    }
    int columns = Math.min(figure.columns(), kept.size());
    int rows = (kept.size() + columns - 1) / columns;
    return new Figure(
        figure.name(),
        figure.title(),
        figure.caption(),
        (int)
            Math.min(
                figure.width(),
                Math.max(
                    Millimetres.toPixels(LayoutEdit.ONE_COLUMN_MM),
                    (double) figure.width() * columns / figure.columns())),
        (int)
            Math.min(
                figure.height(),
                Math.max(
                    Millimetres.toPixels(60), (double) figure.height() * rows / figure.rows())),
        kept,
        columns,
        figure.sharedX() && figure.columns() == 1,
        figure.letters() && kept.size() > 1);
  }

  private static <T> Map<String, T> without(Map<String, T> edits, Predicate<T> empty) {
    Map<String, T> kept = new TreeMap<>(edits);
    kept.values().removeIf(empty);
    return Collections.unmodifiableMap(kept);
  }
}
