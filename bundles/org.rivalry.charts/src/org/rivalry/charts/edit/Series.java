package org.rivalry.charts.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Trait;

/**
 * What has one name or one colour in a figure: an entry of its legend, a colour bar, or all unnamed
 * marks of an ink.
 *
 * @param name what edits call it
 * @param label what the figure calls it; empty for unnamed marks
 * @param ink empty for a colour bar
 */
public record Series(String name, String label, Optional<Ink> ink) {
  /** Greys are shared by guides and reference lines that belong to no series. */
  private static final Set<Ink> GREYS = Set.of(Ink.STRONG, Ink.NEUTRAL, Ink.FAINT, Ink.GROUND);

  public static List<Series> in(Figure figure) {
    List<Layer> layers =
        figure.panels().stream().flatMap(panel -> panel.layers().stream()).toList();
    Map<String, Series> all = new LinkedHashMap<>();
    layers.stream().flatMap(Series::namedIn).forEach(each -> all.putIfAbsent(each.name, each));
    List<Series> named = List.copyOf(all.values());
    layers.stream()
        .filter(
            layer ->
                namedIn(layer).findAny().isEmpty()
                    && layer.ink() != Ink.GROUND
                    && !(layer.marks() instanceof Marks.ValueMap))
        .map(layer -> ownerOf(layer, named))
        .forEach(each -> all.putIfAbsent(each.name, each));
    return List.copyOf(all.values());
  }

  /** A layer with the edits of the series that it belongs to. */
  static Layer edited(Layer layer, List<Series> all, Map<String, SeriesEdit> edits) {
    if (layer.marks() instanceof Marks.CategoryMap map) {
      return editedMap(layer, map, edits);
    }
    Optional<Series> own = namedIn(layer).findFirst();
    SeriesEdit edit =
        edits.getOrDefault(own.orElseGet(() -> ownerOf(layer, all)).name, SeriesEdit.NONE);
    Layer coloured = edit.colour().map(rgb -> layer.coloured(layer.ink(), rgb)).orElse(layer);
    if (own.isEmpty()) {
      return coloured;
    }
    Layer named = coloured.named(edit.label().orElse(layer.name()));
    return edit.listed() ? named : named.unlisted();
  }

  private static Layer editedMap(
      Layer layer, Marks.CategoryMap map, Map<String, SeriesEdit> edits) {
    List<String> names = new ArrayList<>();
    Map<Ink, Integer> colours = new HashMap<>(layer.colours());
    for (int i = 0; i < map.names().size(); i++) {
      Ink ink = map.inks().get(i);
      SeriesEdit edit = edits.getOrDefault(Markup.plain(map.names().get(i)), SeriesEdit.NONE);
      names.add(edit.listed() ? edit.label().orElse(map.names().get(i)) : "");
      edit.colour().ifPresent(rgb -> colours.put(ink, rgb));
    }
    return new Layer(
        new Marks.CategoryMap(map.grid(), map.cells(), names, map.inks()),
        layer.name(),
        layer.ink(),
        layer.marker(),
        layer.traits(),
        colours);
  }

  /**
   * Marks without an entry go with the series of their ink, as a line's band and its pinned twin
   * do.
   */
  private static Series ownerOf(Layer layer, List<Series> all) {
    Optional<Ink> ink = Optional.of(layer.ink());
    return all.stream()
        .filter(each -> each.ink.equals(ink) && !GREYS.contains(layer.ink()))
        .findFirst()
        .orElse(
            new Series(
                "unnamed " + layer.ink().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                "",
                ink));
  }

  private static Stream<Series> namedIn(Layer layer) {
    if (layer.marks() instanceof Marks.CategoryMap map) {
      return IntStream.range(0, map.names().size())
          .mapToObj(i -> of(map.names().get(i), Optional.of(map.inks().get(i))));
    }
    return layer.name().isEmpty() || layer.is(Trait.UNLISTED) || layer.marks() instanceof Marks.Text
        ? Stream.empty()
        : Stream.of(
            of(
                layer.name(),
                layer.marks() instanceof Marks.ValueMap
                    ? Optional.empty()
                    : Optional.of(layer.ink())));
  }

  private static Series of(String label, Optional<Ink> ink) {
    return new Series(Markup.plain(label), label, ink);
  }
}
