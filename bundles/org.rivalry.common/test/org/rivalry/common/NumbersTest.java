package org.rivalry.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "200000,200000",
    "0.000042,4.2e-5",
    "-0.0,0",
    "0.0005,0.0005",
    "1e20,1e20",
    "12345678.5,12345678.5",
    "NaN,''"
  })
  void fileForm(double value, String text) {
    assertEquals(text, Numbers.forFile(value));
  }

  @ParameterizedTest
  @CsvSource({
    "3113.241,3113",
    "123456.7,123457",
    "0.09701,0.09701",
    "0.99996,1",
    "0.0000421234,4.212e-5",
    "0,0"
  })
  void peopleForm(double value, String text) {
    assertEquals(text, Numbers.forPeople(value));
  }

  @Property(seed = "1", tries = 500)
  void theFileFormReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(new Random(bits).nextLong() & ~(1L << 52));
    assertEquals(value, Double.parseDouble(Numbers.forFile(value)), 0);
  }
}
