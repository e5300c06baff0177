package org.rivalry.views.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Column;
import org.rivalry.common.Table;

class RowSearchTest {
  private static final Table TESTS =
      Table.named("t", "")
          .column("who", "Participant")
          .column("effect", "Effect")
          .column("p", "p", Column.Kind.P)
          .row("p1", "Rate", 1e-105)
          .row("p2", "Rate × Drug", 0.2)
          .row("p3", "Drug", 0.03)
          .row("p4", "Drug", Double.NaN)
          .build();

  @Test
  void everyWordMustBeInTheRow() {
    assertEquals(List.of("p2"), found("drug RATE"));
    assertEquals(List.of("p1", "p2", "p3", "p4"), found(" "));
  }

  @Test
  void aLimitIsOnTheColumnOfTheNearestHeadingAndPassesNoEmptyCell() {
    assertEquals(List.of("p1", "p3"), found("p < 0,05"));
    assertEquals(List.of("p3"), found("p<.05; drug"));
    assertEquals(List.of("p2"), found("p = 0.2"));
    assertEquals(List.of(), found("q > 0"));
  }

  private static List<Object> found(String typed) {
    return TESTS.rows().stream()
        .filter(RowSearch.of(typed, ShownColumn.of(TESTS)))
        .map(row -> row.get(0))
        .toList();
  }
}
