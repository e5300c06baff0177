package org.rivalry.statistics;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.charts.table.Rounded;
import org.rivalry.data.Exclusions;
import org.rivalry.data.States;
import org.rivalry.data.statistics.KolmogorovSmirnov;
import org.rivalry.data.statistics.PairedTest;

/**
 * The paper's analysis of some trials: every period counts once, whoever reported it.
 *
 * @param clear all states but the mixed one together
 * @param pair the two states to compare: dominance and suppression, or the only two clear ones;
 *     otherwise empty
 * @param ks between the pair
 */
public record Pooled(
    List<Durations> states, Durations clear, List<String> pair, KolmogorovSmirnov ks) {
  static Pooled of(Tally tally, List<String> states) {
    List<String> clear = states.stream().filter(States::isClear).toList();
    List<String> pair = List.of(States.DOMINANCE, States.SUPPRESSION);
    if (!clear.containsAll(pair)) {
      pair = clear.size() == 2 ? clear : List.of();
    }
    return new Pooled(
        states.stream().map(state -> Durations.of(state, tally.durations(state))).toList(),
        Durations.of(Measure.CLEAR, tally.clearDurations()),
        pair,
        pair.isEmpty()
            ? new KolmogorovSmirnov(Double.NaN, Double.NaN)
            : KolmogorovSmirnov.of(
                tally.durations(pair.get(0)),
                tally.durations(pair.get(1)),
                Exclusions.SAME_DURATION_S));
  }

  /** Each state and, if there are several clear ones, those together. */
  public List<Durations> all() {
    boolean several = states.stream().filter(each -> States.isClear(each.state())).count() > 1;
    return Stream.concat(states.stream(), Stream.of(clear).filter(each -> several)).toList();
  }

  /** The test's result and what it cannot show; empty if there is no test. */
  public String sentence() {
    if (Double.isNaN(ks.p())) {
      return "";
    }
    return "The Kolmogorov-Smirnov test of %s against %s gives D = %s, %s. %s"
        .formatted(
            pair.get(0),
            pair.get(1),
            Rounded.bounded(ks.statistic(), 3),
            Apa.statement("p", Rounded.p(ks.p())),
            ks.p() < PairedTest.ALPHA
                ? "It takes pooled periods as independent, which they are not, so its p may be too small."
                : "It finds no difference, which is not evidence of equality, and it takes pooled periods as independent, which they are not.");
  }
}
