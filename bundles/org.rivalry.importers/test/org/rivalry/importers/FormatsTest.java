package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.importers.internal.sheet.CellText;

/** What reaches the table from text and JSON, before any role is chosen. */
class FormatsTest {
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private List<List<String>> rows(String text) {
    return lab.read(text).imported().files().get(0).preview().rows();
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "\t", ";"})
  void tooManyColumnsAreRefusedAsSuch(String separator) {
    String line =
        IntStream.range(0, 16_400).mapToObj(i -> "" + i).collect(Collectors.joining(separator));
    assertHolds(lab.read(line + "\n" + line + "\n").failure(), "more than 16384 columns");
  }

  @Test
  void aTrialWithNoResponseKeepsItsRow() {
    List<List<String>> expected =
        List.of(
            List.of("condition", "rt"),
            List.of("up", ""),
            List.of("down", "2500"),
            List.of("up", "1500"));
    assertEquals(expected, rows("condition,rt\nup,\ndown,2500\nup,1500\nsession over,\n"));
    assertEquals(
        expected,
        rows(
            """
            [{"condition": "up", "rt": null}, {"condition": "down", "rt": 2500},
             {"condition": "up", "rt": 1500}]
            """));
  }

  @Test
  void floatingPointErrorMakesNoLevelOfItsOwn() {
    String table =
        "trial,condition,rt\n1,0.3,2.5\n2,0.30000000000000004,3.5\n3,0.30000001192092896,1.5\n";
    assertEquals(
        List.of("0.3", "0.3", "0.3"),
        lab.read(table, "where condition=0.3").data().trials().stream()
            .map(trial -> trial.level("condition"))
            .toList());
    assertEquals("0", CellText.fold("" + (0.1 + 0.2 - 0.3)));
    assertNotEquals(CellText.fold("1621510970.123456"), CellText.fold("1621510970.123457"));
  }

  @Test
  void aSumOfStepsIsTheLevelThatWasMeant() {
    Random random = new Random(19);
    for (int i = 0; i < 1000; i++) {
      int thousandths = 1 + random.nextInt(3000);
      int steps = 1 + random.nextInt(10);
      double sum =
          IntStream.range(0, steps).mapToDouble(step -> thousandths / 1e3).reduce(0, Double::sum);
      assertEquals(steps * thousandths / 1e3, CellText.rounded(sum));
    }
  }

  @Test
  void theQuotedHeaderOfWriteTableIsNoProse() {
    String text =
        "\"who\" \"pace\" \"eye\" \"hue\"\n" + "\"ann\" \"slow\" \"left\" 1.5\n".repeat(4);
    assertHolds(lab.read(text).failure(), "who, pace, eye, hue");
  }
}
