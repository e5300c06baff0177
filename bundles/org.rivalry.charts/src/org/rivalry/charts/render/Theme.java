package org.rivalry.charts.render;

import java.awt.Color;
import java.util.List;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Trait;

/** The look of every figure. Lengths are in pixels of 1/96 inch. */
public final class Theme {
  /** Fonts of the same widths, so that a figure is laid out alike on every system. */
  public static final List<String> FONT_FAMILIES = List.of("Arial", "Liberation Sans", "Helvetica");

  public static final float LABEL_SIZE = 12;
  public static final float SMALL_SIZE = 11;
  public static final float LETTER_SIZE = 15;
  public static final float AXIS_WIDTH = 1;
  public static final float TICK_LENGTH = 4;
  public static final Color GROUND = Color.WHITE;
  public static final Color TEXT = new Color(0x1a1a1a);
  public static final Color HATCHING = new Color(0xc4c4c4);

  /** The Okabe-Ito colours, which stay apart under each kind of colour blindness. */
  private static final int ORANGE = 0xe69f00;

  private static final int SKY_BLUE = 0x56b4e9;
  private static final int GREEN = 0x009e73;
  private static final int BLUE = 0x0072b2;
  private static final int VERMILION = 0xd55e00;
  private static final int PURPLE = 0xcc79a7;

  /** Viridis, by Smith, van der Walt and Firing (CC0), at even steps. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
    0xbddf26, 0xfde725
  };

  private Theme() {}

  public static Color colour(Ink ink) {
    return new Color(
        switch (ink) {
          case TARGET, DOMINANCE, SERIES_1 -> BLUE;
          case MASK, SERIES_2 -> VERMILION;
          case BREAKTHROUGH, SERIES_3 -> GREEN;
          case SUPPRESSION, SERIES_4 -> PURPLE;
          case SERIES_5 -> ORANGE;
          case SERIES_6 -> SKY_BLUE;
          case SERIES_7 -> 0x555555;
          case REGIME_I -> 0xcfeadf;
          case REGIME_II -> 0xfbe3c4;
          case REGIME_III -> 0xf0f0ee;
          case REGIME_IV -> 0xd2e7f6;
          case STRONG -> TEXT.getRGB();
          case NEUTRAL -> 0x808080;
          case FAINT -> 0xdcdcdc;
          case GROUND -> GROUND.getRGB();
        });
  }

  /** What an ink looks like in one layer. */
  public static Color colour(Layer layer, Ink ink) {
    return layer.colours().containsKey(ink) ? new Color(layer.colours().get(ink)) : colour(ink);
  }

  /** A layer's colour, with its transparency. */
  public static Color colour(Layer layer) {
    double opacity =
        (layer.marks() instanceof Marks.Band ? 0.22 : 1) * (layer.is(Trait.FADED) ? 0.42 : 1);
    return new Color(
        colour(layer, layer.ink()).getRGB() & 0xffffff | (int) (255 * opacity) << 24, true);
  }

  public static float lineWidth(Layer layer) {
    return layer.is(Trait.THICK) ? 2.6f : layer.is(Trait.THIN) ? 0.9f : 1.6f;
  }

  public static float markerRadius(Layer layer) {
    return layer.is(Trait.THICK) ? 5.5f : layer.is(Trait.THIN) ? 2f : 3.2f;
  }

  /** The opaque RGB colour of a map's value, from 0 for the least to 1 for the greatest. */
  public static int mapColour(double share) {
    double position = Math.max(0, Math.min(1, share)) * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    int rgb = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = VIRIDIS[below] >> shift & 0xff;
      int to = VIRIDIS[below + 1] >> shift & 0xff;
      rgb |= (int) (from + (position - below) * (to - from) + 0.5) << shift;
    }
    return rgb;
  }
}
