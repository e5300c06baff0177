package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DecibelsTest {
  @Test
  void thePapersMiddleRate() {
    assertEquals(4.2, Decibels.perSecond(4.2e-5), 1e-14);
    assertEquals(-20, Decibels.contrast(1.0, 1.2), 1e-12);
  }

  @Property(seed = "1", tries = 100)
  void ratesConvertBothWays(@ForAll @DoubleRange(min = 0, max = 100) double rate) {
    assertEquals(rate, Decibels.perSecond(Decibels.gamma(rate)), 1e-13);
  }
}
