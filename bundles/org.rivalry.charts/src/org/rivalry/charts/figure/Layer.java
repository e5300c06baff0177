package org.rivalry.charts.figure;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Marks with a name and a look, such as {@code Layer.line(Ink.TARGET, t, s).named("Target")}. A
 * layer with a name is in the legend. Layers of one name share an entry, as dots and their line
 * may.
 *
 * @param colours the RGB values of inks that are not to look as the theme has them
 */
public record Layer(
    Marks marks,
    String name,
    Ink ink,
    Marker marker,
    Set<Trait> traits,
    Map<Ink, Integer> colours) {
  private static final double[] NONE = {};

  public Layer {
    traits = Set.copyOf(traits);
    // A layer that an early release saved has none.
    colours = Map.copyOf(Objects.requireNonNullElse(colours, Map.<Ink, Integer>of()));
  }

  public Layer(Marks marks, String name, Ink ink, Marker marker, Set<Trait> traits) {
    this(marks, name, ink, marker, traits, Map.of());
  }

  public static Layer line(Ink ink, double[] x, double[] y) {
    return of(ink, new Marks.Line(x, y));
  }

  /** A line that holds each y until the next x, as an empirical distribution does. */
  public static Layer steps(Ink ink, double[] x, double[] y) {
    double[] cornerX = new double[Math.max(0, 2 * x.length - 1)];
    double[] cornerY = new double[Math.max(0, 2 * y.length - 1)];
    Arrays.setAll(cornerX, i -> x[(i + 1) / 2]);
    Arrays.setAll(cornerY, i -> y[i / 2]);
    return line(ink, cornerX, cornerY);
  }

  public static Layer dots(Ink ink, double[] x, double[] y) {
    return of(ink, new Marks.Dots(x, y, NONE, NONE, NONE, NONE));
  }

  public static Layer dot(Ink ink, double x, double y) {
    return dots(ink, new double[] {x}, new double[] {y});
  }

  /** Dots with upright error bars from low to high. */
  public static Layer dots(Ink ink, double[] x, double[] y, double[] low, double[] high) {
    return of(ink, new Marks.Dots(x, y, NONE, NONE, low, high));
  }

  /** Bars of one width, centred on x. */
  public static Layer bars(Ink ink, double[] x, double[] height, double width) {
    double[] left = Arrays.stream(x).map(centre -> centre - width / 2).toArray();
    double[] right = Arrays.stream(x).map(centre -> centre + width / 2).toArray();
    return of(ink, new Marks.Bars(left, right, height));
  }

  /** Bars between edges, of which there is one more than there are heights. */
  public static Layer histogram(Ink ink, double[] edges, double[] height) {
    return of(
        ink,
        new Marks.Bars(
            Arrays.copyOf(edges, edges.length - 1),
            Arrays.copyOfRange(edges, 1, edges.length),
            height));
  }

  /** The area between two curves, always in a light tint. */
  public static Layer band(Ink ink, double[] x, double[] low, double[] high) {
    return of(ink, new Marks.Band(x, low, high));
  }

  public static Layer polygon(Ink ink, double[] x, double[] y) {
    return of(ink, new Marks.Polygon(x, y));
  }

  public static Layer spans(Ink ink, double[] from, double[] to) {
    return of(ink, new Marks.Spans(from, to));
  }

  /** Upright reference lines. */
  public static Layer atX(Ink ink, double... x) {
    return of(ink, new Marks.Rules(true, x)).thin();
  }

  /** Level reference lines. */
  public static Layer atY(Ink ink, double... y) {
    return of(ink, new Marks.Rules(false, y)).thin();
  }

  /** Text centred on a point, and moved into the panel if it would stick out. */
  public static Layer text(Ink ink, String text, double x, double y) {
    return of(ink, new Marks.Text(text, x, y, 0.5, 0.5));
  }

  /** A map whose colour bar bears the label. */
  public static Layer map(String label, Grid grid, double[] values) {
    return of(Ink.NEUTRAL, new Marks.ValueMap(grid, values, Double.NaN, Double.NaN)).named(label);
  }

  /** A map whose legend lists the categories that occur. */
  public static Layer categories(Grid grid, int[] cells, List<String> names, List<Ink> inks) {
    return of(Ink.NEUTRAL, new Marks.CategoryMap(grid, cells, names, inks));
  }

  public static Layer of(Ink ink, Marks marks) {
    return new Layer(marks, "", ink, Marker.CIRCLE, Set.of());
  }

  public Layer named(String newName) {
    return new Layer(marks, newName, ink, marker, traits, colours);
  }

  public Layer marked(Marker shape) {
    return new Layer(marks, name, ink, shape, traits, colours);
  }

  public Layer with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Layer(marks, name, ink, marker, more, colours);
  }

  /** The same with another colour for one ink: its own, or that of one of a map's categories. */
  public Layer coloured(Ink which, int rgb) {
    Map<Ink, Integer> more = new HashMap<>(colours);
    more.put(which, rgb);
    return new Layer(marks, name, ink, marker, traits, more);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Layer dashed() {
    return with(Trait.DASHED);
  }

  public Layer dotted() {
    return with(Trait.DOTTED);
  }

  public Layer thin() {
    return with(Trait.THIN);
  }

  public Layer thick() {
    return with(Trait.THICK);
  }

  public Layer arrows() {
    return with(Trait.ARROWS);
  }

  public Layer hollow() {
    return with(Trait.HOLLOW);
  }

  public Layer faded() {
    return with(Trait.FADED);
  }

  public Layer unlisted() {
    return with(Trait.UNLISTED);
  }
}
