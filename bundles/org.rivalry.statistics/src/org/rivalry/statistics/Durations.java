package org.rivalry.statistics;

import org.rivalry.common.text.Term;
import org.rivalry.data.statistics.GammaFit;
import org.rivalry.data.statistics.LognormalFit;
import org.rivalry.data.statistics.Summary;

/** Pooled durations in seconds, ascending, with their fitted distributions. */
public record Durations(
    String state, double[] values, Summary summary, GammaFit gamma, LognormalFit lognormal) {
  static Durations of(String state, double[] values) {
    return new Durations(
        state, values, Summary.of(values), GammaFit.of(values), LognormalFit.of(values));
  }

  public double median() {
    return Summary.median(values);
  }

  /** Whether there are enough different durations for a fit. */
  public boolean isFitted() {
    return Double.isFinite(gamma.nll()) && Double.isFinite(lognormal.nll());
  }

  /** The state's name in files, and what it stands for. */
  Term cell() {
    return new Term(
        state,
        switch (state) {
          case Measure.CLEAR -> "all percepts";
          case "normalized" -> "all, normalised";
          default -> state;
        });
  }
}
