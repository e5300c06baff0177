package org.rivalry.charts.figure;

/** A colour, named by its role. The theme says what each looks like. */
public enum Ink {
  MASK,
  TARGET,
  BREAKTHROUGH,
  SUPPRESSION,
  DOMINANCE,
  REGIME_I,
  REGIME_II,
  REGIME_III,
  REGIME_IV,
  SERIES_1,
  SERIES_2,
  SERIES_3,
  SERIES_4,
  SERIES_5,
  SERIES_6,
  SERIES_7,
  /** Near black, as text and axes are. */
  STRONG,
  /** Mid grey. */
  NEUTRAL,
  /** Light grey, for a fill behind the data. */
  FAINT,
  /** White, to set a line off from a map. */
  GROUND;

  private static final int SERIES_COUNT = 7;

  /** The colour of a series with no role of its own, counted from 0; the colours repeat. */
  public static Ink series(int index) {
    return values()[SERIES_1.ordinal() + Math.floorMod(index, SERIES_COUNT)];
  }
}
