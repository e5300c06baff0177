package org.rivalry.workbench.editor.form;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.rivalry.engine.Range;

/** Where a slider's values lie along it. They are round numbers, a few hundred steps end to end. */
record SliderScale(Range range) {
  private static final int FEWEST_STEPS = 150;

  /** One, two or five times a power of ten. */
  BigDecimal step() {
    double largest = Math.max(range.max() - range.min(), Double.MIN_NORMAL) / FEWEST_STEPS;
    int exponent = (int) Math.floor(Math.log10(largest) + 1e-9);
    double leading = largest / Math.pow(10, exponent) + 1e-9;
    return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
  }

  /** From 0 to 1; a value beyond an end is at that end. */
  double fractionOf(double value) {
    return range.max() > range.min()
        ? (range.clamp(value) - range.min()) / (range.max() - range.min())
        : 0;
  }

  double valueAt(double fraction) {
    return moved(range.at(fraction), 0);
  }

  /** The value some steps from the step nearest to another. */
  double moved(double value, int steps) {
    BigDecimal index =
        BigDecimal.valueOf(range.clamp(value)).divide(step(), 0, RoundingMode.HALF_EVEN);
    return range.clamp(index.add(BigDecimal.valueOf(steps)).multiply(step()).doubleValue());
  }
}
