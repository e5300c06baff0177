package org.rivalry.views.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Column;
import org.rivalry.common.Table;

class CellFormatTest {
  @Test
  void aPasteHasEveryDigitInTheLocalesFormAndNoFormula() {
    List<Column> columns = List.of(new Column("n", "g_{M}"), new Column("t", "Text"));
    List<List<Object>> rows =
        List.of(List.of(1.23456789, "=1+1"), List.of(Double.NaN, "a\t\"b\" 1.5"));
    assertEquals(
        List.of("g_M\tText", "1,23456789\t'=1+1", "\t\"a\t\"\"b\"\" 1.5\""),
        CellFormat.forSpreadsheet(columns, rows, Locale.GERMANY).lines().toList());
    assertTrue(CellFormat.forSpreadsheet(columns, rows, Locale.UK).contains("1.23456789"));
  }

  @Test
  void numbersSortByValueAndEmptyCellsGoLast() {
    List<Object> cells = List.of(Double.NaN, 10, "b", 9.5, "A");
    assertEquals(
        List.of(9.5, 10, "A", "b", Double.NaN),
        cells.stream().sorted(CellFormat.order(true)).toList());
    assertEquals(
        List.of("b", "A", 10, 9.5, Double.NaN),
        cells.stream().sorted(CellFormat.order(false)).toList());
  }

  @Test
  void numbersSetForAPaperSortAndPasteAsNumbers() {
    List<Object> cells = List.of("12.9 (1.0)", ".03", "-7.9 (0.8)", ".001", "< .001", "9.1 (2.0)");
    assertEquals(
        List.of("-7.9 (0.8)", "< .001", ".001", ".03", "9.1 (2.0)", "12.9 (1.0)"),
        cells.stream().sorted(CellFormat.order(true)).toList());
    assertEquals(
        List.of("F", "-1,74"),
        CellFormat.forSpreadsheet(
                List.of(new Column("f", "F")), List.of(List.of("-1.74")), Locale.GERMANY)
            .lines()
            .toList());
  }

  @Test
  void aTableForADocumentHasSubscriptsAndKeepsAUsersTextAsText() {
    Table table =
        Table.named("t", "R&D")
            .column("g", "g_{M}")
            .column("c", "Condition")
            .row(1.23456789, "<b>x_{1}")
            .build();
    String html = CellFormat.forDocument(table, table.rows());
    for (String part :
        List.of("R&amp;D", "g<sub>M</sub></th>", ">1.235</td>", ">&lt;b&gt;x_{1}</td>")) {
      assertTrue(html.contains(part), html);
    }
  }
}
