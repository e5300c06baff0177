package org.rivalry.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;
import org.rivalry.analytic.minimal.LambertW;

class LambertWTest {
  private static final DfpField DIGITS = new DfpField(48);

  @Test
  void knownValues() {
    assertEquals(0, LambertW.w0(0));
    assertEquals(0.5671432904097838, LambertW.w0(1), 2e-16);
    assertEquals(1, LambertW.w0(Math.E), 3e-16);
    assertEquals(0, LambertW.w0OfExp(Double.NEGATIVE_INFINITY));
    assertEquals(1e300, LambertW.w0OfExp(1e300));
    assertEquals(Double.NaN, LambertW.w0(-0.1));
  }

  @Property(seed = "1", tries = 300)
  void omegaIsWithinThreeUlps(@ForAll long seed) {
    Random random = new Random(seed);
    double x =
        random.nextBoolean() ? random.nextDouble(-40, 12) : Math.pow(10, random.nextDouble(0, 14));
    assertEquals(0, ulpsFromRoot(LambertW.w0OfExp(x), exactly(x)), 3, "x = " + x);
  }

  @Property(seed = "2", tries = 300)
  void w0IsWithinThreeUlps(@ForAll long seed) {
    double z = Math.exp(new Random(seed).nextDouble(-25, 25));
    assertEquals(0, ulpsFromRoot(LambertW.w0(z), DfpMath.log(exactly(z))), 3, "z = " + z);
  }

  /** The residual of w + ln w = x in 48 digits, as an error in w. */
  private static double ulpsFromRoot(double w, Dfp x) {
    return exactly(w).add(DfpMath.log(exactly(w))).subtract(x).toDouble()
        * w
        / (1 + w)
        / Math.ulp(w);
  }

  private static Dfp exactly(double value) {
    return DIGITS.newDfp(new BigDecimal(value).round(new MathContext(44)).toPlainString());
  }
}
