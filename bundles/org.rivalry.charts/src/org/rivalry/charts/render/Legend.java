package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Trait;

/** The names of layers, each beside a sample, in rows above a panel. */
final class Legend {
  private static final double ROW_HEIGHT = 15;
  private static final double SAMPLE_GAP = 4;
  private static final double ENTRY_GAP = 12;

  /** Further entries are only counted: they would crowd out the panel. */
  private static final int MOST_ROWS = 4;

  /** The layers of one name. */
  record Entry(String name, List<Layer> layers) {
    private double sampleWidth() {
      return layers.stream().anyMatch(Legend::isLine) ? 20 : 11;
    }

    private double width() {
      return layers.isEmpty()
          ? Lettering.SMALL.width(name)
          : sampleWidth() + SAMPLE_GAP + Lettering.SMALL.width(name);
    }

    /** All that tells it from another entry on the page. */
    List<Object> look() {
      return List.of(
          name,
          layers.stream()
              .map(
                  layer ->
                      List.of(
                          layer.marks().getClass(), layer.ink(), layer.marker(), layer.traits()))
              .distinct()
              .toList());
    }
  }

  private final List<List<Entry>> rows = new ArrayList<>();

  Legend(List<Entry> entries, double room) {
    double used = Double.POSITIVE_INFINITY;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry =
          new Entry(
              Lettering.SMALL.shortened(entries.get(i).name(), room - 2 * ENTRY_GAP),
              entries.get(i).layers());
      if (used + entry.width() > room) {
        if (rows.size() == MOST_ROWS) {
          List<Entry> last = rows.get(MOST_ROWS - 1);
          last.set(
              last.size() - 1, new Entry("and " + (entries.size() - i + 1) + " more", List.of()));
          break;
        }
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entry.width() + ENTRY_GAP;
    }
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
          .filter(i -> occurs[i])
          .mapToObj(i -> Layer.of(map.inks().get(i), map).named(map.names().get(i)))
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
            row -> row.stream().mapToDouble(entry -> entry.width() + ENTRY_GAP).sum() - ENTRY_GAP)
        .max()
        .orElse(0);
  }

  void draw(Graphics2D g, double left, double top) {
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
        Lettering.SMALL.draw(g, entry.name(), x + entry.width(), y, 1, 0.5);
        x += entry.width() + ENTRY_GAP;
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
