package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;

/** What the kept periods of some trials add up to. Only its package adds to it. */
public final class Tally {
  private static final double SECONDS_PER_MINUTE = 60;
  private static final double[] NONE = {};

  /** The key of the clear states together, which no state has as its name. */
  private static final String CLEAR = "";

  /** A running mean of the values that are not NaN. */
  private static final class Mean {
    private double sum;
    private int count;

    void add(double value) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }

    void add(Mean other) {
      sum += other.sum;
      count += other.count;
    }

    double value() {
      return sum / count;
    }
  }

  private final Map<String, ResizableDoubleArray> durations = new HashMap<>();
  private final Map<String, double[]> sorted = new ConcurrentHashMap<>();
  private final Mean breakthrough = new Mean();
  private final Mean suppression = new Mean();
  private final Mean repeats = new Mean();
  private final List<Mean> depthAtReport = new ArrayList<>();
  private final Map<String, Mean> normalized = new HashMap<>();
  private final Map<String, Mean> timedOut = new HashMap<>();
  private final Map<String, ResizableDoubleArray> limits = new HashMap<>();
  private final Transitions transitions = new Transitions();
  private int trials;
  private double seconds;
  private double reportedS;
  private double mixedS;

  Tally() {}

  static Tally sum(Collection<Tally> parts) {
    if (parts.size() == 1) {
      return parts.iterator().next();
    }
    Tally sum = new Tally();
    for (Tally part : parts) {
      // Runs that are in order already are merged, which is much faster than sorting anew.
      part.durations.keySet().forEach(state -> sum.of(state).addElements(part.durations(state)));
      sum.breakthrough.add(part.breakthrough);
      sum.suppression.add(part.suppression);
      sum.repeats.add(part.repeats);
      for (int i = 0; i < part.depthAtReport.size(); i++) {
        sum.depthAt(i).add(part.depthAtReport.get(i));
      }
      part.normalized.forEach((state, mean) -> meanOf(sum.normalized, state).add(mean));
      part.timedOut.forEach((state, share) -> meanOf(sum.timedOut, state).add(share));
      part.limits.forEach((state, own) -> sum.limitsOf(state).addElements(own.getElements()));
      sum.transitions.add(part.transitions);
      sum.trials += part.trials;
      sum.reportedS += part.reportedS;
      sum.mixedS += part.mixedS;
      sum.seconds += part.seconds;
    }
    return sum;
  }

  /** A trial of a participant who is left out. */
  void addLeftOut() {
    trials++;
  }

  void add(ReportedTrial trial, List<Verdict> verdicts) {
    trials++;

    if (trial.periods().size() == 1) {
      meanOf(timedOut, trial.periods().get(0).state()).add(trial.isTimeout() ? 1 : 0);
    }
    if (trial.answer() == ReportedTrial.Answer.WRONG) {
      // It counts among the trials that did not time out, and for nothing else.
      return;
    }
    reportedS += trial.timeS();
    mixedS += trial.timeS(States.MIXED);
    transitions.add(trial.periods(), verdicts);
    addPresentations(trial.presentations());
    for (int i = verdicts.size() - 1; i >= 0; i--) {
      Period period = trial.periods().get(i);
      if (verdicts.get(i) == Verdict.KEPT) {
        of(period.state()).addElement(period.durationS());
        seconds += period.durationS();
        if (States.isOfTarget(period.state())) {
          (period.state().equals(States.SUPPRESSION) ? breakthrough : suppression)
              .add(period.endContrastDb());
        }
      }
    }
    if (!verdicts.contains(Verdict.RANGE)) {
      addDepths(trial.periods());
    }
  }

  /** A trial that was stopped before its report, and that counts. */
  void addTimeout(Period period) {
    limitsOf(period.state()).addElement(period.durationS());
  }

  /** Takes the participant's mean clear duration, once all of their trials have been added. */
  void normalizeBy(double ownMeanS) {
    durations.forEach(
        (state, own) -> {
          Mean mean = meanOf(normalized, state);
          Arrays.stream(own.getElements()).forEach(each -> mean.add(each / ownMeanS));
        });
  }

  /** Whether it has no kept period, no time-out that counts and no pair of presentations. */
  public boolean isEmpty() {
    return durations.isEmpty() && limits.isEmpty() && repeats.count == 0;
  }

  public int trials() {
    return trials;
  }

  /** A state's durations in seconds, ascending. Do not change them. */
  public double[] durations(String state) {
    return sorted.computeIfAbsent(
        state,
        first ->
            ascending(durations.containsKey(state) ? durations.get(state).getElements() : NONE));
  }

  /** The durations of every state but the mixed one, ascending. Do not change them. */
  public double[] clearDurations() {
    double[] known = sorted.getOrDefault(CLEAR, NONE);
    if (known == NONE) {
      ResizableDoubleArray all = new ResizableDoubleArray();
      durations.keySet().stream()
          .filter(States::isClear)
          .forEach(state -> all.addElements(durations(state)));
      known = ascending(all.getElements());
      sorted.put(CLEAR, known);
    }
    return known;
  }

  /** Its trials of one period in a state. */
  public CensoredDurations censored(String state) {
    Mean share = timedOut.getOrDefault(state, new Mean());
    return new CensoredDurations(
        share.count,
        (int) share.sum,
        durations(state),
        ascending(limits.containsKey(state) ? limits.get(state).getElements() : NONE));
  }

  public double breakthroughDb() {
    return breakthrough.value();
  }

  public double suppressionDb() {
    return suppression.value();
  }

  public double depthDb() {
    return breakthroughDb() - suppressionDb();
  }

  /** The share of presentations that repeat the percept of the one just before. */
  double survival() {
    return repeats.value();
  }

  /** The state's share of the time of all kept periods, mixed ones included. */
  double predominance(String state) {
    return Arrays.stream(durations(state)).sum() / seconds;
  }

  double alternationsPerMinute() {
    return SECONDS_PER_MINUTE * transitions.alternations() / seconds;
  }

  double returnsPerMinute() {
    return SECONDS_PER_MINUTE * transitions.returns() / seconds;
  }

  Transitions transitions() {
    return transitions;
  }

  /** Of all reported time: a period counts here even if it is cut or a rule removes it. */
  double mixedShare() {
    return mixedS / reportedS;
  }

  double normalizedMean(Predicate<String> states) {
    Mean all = new Mean();
    normalized.keySet().stream().filter(states).map(normalized::get).forEach(all::add);
    return all.value();
  }

  /** The depth between each report and the one before; NaN for the first. */
  double[] depthByReport() {
    return depthAtReport.stream().mapToDouble(Mean::value).toArray();
  }

  /** The first periods count here, since it is how the depth settles that is of interest. */
  private void addDepths(List<Period> periods) {
    for (int i = 1; i < periods.size(); i++) {
      Period before = periods.get(i - 1);
      Period period = periods.get(i);
      if (States.isOfTarget(period.state())
          && States.isOfTarget(before.state())
          && !period.state().equals(before.state())) {
        double rise = period.endContrastDb() - before.endContrastDb();
        if (!Double.isNaN(rise)) {
          depthAt(i).add(period.state().equals(States.SUPPRESSION) ? rise : -rise);
        }
      }
    }
  }

  /** A presentation with no answer or a mixed one is in no pair. */
  private void addPresentations(List<String> percepts) {
    for (int i = 1; i < percepts.size(); i++) {
      List<String> pair = percepts.subList(i - 1, i + 1);
      if (!pair.contains("") && !pair.contains(States.MIXED)) {
        repeats.add(pair.get(0).equals(pair.get(1)) ? 1 : 0);
      }
    }
  }

  private Mean depthAt(int report) {
    while (depthAtReport.size() <= report) {
      depthAtReport.add(new Mean());
    }
    return depthAtReport.get(report);
  }

  private ResizableDoubleArray of(String state) {
    return durations.computeIfAbsent(state, first -> new ResizableDoubleArray());
  }

  private ResizableDoubleArray limitsOf(String state) {
    return limits.computeIfAbsent(state, first -> new ResizableDoubleArray());
  }

  private static Mean meanOf(Map<String, Mean> byState, String state) {
    return byState.computeIfAbsent(state, first -> new Mean());
  }

  private static double[] ascending(double[] values) {
    Arrays.sort(values);
    return values;
  }
}
