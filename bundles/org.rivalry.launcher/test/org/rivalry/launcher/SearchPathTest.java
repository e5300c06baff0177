package org.rivalry.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchPathTest {
  private static final String BIN = "C:\\Rivalry Workbench\\bin";

  @ParameterizedTest
  @ValueSource(strings = {"", "C:\\a", "%USERPROFILE%\\a;;\"C:\\b\";", BIN + "2;C:\\a"})
  void addingOnceAndRemovingRestoresTheText(String text) {
    SearchPath added = new SearchPath(text).with(BIN);
    assertTrue(List.of(added.text().split(";")).contains(BIN), added.text());
    assertEquals(added, added.with(BIN));
    assertEquals(text, added.without(BIN).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"c:\\rivalry workbench\\BIN", BIN + "\\", "\"" + BIN + "\""})
  void anEntryIsKnownHoweverItIsSpelled(String entry) {
    assertEquals("C:\\a", new SearchPath(entry + ";C:\\a").without(BIN).text());
  }
}
