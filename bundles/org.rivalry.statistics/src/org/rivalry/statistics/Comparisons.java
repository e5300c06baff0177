package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.Table;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.PairedTest;

/** Paired t tests between the levels of each factor, over the participants who have both. */
public final class Comparisons {
  static final int MOST_LEVELS = 30;

  private record Pair(Level first, Level second, PairedTest test) {}

  private Comparisons() {}

  /** Holm's correction runs over the pairs of one factor and one measure. */
  public static Table table(Study study) {
    Table.Builder table =
        Table.named("comparisons", "Paired comparisons (second minus first)")
            .column("factor", "Factor")
            .column("measure", "Measure")
            .column("first", "First")
            .column("second", "Second")
            .column("participants", "n")
            .column("difference", "Difference")
            .column("ci_low", "95% from")
            .column("ci_high", "to")
            .column("t", "t")
            .column("p", "p")
            .column("p_holm", "p (Holm)")
            .column("d_z", "d_{z}");
    for (Factor factor : study.factors()) {
      if (factor.levels().size() <= MOST_LEVELS) {
        study.measures().forEach(measure -> add(table, factor, measure));
      }
    }
    return table.build();
  }

  private static void add(Table.Builder table, Factor factor, Measure measure) {
    List<Level> levels = factor.levels();
    List<String> participants =
        levels.stream()
            .flatMap(level -> level.participants().keySet().stream())
            .distinct()
            .toList();
    List<double[]> values =
        levels.stream()
            .map(
                level ->
                    participants.stream().mapToDouble(each -> level.value(measure, each)).toArray())
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      for (int j = i + 1; j < levels.size(); j++) {
        double[] first = values.get(i);
        double[] second = values.get(j);
        PairedTest test =
            PairedTest.of(
                IntStream.range(0, first.length).mapToDouble(k -> second[k] - first[k]).toArray());
        if (test.differences().n() > 1) {
          pairs.add(new Pair(levels.get(i), levels.get(j), test));
        }
      }
    }
    double[] corrected =
        PairedTest.holm(pairs.stream().mapToDouble(pair -> pair.test().p()).toArray());
    for (int i = 0; i < corrected.length; i++) {
      Pair pair = pairs.get(i);
      PairedTest test = pair.test();
      Estimate difference = test.differences().interval(Estimate.LEVEL);
      table.row(
          factor.name(),
          measure.key(),
          pair.first().name(),
          pair.second().name(),
          test.differences().n(),
          difference.value(),
          difference.low(),
          difference.high(),
          test.t(),
          test.p(),
          corrected[i],
          test.effectSize());
    }
  }
}
