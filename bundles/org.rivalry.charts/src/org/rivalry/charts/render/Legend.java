package org.rivalry.charts.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.figure.Trait;

/** The names of layers, each beside a sample, in rows above a panel or in one of its corners. */
final class Legend {
  private static final double ROW_HEIGHT = 15;
  private static final double SAMPLE_GAP = 4;
  private static final double ENTRY_GAP = 12;
  private static final double INSET = 8;
  private static final Color BACKING = new Color(255, 255, 255, 170);

  /** Further entries are only counted: they would crowd out the panel. */
  private static final int MOST_ROWS = 4;

  /** The layers of one name. */
  record Entry(String name, List<Layer> layers) {
    private double sampleWidth() {
      return layers.stream().anyMatch(Legend::isLine) ? 20 : 11;
    }

    private double width(Typeface type) {
      return layers.isEmpty()
          ? type.small.width(name)
          : sampleWidth() + SAMPLE_GAP + type.small.width(name);
    }

    /** All that tells it from another entry on the page. */
    List<Object> look() {
      return List.of(
          name,
          layers.stream()
              .map(
                  layer ->
                      List.of(
                          layer.marks().getClass(),
                          layer.ink(),
                          layer.colours(),
                          layer.marker(),
                          layer.traits()))
              .distinct()
              .toList());
    }
  }

  private final List<List<Entry>> rows = new ArrayList<>();

  private final Typeface type;
  private final boolean inside;
  private double left;
  private double top;

  /** Rows as wide as the room. */
  Legend(List<Entry> entries, double room, Typeface type) {
    this(entries, room, MOST_ROWS, false, type);
  }

  private Legend(List<Entry> entries, double room, int mostRows, boolean inside, Typeface type) {
    this.type = type;
    this.inside = inside;
    double used = Double.POSITIVE_INFINITY;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry =
          new Entry(
              type.small.shortened(entries.get(i).name(), room - 2 * ENTRY_GAP),
              entries.get(i).layers());
      if (inside || used + entry.width(type) > room) {
        if (rows.size() == mostRows) {
          List<Entry> last = rows.get(mostRows - 1);
          last.set(
              last.size() - 1, new Entry("and " + (entries.size() - i + 1) + " more", List.of()));
          break;
        }
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entry.width(type) + ENTRY_GAP;
    }
  }

  /** One entry below another, in a corner of a panel. */
  static Legend inCorner(
      List<Entry> entries, Frame frame, Style.LegendPlace corner, Typeface type) {
    int mostRows = (int) Math.max(1, (frame.height() - INSET) / ROW_HEIGHT);
    Legend legend = new Legend(entries, frame.width() - 2 * INSET, mostRows, true, type);
    boolean atLeft =
        corner == Style.LegendPlace.TOP_LEFT || corner == Style.LegendPlace.BOTTOM_LEFT;
    boolean atTop = corner == Style.LegendPlace.TOP_LEFT || corner == Style.LegendPlace.TOP_RIGHT;
    legend.moveTo(
        atLeft ? frame.left() + INSET : frame.right() - INSET - legend.width(),
        atTop ? frame.top() + INSET / 2 : frame.bottom() - INSET / 2 - legend.height());
    return legend;
  }

  static List<Entry> entriesOf(Panel panel) {
    Map<String, List<Layer>> byName = new LinkedHashMap<>();
    for (Layer layer : panel.layers()) {
      for (Layer listed : listed(layer)) {
        byName.computeIfAbsent(listed.name(), name -> new ArrayList<>()).add(listed);
      }
    }
    return byName.entrySet().stream()
        .map(named -> new Entry(named.getKey(), named.getValue()))
        .toList();
  }

  private static List<Layer> listed(Layer layer) {
    Marks marks = layer.marks();
    if (layer.is(Trait.UNLISTED)
        || marks instanceof Marks.ValueMap
        || marks instanceof Marks.Text) {
      return List.of();
    }
    if (marks instanceof Marks.CategoryMap map) {
      boolean[] occurs = new boolean[map.names().size()];
      Arrays.stream(map.cells()).filter(cell -> cell >= 0).forEach(cell -> occurs[cell] = true);
      return IntStream.range(0, occurs.length)
          .filter(i -> occurs[i] && !map.names().get(i).isEmpty())
          .mapToObj(
              i ->
                  new Layer(
                      map,
                      map.names().get(i),
                      map.inks().get(i),
                      layer.marker(),
                      Set.of(),
                      layer.colours()))
          .toList();
    }
    return layer.name().isEmpty() ? List.of() : List.of(layer);
  }

  double height() {
    return rows.size() * ROW_HEIGHT;
  }

  double width() {
    return rows.stream()
        .mapToDouble(
            row ->
                row.stream().mapToDouble(entry -> entry.width(type) + ENTRY_GAP).sum() - ENTRY_GAP)
        .max()
        .orElse(0);
  }

  void moveTo(double newLeft, double newTop) {
    left = newLeft;
    top = newTop;
  }

  /** The name of the entry at a point. */
  Optional<String> entryAt(double x, double y) {
    int row = (int) Math.floor((y - top) / ROW_HEIGHT);
    double end = left;
    for (Entry entry :
        row >= 0 && row < rows.size() && x >= left ? rows.get(row) : List.<Entry>of()) {
      end += entry.width(type) + ENTRY_GAP;
      if (x < end) {
        return entry.layers().stream().findFirst().map(Layer::name);
      }
    }
    return Optional.empty();
  }

  void draw(Graphics2D g) {
    if (inside && !rows.isEmpty()) {
      g.setPaint(BACKING);
      g.fill(new Rectangle2D.Double(left - SAMPLE_GAP, top, width() + 2 * SAMPLE_GAP, height()));
    }
    for (int i = 0; i < rows.size(); i++) {
      double x = left;
      double y = top + (i + 0.5) * ROW_HEIGHT;
      for (Entry entry : rows.get(i)) {
        Set<Class<?>> sampled = new HashSet<>();
        for (Layer layer : entry.layers()) {
          if (sampled.add(layer.marks().getClass())) {
            drawSample(g, layer, x, y, entry.sampleWidth());
          }
        }
        g.setPaint(Theme.TEXT);
        type.small.draw(g, entry.name(), x + entry.width(type), y, 1, 0.5);
        x += entry.width(type) + ENTRY_GAP;
      }
    }
  }

  private static boolean isLine(Layer layer) {
    return layer.marks() instanceof Marks.Line || layer.marks() instanceof Marks.Rules;
  }

  private static void drawSample(Graphics2D g, Layer layer, double x, double y, double width) {
    Pen pen = new Pen(layer);
    if (isLine(layer)) {
      pen.stroke(g, new Line2D.Double(x, y, x + width, y));
    } else if (layer.marks() instanceof Marks.Dots) {
      pen.dot(g, x + width / 2, y);
    } else {
      pen.fill(g, new Rectangle2D.Double(x, y - 5, width, 10));
    }
  }
}
