package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;

class ParameterTest {
  private static final Parameter GAIN = Parameter.of("gain", "g", "Gain", 1, 0, 2);

  @Test
  void theSlidersSpanIsTheLimitUnlessMoreIsAllowed() {
    assertThrows(BadInputException.class, () -> GAIN.checked(5));

    Parameter wider = GAIN.withAllowed(0, 10);
    assertEquals(5, wider.checked(5));
    assertEquals(new Range(0, 2), wider.usual());
    assertEquals(
        "Give a number from 0 to 10.",
        assertThrows(BadInputException.class, () -> wider.checked(11)).remedy());
  }
}
