package org.rivalry.charts.style;

import org.rivalry.charts.figure.Axis;

/** The one axis of each quantity that several figures show. */
public final class Axes {
  public static final Axis TIME = Axis.of("Time (s)");
  public static final Axis RATE = Axis.of("Contrast rate (dB/s)");
  public static final Axis CONTRAST = Axis.of("Contrast (dB)");
  public static final Axis THRESHOLD = Axis.of("Threshold (dB)");
  public static final Axis DEPTH = Axis.of("Depth (dB)");
  public static final Axis DURATION = Axis.of("Duration (s)");
  public static final Axis DENSITY = Axis.of("Density (1/s)").fromZero();
  public static final Axis CUMULATIVE = Axis.of("Cumulative proportion").between(0, 1);

  private Axes() {}
}
