package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;

/** A study's tidy table, for people. */
public record ReadableTable(Study study, Table table) {
  /** Factors and measures read as their labels, and stay keys in the table's file. */
  public Table inWords() {
    Map<String, String> labels =
        study.measures().stream()
            .collect(Collectors.toMap(Measure::key, Measure::label, (a, b) -> a));
    Table.Builder worded = Table.named(table.name(), table.title()).columns(table.columns());
    for (List<Object> row : table.rows()) {
      List<Object> cells = new ArrayList<>();
      for (Column column : table.columns()) {
        Object cell = row.get(cells.size());
        String key = cell instanceof String text ? text : "";
        cells.add(
            switch (column.key()) {
              case "factor" -> key.isEmpty() ? cell : new Term(key, Factor.labelOf(key));
              case "measure" -> labels.containsKey(key) ? new Term(key, labels.get(key)) : cell;
              default -> cell;
            });
      }
      worded.row(cells);
    }
    return worded.build();
  }

  /** In words, and less the columns with these keys. */
  public Table without(String... keys) {
    Table worded = inWords();
    List<Integer> shown =
        IntStream.range(0, table.columns().size())
            .filter(i -> !Set.of(keys).contains(table.columns().get(i).key()))
            .boxed()
            .toList();
    return new Table(
        table.name(),
        table.title(),
        shown.stream().map(table.columns()::get).toList(),
        worded.rows().stream().map(row -> shown.stream().map(row::get).toList()).toList());
  }
}
