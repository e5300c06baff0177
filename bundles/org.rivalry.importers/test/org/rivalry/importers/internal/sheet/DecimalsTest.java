package org.rivalry.importers.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void agreesWithJavaToTheLastBit() {
    Random random = new Random(1);
    int quick = 0;
    for (int i = 0; i < 50_000; i++) {
      double near = Math.exp(8 * random.nextGaussian());
      // Half way to the next double is where rounding is hardest.
      BigDecimal exact = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
      String text = exact.round(new MathContext(1 + random.nextInt(19))).toPlainString();
      assertEquals(Double.parseDouble(text), NumberReader.plain(text), text);
      quick += Double.isNaN(Decimals.parseFast(text)) ? 0 : 1;
    }
    assertTrue(quick > 40_000, "the quick path is the one that is tested");
    assertEquals(9007199254740992.0, NumberReader.plain("9007199254740993.0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1.2.3", "1d", "0x10", "NaN", "1 2"})
  void whatIsNoNumberIsNaN(String text) {
    assertEquals(Double.NaN, NumberReader.plain(text));
  }
}
