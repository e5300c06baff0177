package org.rivalry.workbench.editor.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;

class TypedNumbersTest {
  private static final TypedNumbers GERMAN = new TypedNumbers(Locale.GERMANY);
  private static final TypedNumbers ENGLISH = new TypedNumbers(Locale.US);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|1.5",
        "1.5|1.5",
        "0,001|0.001",
        "4,2e-5|4.2e-5",
        "1,2345|1.2345",
        "1000,125|1000.125",
        "'\u00a0-2,5 s '|-2.5 s"
      })
  void aDecimalCommaIsAPointInEveryLocale(String typed, String number) {
    assertEquals(number, GERMAN.one(typed));
    assertEquals(number, ENGLISH.one(typed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,000", "-12,500", "1,000 ms", "1,000.5", "1.000,5", "1,000,000", " "})
  void whatCouldBeThousandsIsRefusedInEveryLocale(String typed) {
    assertThrows(BadInputException.class, () -> GERMAN.one(typed));
    assertThrows(BadInputException.class, () -> ENGLISH.one(typed));
  }

  @Test
  void aPointIsInDoubtOnlyWhereItMarksThousands() {
    assertEquals("1.000", ENGLISH.one("1.000"));
    assertEquals(
        "Write 1000 or 1.",
        assertThrows(BadInputException.class, () -> GERMAN.one("1.000")).remedy());
    assertEquals(
        "Write 1234 or 1.2340.",
        assertThrows(BadInputException.class, () -> GERMAN.one("1.234")).remedy());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.3,3.4", "3.3, 3.4", "3,3; 3,4", "3,3;3,4;", "3,3 3,4", "3,3, 3,4"})
  void aListMayBeSeparatedInSeveralWays(String typed) {
    assertEquals(List.of("3.3", "3.4"), GERMAN.many(typed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "3,3,3,4", "1,5e-5", "2,5 s", "1 000; 2 000"})
  void aListThatCanBeReadInTwoWaysIsRefused(String typed) {
    assertThrows(BadInputException.class, () -> GERMAN.many(typed));
  }

  @Property(seed = "1", tries = 300)
  void aNumberIsReadTrulyOrNotAtAll(
      @ForAll @IntRange(max = 2000) int whole, @ForAll @IntRange(max = 9999) int part) {
    try {
      assertEquals(
          Double.parseDouble(whole + "." + part),
          Double.parseDouble(GERMAN.one(whole + "," + part)));
    } catch (BadInputException e) {
      assertTrue(whole > 0 && whole < 1000 && part > 99 && part < 1000, whole + "," + part);
    }
  }
}
