package org.rivalry.explore.sweep;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.Table;
import org.rivalry.engine.Status;

/**
 * What a report needs of a sweep of any size: the cells that it draws, and the count of each
 * status.
 */
public final class SweepSample {
  /** A sweep up to this size is kept whole, to be shown as a table. */
  private static final int MOST_ROWS_SHOWN = 200;

  private final Sweep sweep;
  private final SweepLayout layout;
  private final Map<Integer, CellResult> outcomes = new HashMap<>();
  private final int[] statusCounts = new int[Status.values().length];

  private SweepSample(Sweep sweep) {
    this.sweep = sweep;
    layout = SweepLayout.of(sweep.grid(), sweep.experiment().setup());
  }

  public Sweep sweep() {
    return sweep;
  }

  public SweepLayout layout() {
    return layout;
  }

  /** The outcomes of one of the layout's series. */
  public List<CellResult> outcomes(int[] series) {
    return IntStream.of(layout.cells(series)).mapToObj(outcomes::get).toList();
  }

  /** How many cells of the whole sweep have a status. */
  public int count(Status status) {
    return statusCounts[status.ordinal()];
  }

  /** All the rows, if they are few enough for a page. */
  public Optional<Table> table() {
    int cells = sweep.grid().cells();
    return cells > MOST_ROWS_SHOWN
        ? Optional.empty()
        : Optional.of(
            new SweepTable(sweep)
                .of(
                    IntStream.range(0, cells)
                        .mapToObj(cell -> sweep.row(cell, outcomes.get(cell)))
                        .toList()));
  }

  /** Takes a sweep's lines in order, and parses only those that it keeps. */
  static final class Collector {
    private final SweepSample sample;
    private final BitSet wanted = new BitSet();
    private final List<Status> statuses = List.of(Status.values());
    private final int axes;
    private int cell;

    Collector(Sweep sweep) {
      sample = new SweepSample(sweep);
      axes = sweep.grid().axes().size();
      wanted.set(0, MOST_ROWS_SHOWN);
      sample
          .layout
          .series()
          .forEach(series -> IntStream.of(sample.layout.cells(series)).forEach(wanted::set));
    }

    void add(String line) {
      int start = 0;
      for (int i = 0; i < axes; i++) {
        start = line.indexOf(',', start) + 1;
      }
      for (Status status : statuses) {
        sample.statusCounts[status.ordinal()] += line.startsWith(status.id(), start) ? 1 : 0;
      }
      if (wanted.get(cell)) {
        // A line that cannot be parsed fails its shard's hash, so no such sample is finished.
        CellResult.parse(line, sample.sweep)
            .ifPresent(outcome -> sample.outcomes.put(cell, outcome));
      }
      cell++;
    }

    SweepSample finish() {
      return sample;
    }
  }
}
