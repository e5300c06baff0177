package org.rivalry.views.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.table.ShownColumn;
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
    assertEquals(List.of(9.5, 10, "A", "b", Double.NaN), sorted(cells, true));
    assertEquals(List.of("b", "A", 10, 9.5, Double.NaN), sorted(cells, false));
  }

  @Test
  void valuesThatReadAlikeSortByAllTheirDigits() {
    assertEquals(List.of(1e-105, 1e-7, 0.03), sorted(List.of(1e-7, 0.03, 1e-105), true));
  }

  private static List<Object> sorted(List<Object> cells, boolean rising) {
    Table.Builder builder = Table.named("t", "").column("p", "p", Column.Kind.P);
    cells.forEach(cell -> builder.row(List.of(cell)));
    Table table = builder.build();
    return table.rows().stream()
        .sorted(CellFormat.order(ShownColumn.of(table).get(0), rising))
        .map(row -> row.get(0))
        .toList();
  }

  @Test
  void aTableForADocumentHasSubscriptsAndKeepsAUsersTextAsText() {
    Table table =
        Table.named("t", "R&D")
            .column("g", "g_{M}")
            .column("c", "Condition")
            .row(1.23456789, "<b>x_{1}")
            .build();
    String html = CellFormat.forDocument(table.title(), ShownColumn.of(table), table.rows());
    for (String part :
        List.of("R&amp;D", "g<sub>M</sub></th>", ">1.235</td>", ">&lt;b&gt;x_{1}</td>")) {
      assertTrue(html.contains(part), html);
    }
  }
}
