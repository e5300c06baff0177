package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.data.source.Note;

/** Files that R itself wrote, by the scripts in the folder r. */
class RDataTest {
  private static final String PERIODS = "left 2.5, right 1.25, left 3, right 4.75";

  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  static byte[] file(String name) throws IOException {
    try (InputStream in = RDataTest.class.getResourceAsStream("r/" + name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gzip-2.rda",
        "gzip-3.rda",
        "bzip2-2.rda",
        "bzip2-3.rda",
        "xz-2.rda",
        "xz-3.rda",
        "plain-2.rds",
        "plain-3.rds",
        "ascii-2.rda",
        "ascii-3.rda",
        "little-endian.rds",
        "tibble.rds",
        "data-table.rds",
        "vectors.rds",
        "matrix.rds",
        "latin1.rds",
        "unmarked-2.rds",
        "workspace.RData",
        "workspace-ascii.RData"
      })
  void oneTableIsTheSameHoweverItWasSaved(String name) throws IOException {
    Lab.Result result = lab.read(file(name));
    assertEquals(PERIODS, result.periods());
    assertEquals(List.of("Zoë A"), result.data().participants());
  }

  @ParameterizedTest
  @CsvSource({
    "minutes, 0:00:02.5|0:00:01.25|0:00:03|0:00:04.75",
    "hms, 0:00:02.5|0:00:01.25|0:00:03|0:00:04.75",
    "period, 0:00:02.5|0:00:01.25|0:00:03|0:00:04.75",
    "day, 2024-05-31|2024-05-31|2024-06-01|",
    "sequence, 1|2|3|4",
    "deferred, 5|6|7|8",
    "sorted, 1|2|3|4",
    "flag, TRUE|FALSE||TRUE",
    "count, 1||3|4",
    "word, a|||b c",
    "level, x||y|x",
    "large, 9007199254740993||1|2",
    "scaled, 1|2|3|4",
    "wide.2, 5|6|7|8"
  })
  void aColumnShowsWhatItsClassMeans(String column, String cells) throws IOException {
    assertEquals(cells, preview("kinds.rds", column));
  }

  private String preview(String name, String column) throws IOException {
    List<List<String>> rows = lab.read(file(name)).imported().files().get(0).preview().rows();
    int index = rows.get(0).indexOf(column);
    return String.join("|", rows.stream().skip(1).map(row -> row.get(index)).toList());
  }

  @Test
  void timesKeepTheirUnitAndSurviveTheChangeToSummerTime() throws IOException {
    byte[] kinds = file("kinds.rds");
    Lab.Result minutes =
        lab.read(kinds, "column duration=minutes", "column trial=", "column participant=");
    assertEquals(PERIODS, minutes.periods());
    assertHolds(minutes.notes(Note.Kind.GUESS), "imaginary");
    assertHolds(
        lab.read(
                kinds,
                "column time=moment",
                "column duration=",
                "column trial=",
                "column participant=")
            .periods(),
        "left 2.5, right 1.25, left 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nested.rds", "lists.rds"})
  void aRowMayHoldATrial(String name) throws IOException {
    assertEquals("left 2.5, right 1.25 | left 3, right 4.75", lab.read(file(name)).periods());
  }

  @ParameterizedTest
  @ValueSource(strings = {"by-participant", "by-trial", "twice", "rowwise", "beside-summaries"})
  void nestingKeepsTrialsAndConditions(String how) throws IOException {
    Lab.Result result = lab.read(file("nested-" + how + ".rds"));
    assertEquals(
        "left 1.5, right 2.5 | left 3.5, right 4.5 | left 5.5, right 6.5 | left 7.5, right 8.5",
        result.periods());
    assertEquals(
        List.of("a 1 placebo", "a 2 drug", "b 1 placebo", "b 2 drug"),
        result.data().trials().stream()
            .map(trial -> trial.participant() + " " + trial.name() + " " + trial.level("condition"))
            .toList());
  }

  @Test
  void nestedTablesWithNoNumbersAreTrialsOfTheirOwn() throws IOException {
    Lab.Result result = lab.read(file("nested-unnumbered.rds"));
    assertEquals("left 1.5, right 2.5 | left 3.5, right 4.5", result.periods());
    assertHolds(result.notes(Note.Kind.LEFT_OUT), "1 row with no reports (row 3)");
  }

  @Test
  void aNestedColumnMayBeNamedInFull() throws IOException {
    assertEquals(
        "left 2.5, right 1.25 | left 3, right 4.75",
        lab.read(file("nested.rds"), "column duration=data:duration", "column state=data:state")
            .periods());
  }

  @ParameterizedTest
  @CsvSource({"codes, 1|||4", "range, 89|||4", "letters, a|||b", "tagged, 1|||4", "stata, 1||3|4"})
  void havensMissingValuesAreEmpty(String column, String cells) throws IOException {
    assertEquals(cells, preview("haven.rds", column));
  }

  @Test
  void severalTablesOfTimesAreAQuestion() throws IOException {
    byte[] both = file("two-tables.rda");
    assertHolds(lab.read(both).failure(), "pilot (4 rows), periods (4 rows)", "--sheet");
    assertEquals(PERIODS, lab.read(both, "sheet periods").periods());
    assertHolds(lab.read(both, "sheet period").failure(), "'periods'");
    assertHolds(lab.read(file("no-table.rda")).failure(), "no data frame");
  }

  @Test
  void theTablesOfAListAreNotPooled() throws IOException {
    byte[] list = file("list-of-tables.rds");
    assertEquals(List.of("p1-ann", "p1-bob"), lab.read(list).data().participants());
    assertEquals(
        List.of("ann", "bob"), lab.read(list, "column participant=element").data().participants());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip-3.rda", "bzip2-3.rda", "xz-3.rda", "plain-3.rds", "ascii-3.rda"})
  void aFileThatWasCutShortSaysSo(String name) throws IOException {
    byte[] whole = file(name);
    for (int length = 32; length < whole.length; length += 7) {
      assertHolds(lab.read(Arrays.copyOf(whole, length)).failure(), "damaged or cut short");
    }
  }

  @Test
  void aWrongCountOfRowsIsRefused() throws IOException {
    byte[] bytes = file("plain-3.rds");
    int rowNames = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\u0080\0\0\0\u00ff");
    ByteBuffer.wrap(bytes).putInt(rowNames + Integer.BYTES, -2_000_000_000);
    assertHolds(lab.read(bytes).failure(), "10000000 rows");
    ByteBuffer.wrap(bytes).putInt(rowNames + Integer.BYTES, -3);
    assertHolds(lab.read(bytes).failure(), "not as long as its table");
  }
}
