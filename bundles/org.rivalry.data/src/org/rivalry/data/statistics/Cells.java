package org.rivalry.data.statistics;

import java.util.ArrayList;
import java.util.List;

/** The cells of a table's row. */
public final class Cells {
  private Cells() {}

  /** An estimate fills three cells, its value and its interval, and a list one for each item. */
  public static List<Object> of(Object... parts) {
    List<Object> cells = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Estimate estimate) {
        cells.addAll(List.of(estimate.value(), estimate.low(), estimate.high()));
      } else if (part instanceof List<?> list) {
        cells.addAll(List.copyOf(list));
      } else {
        cells.add(part);
      }
    }
    return cells;
  }
}
