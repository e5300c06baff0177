package org.rivalry.charts.render;

/** Converts between a figure's pixels and its size in print. */
public final class Millimetres {
  private static final double PER_PIXEL = 25.4 / 96;

  private Millimetres() {}

  public static int toPixels(double millimetres) {
    return (int) Math.round(millimetres / PER_PIXEL);
  }

  /** A whole number if that has the same pixels, so that a column of 85 mm is not 84.93 mm wide. */
  public static double of(int pixels) {
    double exact = pixels * PER_PIXEL;
    return toPixels(Math.rint(exact)) == pixels ? Math.rint(exact) : Math.rint(100 * exact) / 100;
  }
}
