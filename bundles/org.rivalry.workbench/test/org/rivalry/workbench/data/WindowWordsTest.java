package org.rivalry.workbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WindowWordsTest {
  @Test
  void optionsBecomeTheNamesOfControls() {
    assertEquals("Times are in s.", WindowWords.of("Times are in s. Change it with --time-unit."));
    assertEquals(
        "Name it with “State”. Or “Time unit” s.",
        WindowWords.of("Name it with --column state=NAME. Or --time-unit s."));
    assertEquals(
        "Give each with “States”: left.",
        WindowWords.of("Give each with --state CODE=STATE: left."));
    assertEquals("Use “Only rows with”: a$b=false.", WindowWords.of("Use --where a$b=false."));
    assertEquals(
        "Do without by “Contrast” set to None.",
        WindowWords.of("Do without by --column contrast=."));
    assertEquals(
        "Give “Trial” set to Eye side,block, or “Also group by”: Kim's.",
        WindowWords.of("Give --column 'trial=Eye side,block', or --by 'Kim'\\''s'."));
    assertEquals(
        "“Also group by” and “Only rows with” can name it.",
        WindowWords.of("--by and --where can name it."));
    assertEquals(
        "Give “States”: odd=a, even=b.", WindowWords.of("Give --state odd=a --state even=b."));
    assertEquals("The file a--b.csv", WindowWords.of("The file a--b.csv"));
  }
}
