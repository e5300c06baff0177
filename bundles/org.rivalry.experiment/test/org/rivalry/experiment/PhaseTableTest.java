package org.rivalry.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.experiment.toml.TextEdit;

class PhaseTableTest {
  private static final String HEAD = "format = 1\nid = \"p\"\n\n";
  private static final String FIRST =
      "# The first.\n[[phase]]\nname = \"a\"\nduration = 100  # short\n[phase.set]\nm = 0";
  private static final String SECOND = "[[phase]]\nname = \"b\"\nduration = \"on\"";
  private static final String TAIL = "\n\n# Its own.\n[parameters]\non = 5\n";
  private static final String TEXT = HEAD + FIRST + "\n\n" + SECOND + TAIL;

  private static String edited(String text, Function<PhaseTable, TextEdit> edit) {
    return edit.apply(PhaseTable.of(text).orElseThrow()).applyTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void phasesMoveAndGoWithTheirComments(String end) {
    String text = TEXT.replace("\n", end);
    assertEquals(
        (HEAD + SECOND + "\n\n" + FIRST + TAIL).replace("\n", end),
        edited(text, table -> table.withSwapped(0)));
    assertEquals(
        (HEAD + SECOND + TAIL).replace("\n", end), edited(text, table -> table.without(0)));
    assertEquals(
        text, edited(edited(text, table -> table.withPhaseAfter(1)), table -> table.without(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "duration;250.5",
        "duration;2 * on",
        "target;max(s0, 1)",
        "set;m = min(m, 1), a = 2",
        "set;m = if(on == 5, 1, 0)",
        "name;\\ and \" too"
      })
  void aCellReadsBackAsTypedAndCommentsStay(String key, String typed) {
    for (int row : new int[] {0, 1}) {
      String text = edited(TEXT, table -> table.withCell(row, key, typed));
      assertEquals(typed, PhaseTable.of(text).orElseThrow().cell(row, key), text);
      assertTrue(
          text.contains("# The first.") && text.contains("# short") && text.endsWith(TAIL), text);
    }
  }

  @Test
  void aNewParameterIsOneOfTheParadigm() {
    String text = edited(TEXT, table -> table.withParameter("gap = 250 ms"));
    Parameter gap = ParadigmFormat.read(text).orThrow("p").parameters(new MinimalModel()).get(1);
    assertEquals(List.of("gap", 250.0, "ms"), List.of(gap.id(), gap.defaultValue(), gap.unit()));
  }

  @Test
  void whatCannotBeReadIsRefused() {
    PhaseTable table = PhaseTable.of(TEXT).orElseThrow();
    assertThrows(BadInputException.class, () -> table.withCell(0, "set", "0"));
    assertThrows(BadInputException.class, () -> table.withCell(0, "set", "m = 0, m = 1"));
    assertThrows(BadInputException.class, () -> table.withParameter("gap = 2,5"));
    assertThrows(BadInputException.class, () -> table.withParameter("on = 7"));
    assertThrows(
        BadInputException.class,
        () -> PhaseTable.of("phase = [{}, {}]").orElseThrow().withSwapped(0));
    assertTrue(PhaseTable.of("[[phase]").isEmpty());
  }
}
