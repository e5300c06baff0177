package org.rivalry.charts.figure;

/** The shape of a dot. */
public enum Marker {
  CIRCLE,
  SQUARE,
  TRIANGLE_UP,
  TRIANGLE_DOWN,
  DIAMOND,
  CROSS
}
