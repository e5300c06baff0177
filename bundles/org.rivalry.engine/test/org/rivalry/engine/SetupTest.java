package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;

class SetupTest {
  @Test
  void aTiedParameterFollowsItsSource() {
    assertEquals(2.5, Setups.parse("tbr g_s=2.5 g_m=1").get("g_m"));
    assertEquals(0, Setups.parse("cfs gamma=1e-4").rate());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e300, Double.NaN})
  void aValueOutOfRangeIsRefusedWithTheRange(double value) {
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> Setups.TCFS.with("tau_e", value));
    assertEquals("Give a number from 0.1 to 10000 (in ms).", refusal.remedy());
  }

  @Test
  void anUnknownParameterGetsASuggestion() {
    assertEquals(
        "Did you mean 'g_m'?",
        assertThrows(BadInputException.class, () -> Setups.TCFS.with("gm", 1)).remedy());
  }
}
