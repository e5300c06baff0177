package org.rivalry.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rivalry.common.Numbers;

/**
 * What one participant reported in one trial.
 *
 * @param labels the trial's level of each factor, such as {@link #CONDITION}; give trials with the
 *     same levels the same unmodifiable map, and they share it
 * @param rateDbPerS how fast the target's contrast changed, or NaN
 * @param periods in the order of time
 * @param answer whether the participant answered rightly, where a trial has a right answer
 * @param presentations the percept at each presentation or probe, in order; empty text for one with
 *     no answer. There are none unless the stimulus was intermittent.
 */
public record ReportedTrial(
    String participant,
    String name,
    Map<String, String> labels,
    double rateDbPerS,
    List<Period> periods,
    ContrastTrack track,
    Answer answer,
    List<String> presentations) {
  public static final String PARTICIPANT = "participant";
  public static final String CONDITION = "condition";
  public static final String RATE = "rate_db_per_s";

  /** A time-out has no answer, and so no wrong one. */
  public enum Answer {
    NONE,
    RIGHT,
    WRONG
  }

  public ReportedTrial {
    labels = Map.copyOf(labels);
    periods = List.copyOf(periods);
    presentations = List.copyOf(presentations);
  }

  /** Of continuous viewing, with no right answer. */
  public ReportedTrial(
      String participant,
      String name,
      Map<String, String> labels,
      double rateDbPerS,
      List<Period> periods,
      ContrastTrack track) {
    this(participant, name, labels, rateDbPerS, periods, track, Answer.NONE, List.of());
  }

  /**
   * A tCFS trial from its reports, which alternate. It starts at time 0 and ends at the last.
   *
   * @param firstState {@link States#DOMINANCE} if the first report is a suppression
   * @param contrasts the linear contrast at each report
   */
  public static ReportedTrial tracking(
      String participant,
      String name,
      double rateDbPerS,
      String firstState,
      double[] timesS,
      double[] contrasts) {
    String secondState =
        firstState.equals(States.DOMINANCE) ? States.SUPPRESSION : States.DOMINANCE;
    List<Period> periods = new ArrayList<>();
    for (int i = 0; i < timesS.length; i++) {
      String state = i % 2 == 0 ? firstState : secondState;
      periods.add(new Period(state, i == 0 ? 0 : timesS[i - 1], timesS[i], contrasts[i], false));
    }
    return new ReportedTrial(participant, name, Map.of(), rateDbPerS, periods, ContrastTrack.NONE);
  }

  public ReportedTrial withLabels(Map<String, String> newLabels) {
    return new ReportedTrial(
        participant, name, newLabels, rateDbPerS, periods, track, answer, presentations);
  }

  public ReportedTrial withTrack(ContrastTrack newTrack) {
    return new ReportedTrial(
        participant, name, labels, rateDbPerS, periods, newTrack, answer, presentations);
  }

  public ReportedTrial withPeriods(List<Period> newPeriods) {
    return new ReportedTrial(
        participant, name, labels, rateDbPerS, newPeriods, track, answer, presentations);
  }

  public ReportedTrial withAnswer(Answer given) {
    return new ReportedTrial(
        participant, name, labels, rateDbPerS, periods, track, given, presentations);
  }

  public ReportedTrial withPresentations(List<String> percepts) {
    return new ReportedTrial(
        participant, name, labels, rateDbPerS, periods, track, answer, percepts);
  }

  /** The level of a label, of {@link #RATE} or of {@link #PARTICIPANT}; empty if it has none. */
  public String level(String factor) {
    return switch (factor) {
      case PARTICIPANT -> participant;
      case RATE -> Numbers.forFile(rateDbPerS);
      default -> labels.getOrDefault(factor, "");
    };
  }

  /** Whether the target both vanishes and returns in it, as in tCFS. */
  public boolean isTracking() {
    return has(States.DOMINANCE) && has(States.SUPPRESSION);
  }

  /** Whether it is one wait for a report that never came, as in b-CFS. */
  public boolean isTimeout() {
    return periods.size() == 1 && periods.get(0).cut() && States.isOfTarget(periods.get(0).state());
  }

  /** The time of all its periods, cut ones too. */
  public double timeS() {
    double sum = 0;
    for (Period period : periods) {
      sum += period.durationS();
    }
    return sum;
  }

  /** The time of all its periods of a state, cut ones too. */
  public double timeS(String state) {
    double sum = 0;
    for (Period period : periods) {
      sum += period.state().equals(state) ? period.durationS() : 0;
    }
    return sum;
  }

  private boolean has(String state) {
    for (Period period : periods) {
      if (period.state().equals(state)) {
        return true;
      }
    }
    return false;
  }
}
