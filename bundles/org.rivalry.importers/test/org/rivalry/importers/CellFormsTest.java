package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.Lab.utf8;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same three reports, 2.5 s and 1.25 s apart, in the ways that programs print them. */
class CellFormsTest {
  private static final String PERIODS = "left 2.5, right 1.25";

  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, 3.5, 4.75]#['left', 'right', 'left']",
        "[np.float64(1.0), np.float64(3.5), np.float32(4.75)]#[np.str_('left'), np.str_('right'), np.str_('left')]",
        "array([1.  , 3.5 , 4.75])#array(['left', 'right', 'left'], dtype='<U5')",
        "[1.   3.5\n 4.75]#['left' 'right' 'left']",
        "[[1, 3.5, 4.75]]#[['left'], ['right'], ['left']]",
        "[array([1.]), array([3.5]), array(4.75)]#[u'left', u'right', u'left']",
        "(1, 3.5, 4.75, None)#('left', 'right', 'left', None)",
        "c(1, 3.5, 4.75)#c(\"left\", \"right\", \"left\")",
        "[1,\u00a03.5, 4.75]#['left',\u00a0'right'\u00a0, 'left']",
        "[1,3.5,4.75]#[\"left\",\"right\",\"left\"]"
      })
  void listsAreReadWithQuotesAroundThemOrNot(String lists) {
    List<String> cells =
        List.of(
            "[<Press object at 0x01>, <Press object at 0x02>]",
            lists.split("#")[0],
            "[['a', [1, 2]], [']', [3]], [',', {'b': (4, 5)}]]",
            lists.split("#")[1]);
    List<String> quoted =
        cells.stream().map(cell -> '"' + cell.replace("\"", "\"\"") + '"').toList();
    for (String separator : List.of(",", "\t", ";")) {
      String header = String.join(separator, "objects", "rt", "notes", "keys") + "\n";
      assertHolds(lab.read(header + String.join(separator, cells)).periods(), PERIODS);
      assertHolds(lab.read(header + String.join(separator, quoted)).periods(), PERIODS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "[['left', 1], ['right', 3.5], ['left', 4.75]]#1#2",
        "[('left', np.float64(1)), ('right', 3.5), ('left', 4.75)]#1#2",
        "[{'key': 'left', 't': 1}, {'key': 'right', 't': 3.5}, {'t': 4.75, 'key': 'left'}]#key#t",
        "[Press(name='left', rt=1), Press(name='right', rt=3.5), Press(name='left', rt=4.75)]#name#rt"
      })
  void aListOfRecordsGivesAColumnForEachMember(String list, String state, String time) {
    assertHolds(
        lab.read("trial,log\n1," + list, "column state=log:" + state, "column time=log:" + time)
            .periods(),
        PERIODS);
  }

  @Test
  void anArrayThatNumPyAbridgedIsRefused() {
    assertHolds(
        lab.read("rt,keys\n[1.0 2.0 ... 9.0],['l' 'r' 'l' 'r']\n").failure(), "NumPy", "tolist");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14.03.59.000|14.04.01.500|14.04.02.750",
        "14.03.59|14.04.01,5|14.04.02,75",
        "31.05.2024 23.59.59|01.06.2024 00.00.01.5|01.06.2024 00.00.02.75",
        "14:03:59:000|14:04:01:500|14:04:02:750",
        "00.59.00|01.01.50|01.02.75",
        "31 May 2024 14:03:59|31 May 2024 14:04:01.5|31 May 2024 14:04:02.75",
        "00:59.00|01:01.50|01:02.75",
        "00.59.000|01.01.500|01.02.750",
        "59:59.0|00:01.5|00:02.75",
        "0:0:59.00|0:1:1.50|0:1:2.75",
        "2024-05-31_14h03.59.000|2024-05-31_14h04.01.500|2024-05-31_14h04.02.750",
        "2024-05-31|2024-05-31T00:00:02.5Z|2024-05-31T02:00:03.75+02:00",
        "11:59:59 AM|12:00:01.5 PM|12:00:02.75 PM",
        "0 days 00:00:59|0 days 00:01:01.500000|0 days 00:01:02.750000"
      })
  void clocksComeInManyForms(String times) {
    String table =
        "time;state\n%s;left\n%s;right\n%s;left\n".formatted((Object[]) times.split("\\|"));
    assertHolds(lab.read(table).periods(), PERIODS);
  }

  @Test
  void aClockThatMayCountFramesIsRefused() {
    assertHolds(
        lab.read("time,state\n0:00:01:12,left\n0:00:03:20,right\n").failure(),
        "line 2",
        "not a time");
  }

  @ParameterizedTest
  @CsvSource({
    "47,,0",
    "45,,0",
    "46,,1",
    "21,,0.5",
    "22,,45443.5",
    "164,mm\\.ss\\.000,0",
    "164,[ss].00,0",
    "164,[$-409]h:mm:ss AM/PM;@,0.5",
    "164,yyyy\\-mm\\-dd hh:mm:ss.000,45443"
  })
  void excelCountsTimesInDays(int id, String pattern, double zero) {
    Object[] days =
        Stream.of(0.0, 2.5, 3.75)
            .map(seconds -> zero + seconds / 86_400)
            .map(BigDecimal::valueOf)
            .map(BigDecimal::toPlainString)
            .toArray();
    String table = "time,state\n%s,left\n%s,right\n%s,left".formatted(days);
    assertHolds(lab.read(formatted(table, id, pattern)).periods(), PERIODS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.00\" s\"", "\"time: \"0.0", "0.0\\s", "[Red]0.00", "General"})
  void aNumberWithWordsInItsFormatStaysANumber(String pattern) {
    byte[] book = formatted("time,state\n1,left\n3.5,right\n4.75,left", 164, pattern);
    assertHolds(lab.read(book).periods(), PERIODS);
  }

  @ParameterizedTest
  @CsvSource({"14,", "164,d\\-mmm\\-yy"})
  void aDateThatIsALabelShowsAsADate(int id, String pattern) {
    byte[] book = formatted("day,state,duration\n45443,left,2\n45443,right,3", id, pattern);
    assertEquals("2024-05-31", lab.read(book, "by day").data().trials().get(0).level("day"));
  }

  @Test
  void aWorkbookMayHoldIsoSpans() {
    assertHolds(
        lab.read(Workbooks.of("time,state\nPT59S,left\nPT1M1.5S,right\nPT0H1M2.75S,left"))
            .periods(),
        PERIODS);
  }

  @Test
  void strictOpenXmlHasItsOwnNamesAndIsoDates() {
    Map<String, byte[]> parts =
        Workbooks.parts(
            "time,day,state\n2024-05-31T14:00:01,D,left\n2024-05-31T14:00:03.5,D,right\n2024-05-31T14:00:04.75,D,left"
                .replace("D", "2024-05-31T00:00:00"));
    parts.replaceAll(
        (name, xml) ->
            utf8(
                new String(xml, StandardCharsets.UTF_8)
                    .replaceAll("t='inlineStr'><is><t>(2024[^<]*)</t></is>", "t='d'><v>$1</v>")
                    .replaceAll(
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                        "purl.oclc.org/ooxml/$1")));
    Lab.Result result = lab.read(Lab.zip(parts), "by day");
    assertHolds(result.periods(), PERIODS);
    assertEquals("2024-05-31", result.data().trials().get(0).level("day"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "== New run 1/2/2001 9:00 AM ==\n 0:0:1.00 - A(Pressed)\n 0:0:3.10 - A(Released)\n 0:0:3.40 - L(Pressed)\n",
        "2024-05-31 10:00:01,120: Key.left pressed\n2024-05-31 10:00:03,400: Key.left released\n",
        "Session start\n[10:00:01] key A down\n[10:00:03] key A up\n[10:00:04] key L down\n",
        "1.20\tDATA\tKeypress: left\n3.40\tDATA\tKeypress: right\n5.1\tDATA\tKeypress: left\n",
        "The first trial was lost.\nThe participant asked for a break after it.\n"
      })
  void aLogIsNotATable(String text) {
    assertHolds(lab.read(text).failure(), "not a table");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.0 left down\n3.5 right down\n",
        "1.0,left down\n3.5,right down\n",
        "Zeit,Bild\n1,ein rotes Haus\n2,ein blaues Haus\n",
        "time,what was seen\n1,a red house\n2,a green face\n"
      })
  void aTableThatNeedsOptionsIsNotCalledALog(String text) {
    assertFalse(lab.read(text).imported().failures().toString().contains("not a table"));
  }

  /** A workbook whose first column has a format. */
  private static byte[] formatted(String table, int id, String pattern) {
    Map<String, byte[]> parts = Workbooks.parts(table);
    edit(parts, "xl/worksheets/sheet1.xml", "(r='A\\d+')><v>", "$1 s='1'><v>");
    edit(
        parts,
        "[Content_Types].xml",
        "</Types>",
        "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    String own =
        pattern == null
            ? ""
            : "<numFmts><numFmt numFmtId='164' formatCode='" + pattern + "'/></numFmts>";
    parts.put(
        "xl/styles.xml",
        utf8(
            "<styleSheet>"
                + own
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='"
                + id
                + "'/></cellXfs></styleSheet>"));
    return Lab.zip(parts);
  }

  private static void edit(Map<String, byte[]> parts, String name, String pattern, String with) {
    parts.put(
        name, utf8(new String(parts.get(name), StandardCharsets.UTF_8).replaceAll(pattern, with)));
  }
}
