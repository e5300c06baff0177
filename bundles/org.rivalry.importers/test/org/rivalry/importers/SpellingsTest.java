package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Note;

/** However a table is saved or typed, it gives the same data set. */
class SpellingsTest {
  private static final String TABLE =
      """
      participant,trial,condition,state,duration
      Jürgen,1,near,left,2.25
      Jürgen,1,near,mixed,0.5
      Jürgen,1,near,right,3.125
      Jürgen,2,far,right,4
      Zoë,1,far,left,1.5
      """;
  private Lab lab;
  private DataSet plain;

  @BeforeEach
  void readThePlainTable(@TempDir Path folder) {
    lab = new Lab(folder);
    Lab.Result result = lab.read(TABLE);
    assertEquals("left 2.25, mixed 0.5, right 3.125 | right 4 | left 1.5", result.periods());
    plain = result.data();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void withAByteOrderMark(String encoding) {
    assertEquals(plain, lab.read(("\uFEFF" + TABLE).getBytes(Charset.forName(encoding))).data());
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE"})
  void withNoMark(String encoding) {
    assertEquals(plain, lab.read(TABLE.getBytes(Charset.forName(encoding))).data());
  }

  @Test
  void aCodePageIsAShownGuessThatAnOptionSettles() {
    byte[] bytes = TABLE.getBytes(Charset.forName("x-MacRoman"));
    assertHolds(lab.read(bytes).notes(Note.Kind.GUESS), "--encoding");
    assertEquals(plain, lab.read(bytes, "encoding macroman").data());
  }

  @Test
  void anotherScriptIsWarnedOf() {
    byte[] bytes =
        TABLE
            .replace("Jürgen", "Юрген")
            .replace("Zoë", "Зоя")
            .getBytes(Charset.forName("windows-1251"));
    assertHolds(lab.read(bytes).notes(Note.Kind.WARNING), "another script");
    assertEquals(
        List.of("Зоя", "Юрген"), lab.read(bytes, "encoding windows-1251").data().participants());
  }

  @Test
  void aStrayByteSpoilsNoOtherLabel() {
    byte[] bytes = Lab.utf8("Rig ?\n" + TABLE);
    bytes[4] = (byte) 0xb5;
    Lab.Result result = lab.read(bytes);
    assertEquals(plain, result.data());
    assertHolds(result.notes(Note.Kind.WARNING), "line 1");
  }

  static Stream<String> spellings() {
    return Stream.of(
        TABLE.replace(',', '\t'),
        TABLE.replace(',', ';'),
        TABLE.replace(',', '|'),
        TABLE.replace(",", "   "),
        TABLE.replace(',', ';').replace('.', ','),
        TABLE.replace(',', '\t').replace('.', ','),
        TABLE.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        "sep=;\n" + TABLE.replace(',', ';'),
        TABLE.replace("\n", "\r\n"),
        TABLE.replace('\n', '\r'),
        TABLE.strip(),
        TABLE + "\u001a",
        TABLE.replace(",", " , "),
        TABLE.replace(",", "\u00a0,"),
        TABLE.replaceAll("[^,\n]+", "\"$0\""),
        TABLE.replace("left", "LEFT").replace("state", "State").replace("duration", "Duration (s)"),
        "Rivalry study, spring 2024\n\n" + TABLE,
        "# rig 2\n# 60 Hz\n" + TABLE,
        "Results,,,,\n,,,,\n" + TABLE,
        TABLE.replace("\n", "\n\n"),
        TABLE.replace("\n", ",,\n"),
        TABLE + ",,,,\n,,,,\n",
        TABLE + "Zoë,1,far,n/a,n/a\n",
        TABLE + "Total,,,,11.375\n",
        TABLE.replaceFirst("\n", "\n,,,label,s\n"),
        TABLE.replace("near,left", ",left"),
        TABLE.replace("mixed,0.5", "ｍｉｘｅｄ,０．５"),
        TABLE.replace("mixed", "Mixed."),
        TABLE.replace("Zoë", "participant,trial,condition,state,duration\nZoë"),
        TABLE.replace("Jürgen,1,near,mixed", ",,,mixed"),
        java.text.Normalizer.normalize(TABLE, java.text.Normalizer.Form.NFD));
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.MethodSource("spellings")
  void typedOrSavedInAnotherWay(String text) {
    Lab.Result result = lab.read(text);
    assertEquals(plain, result.data());
    FileReport file = result.imported().files().get(0);
    assertEquals(5, file.rows() - file.rowsLeftOut(), "every other row is counted as left out");
  }

  @Test
  void aWorkbookWhoseFirstSheetIsEmpty() {

    assertEquals(plain, lab.read(Workbooks.of("", "A title\n\n" + TABLE, "Notes\nNone")).data());
  }

  @Test
  void twoSheetsOfDataNeedAChoice() {
    byte[] book = Workbooks.of("state,duration\nleft,1\nright,2", TABLE);
    Lab.Result unsettled = lab.read(book);
    assertHolds(unsettled.failure(), "S1, S2", "--sheet");
    assertEquals(List.of("S1", "S2"), unsettled.imported().files().get(0).preview().sheets());
    assertEquals(plain, lab.read(book, "sheet s2").data());
  }

  @Test
  void aMarkThatMayPartThousandsIsNotGuessed() {
    String text = "state,duration\nleft,\"2,250\"\nright,\"3,125\"\nleft,950\n";
    assertHolds(lab.read(text).failure(), "line 2", "--decimal");
    assertEquals("left 2.25, right 3.125, left 0.95", lab.read(text, "decimal point").periods());
  }
}
