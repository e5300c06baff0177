package org.rivalry.charts.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;

/** A table as the page shows it: the file's keys are for programs, and readers get words. */
final class PageTable {
  /** A column of ids, and the column that says the same in words. */
  private static final Map<String, String> SPELT_OUT_BY =
      Map.of("id", "claim", "rule", "description");

  private final Table table;
  private final List<String> keys;

  private PageTable(Table table) {
    this.table = table;
    keys = table.columns().stream().map(Column::key).toList();
  }

  static Table of(Table table) {
    return new PageTable(table).readable();
  }

  private Table readable() {
    List<Integer> shown = IntStream.range(0, keys.size()).filter(this::isShown).boxed().toList();
    if (shown.isEmpty()) {
      return table;
    }
    return new Table(
        table.name(),
        table.title(),
        shown.stream().map(table.columns()::get).toList(),
        table.rows().stream()
            .map(row -> shown.stream().map(i -> inWords(row.get(i))).toList())
            .toList());
  }

  private boolean isShown(int column) {
    String key = keys.get(column);
    if (SPELT_OUT_BY.containsKey(key) && keys.contains(SPELT_OUT_BY.get(key))) {
      return false;
    }
    return table.rows().stream().anyMatch(row -> !Table.text(row.get(column)).isEmpty());
  }

  private static Object inWords(Object cell) {
    return cell instanceof Term term ? term.label() : cell;
  }
}
