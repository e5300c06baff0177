package org.rivalry.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rivalry.common.text.NaturalOrder;

/** The trials of a study, measured or simulated. */
public record DataSet(List<ReportedTrial> trials) {
  public DataSet {
    trials = List.copyOf(trials);
  }

  public List<String> participants() {
    return trials.stream()
        .map(ReportedTrial::participant)
        .distinct()
        .sorted(NaturalOrder::compare)
        .toList();
  }

  /** The states that occur, in {@link States#ORDER}. */
  public List<String> states() {
    Set<String> states = new HashSet<>();
    trials.forEach(trial -> trial.periods().forEach(period -> states.add(period.state())));
    return states.stream().sorted(States.ORDER).toList();
  }

  /** The names of the trials' labels, sorted, and then the rate if any trial has one. */
  public List<String> factors() {
    Set<String> names = new HashSet<>();
    trials.forEach(trial -> names.addAll(trial.labels().keySet()));
    List<String> factors = new ArrayList<>(names);
    factors.sort(NaturalOrder::compare);
    if (trials.stream().anyMatch(trial -> !Double.isNaN(trial.rateDbPerS()))) {
      factors.add(ReportedTrial.RATE);
    }
    return factors;
  }

  /** Whether it has tCFS trials. */
  public boolean isTracking() {
    return trials.stream().anyMatch(ReportedTrial::isTracking);
  }
}
