package org.rivalry.charts.figure;

/** A way in which a layer departs from its plain look. */
public enum Trait {
  DASHED,
  DOTTED,
  /** A thin line or a small dot. */
  THIN,
  /** A thick line, a large dot or bold text. */
  THICK,
  /** Arrowheads along a line show its direction. */
  ARROWS,
  /** Dots and bars have an outline and no fill. */
  HOLLOW,
  /** Partly transparent. */
  FADED,
  /** Left out of the legend, though its name shows in the read-out and in CSV. */
  UNLISTED
}
