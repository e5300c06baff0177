package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rivalry.importers.Lab.assertHolds;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.data.source.Note;

/**
 * What says nothing of a study never changes its result silently, and a reading that is spelt out
 * repeats itself.
 */
class InvarianceTest {
  private static final int SEEDS = 6;
  private static final List<String> FILE_NAMES =
      List.of("bcfs.csv", "tcfs_suppression.txt", "rivalry data.tsv", "inside.dat");
  private static final List<String> CONSTANTS =
      List.of(
          "residence=city",
          "side=left",
          "target=face",
          "correct=1",
          "cfs_version=2",
          "location=lab",
          "mixed=0",
          "button=0");

  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @EnumSource
  void renamingAddingAConstantOrShufflingChangesNothingSilently(KnownStudy.Form form)
      throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(100L * form.ordinal() + seed);
      String text = new KnownStudy(random.nextLong(), seed % 2 == 1).write(form);
      Lab.Result plain = lab.read(text);
      String name = FILE_NAMES.get(random.nextInt(FILE_NAMES.size()));
      lab.write(name, Lab.utf8(text));
      assertNotSilentlyOther(plain, lab.load(name), name + "\n" + text);
      String[] constant = CONSTANTS.get(random.nextInt(CONSTANTS.size())).split("=");
      String wider =
          rewritten(text, (line, cells) -> cells.add(line == 1 ? constant[0] : constant[1]));
      assertNotSilentlyOther(plain, lab.read(wider), wider);
      long order = random.nextLong();
      String shuffled =
          rewritten(text, (line, cells) -> Collections.shuffle(cells, new Random(order)));
      assertNotSilentlyOther(plain, lab.read(shuffled), shuffled);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReadingThatIsSpeltOutGivesTheSameTrialsWithNoGuessAtColumnsOrCodes(KnownStudy.Form form) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Lab.Result guessed =
          lab.read(new KnownStudy(100L * form.ordinal() + seed, false).write(form));
      Lab.Result spelt = lab.load("p1.dat", guessed.imported().reading());
      assertEquals(guessed.data(), spelt.data(), guessed.imported().reading()::toString);
      assertFalse(
          spelt.notes(Note.Kind.GUESS).matches("(?s).*(Columns:|States:|Times are|Each row).*"),
          spelt.notes(Note.Kind.GUESS));
    }
  }

  @Test
  void ofTwoColumnsWithEqualClaimsTheOtherIsNamed() {
    assertHolds(
        lab.read("percept,holdDur,pressDur\nleft,2,2.2\nright,3,3.1\nleft,1.5,1.4\n")
            .notes(Note.Kind.WARNING),
        "--column duration=pressDur");
  }

  /** A question is no result, and a new warning is not silent. */
  private static void assertNotSilentlyOther(Lab.Result plain, Lab.Result changed, String text) {
    if (plain.imported().failures().isEmpty()
        && changed.imported().failures().isEmpty()
        && changed.notes(Note.Kind.WARNING).lines().count()
            <= plain.notes(Note.Kind.WARNING).lines().count()) {
      assertEquals(plain.periods(), changed.periods(), text);
      assertEquals(plain.data().participants().size(), changed.data().participants().size(), text);
    }
  }

  private static String rewritten(String text, BiConsumer<Long, List<String>> change)
      throws IOException {
    char separator =
        text.lines().findFirst().orElseThrow().contains("\t")
            ? '\t'
            : text.lines().findFirst().orElseThrow().contains(";") ? ';' : ',';
    StringWriter out = new StringWriter();
    try (CsvReader<CsvRecord> rows =
            CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
        CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(out)) {
      for (CsvRecord row : rows) {
        List<String> cells = new ArrayList<>(row.getFields());
        change.accept(row.getStartingLineNumber(), cells);
        writer.writeRecord(cells);
      }
    }
    return out.toString();
  }
}
