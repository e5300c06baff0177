package org.rivalry.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rivalry.common.text.NaturalOrder;

/** The trials of a study, measured or simulated. */
public record DataSet(List<ReportedTrial> trials) {
  /** The paradigms that data can be of. */
  public enum Kind {
    TCFS("tCFS"),
    BCFS("b-CFS"),
    RIVALRY("rivalry"),
    INTERMITTENT("intermittent presentation");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** Its name in options and files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Its name in a sentence. */
    public String label() {
      return label;
    }
  }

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

  /** The paradigm that its trials are of. */
  public Kind kind() {
    if (trials.stream().anyMatch(trial -> !trial.presentations().isEmpty())) {
      return Kind.INTERMITTENT;
    }
    if (isTracking()) {
      return Kind.TCFS;
    }
    boolean waits =
        trials.stream()
            .allMatch(
                trial ->
                    trial.periods().size() == 1
                        && States.isOfTarget(trial.periods().get(0).state()));
    return waits ? Kind.BCFS : Kind.RIVALRY;
  }
}
