package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Marks;

class BinsTest {
  private static final Bins BINS = new Bins(0.5, 4);

  @Test
  void aDurationOnAnEdgeFallsBelowItAndOneBeyondTheEndStillCounts() {
    // The second is half a second but for rounding.
    double[] durationsS = {0.5, 1.1 - 0.6, 0.6, 9};
    assertArrayEquals(new double[] {1, 0.5, 0, 0}, BINS.densities(durationsS));
  }

  @Test
  void theCumulativeShareStepsAtEachDuration() {
    Marks.Line line = (Marks.Line) BINS.cumulative(Ink.STRONG, new double[] {0.4, 1}).marks();
    assertArrayEquals(new double[] {0, 0.4, 0.4, 1, 1, 2, 2}, line.x());
    assertArrayEquals(new double[] {0, 0, 0.5, 0.5, 1, 1, 1}, line.y());
  }
}
