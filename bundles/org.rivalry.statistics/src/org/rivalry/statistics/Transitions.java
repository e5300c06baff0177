package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;

/** What follows each kept clear period in its trial. Mixed periods are passed over. */
final class Transitions {
  /** The pairs of successive durations of one cell, by their two states. */
  private final Map<List<String>, SimpleRegression> byStates = new HashMap<>();

  /** Those, and the same of every cell that was added. */
  private final List<SimpleRegression> strata = new ArrayList<>();

  private int endings;
  private int count;
  private int returns;

  void add(List<Period> periods, List<Verdict> verdicts) {
    int before = -1;
    for (int i = 0; i < periods.size(); i++) {
      if (States.isClear(periods.get(i).state())) {
        endings += verdicts.get(i) == Verdict.KEPT ? 1 : 0;
        if (before >= 0 && verdicts.get(before) == Verdict.KEPT) {
          addTransition(periods.get(before), periods.get(i), verdicts.get(i) == Verdict.KEPT);
        }
        before = i;
      }
    }
  }

  void add(Transitions other) {
    strata.addAll(other.strata);
    endings += other.endings;
    count += other.count;
    returns += other.returns;
  }

  /** A percept that returns after a mixed period has not alternated. */
  int alternations() {
    return endings - returns;
  }

  int returns() {
    return returns;
  }

  double returnShare() {
    return (double) returns / count;
  }

  /** Pearson's, between each duration and the next. */
  double correlation() {
    SimpleRegression all = new SimpleRegression();
    strata.forEach(all::append);
    return correlation(List.of(all));
  }

  /** The same about the means of each cell and pair of states, which then cannot cause it. */
  double adjustedCorrelation() {
    return correlation(strata);
  }

  private void addTransition(Period from, Period to, boolean bothKept) {
    count++;
    returns += from.state().equals(to.state()) ? 1 : 0;
    if (bothKept) {
      byStates
          .computeIfAbsent(List.of(from.state(), to.state()), first -> newStratum())
          .addData(from.durationS(), to.durationS());
    }
  }

  private SimpleRegression newStratum() {
    SimpleRegression stratum = new SimpleRegression();
    strata.add(stratum);
    return stratum;
  }

  private static double correlation(List<SimpleRegression> parts) {
    double freedom = sum(parts, part -> part.getN() - 1);
    double first = Math.sqrt(sum(parts, SimpleRegression::getXSumSquares));
    double second = Math.sqrt(sum(parts, SimpleRegression::getTotalSumSquares));
    boolean varies = Math.min(first, second) > Exclusions.SAME_DURATION_S * Math.sqrt(freedom);
    return freedom > 1 && varies
        ? sum(parts, SimpleRegression::getSumOfCrossProducts) / (first * second)
        : Double.NaN;
  }

  private static double sum(List<SimpleRegression> parts, ToDoubleFunction<SimpleRegression> term) {
    return parts.stream().filter(part -> part.getN() > 1).mapToDouble(term).sum();
  }
}
