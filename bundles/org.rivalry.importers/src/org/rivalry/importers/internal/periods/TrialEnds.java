package org.rivalry.importers.internal.periods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;

/** Checks whether a clock ended the trials, where nothing states their length. */
final class TrialEnds {
  /** Two frames: a last period that ends so near the end was ended by it. */
  static final double NEAR_S = 0.035;

  /** A program's loop may overrun by some frames. */
  private static final double JITTER_S = 0.1;

  private static final int MOST_LENGTHS = 3;
  private static final int FEWEST_PERIODS_ALONE = 5;
  private static final double MOST = 0.8;

  private final List<ReportedTrial> trials;
  private final ImportLog log;

  TrialEnds(List<ReportedTrial> trials, ImportLog log) {
    this.trials = trials;
    this.log = log;
  }

  /** The trials that differ and yet end alike: at one time, after one span or at even steps. */
  BitSet byTheClock() {
    BitSet found = alike(this::end, "The trials' last periods end at %s s, so they are cut.");
    if (found.isEmpty()) {
      found =
          alike(
              i -> end(i) - trials.get(i).periods().get(0).onsetS(),
              "The trials last %s s, so their last periods are cut.");
    }
    return found.isEmpty() ? atEvenSteps() : found;
  }

  /** One trial may end at a round time by chance, so its owner must say. */
  void warnOfALoneTrial() {
    if (trials.size() == 1
        && trials.get(0).periods().size() >= FEWEST_PERIODS_ALONE
        && isOpen(0)
        && end(0) >= 10
        && Math.abs(Math.IEEEremainder(end(0), 5)) <= NEAR_S
        && trials.get(0).periods().stream().anyMatch(period -> !isRound(2 + 2 * period.onsetS()))) {
      log.warn(
          Message.format(
              "The last period ends at %s s. If the trial's end cut it short, give %s.",
              text(end(0)), Flags.of(Setting.TRIAL_LENGTH, text(end(0)) + "s")));
    }
  }

  /** Of b-CFS trials, which some labs count at their limit. */
  void warnOfTimeOuts() {
    double longest = IntStream.range(0, trials.size()).mapToDouble(this::end).max().orElse(0);
    double[] reaching =
        IntStream.range(0, trials.size())
            .filter(i -> end(i) >= longest - NEAR_S && !last(i).cut())
            .mapToDouble(this::end)
            .toArray();
    if (isRound(longest) ? reaching.length > 1 : reaching.length > 2 && longest >= 2) {
      String limit = text(Arrays.stream(reaching).min().orElseThrow());
      log.warn(
          Message.format(
              "%s trials last %s s, and none is longer. If they timed out, mark them as cut with %s.",
              reaching.length, limit, Flags.of(Setting.TRIAL_LENGTH, limit + "s")));
    }
  }

  static boolean isRound(double seconds) {
    return seconds >= 2 && Math.abs(seconds - Math.rint(seconds)) <= NEAR_S;
  }

  /** A period of no length after it only closes the trial. */
  static int lastOfSomeLength(List<Period> periods) {
    int last = periods.size() - 1;
    return last > 0 && periods.get(last).durationS() == 0 ? last - 1 : last;
  }

  private BitSet alike(IntToDoubleFunction measure, String finding) {
    BitSet found = new BitSet();
    StringBuilder lengths = new StringBuilder();
    for (int i = 0; i < MOST_LENGTHS; i++) {
      int[] open = IntStream.range(0, trials.size()).filter(this::isOpen).toArray();
      int[] group = densest(IntStream.of(open).filter(trial -> !found.get(trial)), measure);
      // What is left cannot make up most of the trials.
      if (found.cardinality() + (MOST_LENGTHS - i) * group.length < MOST * trials.size()) {
        break;
      }
      if (isNoChance(group, measure)) {
        IntStream.of(group).forEach(found::set);
        lengths
            .append(lengths.isEmpty() ? "" : " or ")
            .append(text(measure.applyAsDouble(group[0])));
      }
    }
    if (found.cardinality() < MOST * trials.size()) {
      return new BitSet();
    }
    log.guess(
        Setting.TRIAL_LENGTH,
        lengths.indexOf(" ") < 0 ? lengths + "s" : TrialLength.AUTO,
        finding.formatted(lengths));
    return found;
  }

  /** On one clock, with the same pause after each. */
  private BitSet atEvenSteps() {
    IntToDoubleFunction step = i -> end(i) - end(i - 1);
    int[] following =
        IntStream.range(1, trials.size())
            .filter(i -> trials.get(i).periods().get(0).onsetS() >= end(i - 1) - NEAR_S)
            .toArray();
    int[] even = densest(IntStream.of(following).filter(this::isOpen), step);
    BitSet found = new BitSet();
    IntStream.of(even).forEach(i -> found.set(i - 1, i + 1));
    if (found.cardinality() < MOST * trials.size()
        || even.length < MOST * following.length
        || !isNoChance(even, step)) {
      return new BitSet();
    }
    log.guess(
        Setting.TRIAL_LENGTH,
        TrialLength.AUTO,
        "A trial ends every %s s, so its last period is cut."
            .formatted(text(step.applyAsDouble(even[0]))));
    return found;
  }

  /** The most trials whose measures lie within the jitter, the least first. */
  private static int[] densest(IntStream among, IntToDoubleFunction measure) {
    int[] chosen = among.toArray();
    double[] sorted = IntStream.of(chosen).mapToDouble(measure).sorted().toArray();
    int best = 0;
    int size = 0;
    int from = 0;
    for (int to = 0; to < sorted.length; to++) {
      while (sorted[to] - sorted[from] > JITTER_S) {
        from++;
      }
      if (to - from >= size) {
        best = from;
        size = to - from + 1;
      }
    }
    double least = size == 0 ? Double.NaN : sorted[best];
    return IntStream.of(chosen)
        .filter(
            i -> measure.applyAsDouble(i) >= least && measure.applyAsDouble(i) - least <= JITTER_S)
        .boxed()
        .sorted(Comparator.comparingDouble(measure::applyAsDouble))
        .mapToInt(i -> i)
        .toArray();
  }

  /**
   * Two trials may agree by chance, though hardly at a round time. Copies of one trial end alike,
   * and so do those of a model with little noise, but their last periods are alike too.
   */
  private boolean isNoChance(int[] group, IntToDoubleFunction measure) {
    double[] lasts = IntStream.of(group).mapToDouble(i -> last(i).durationS()).sorted().toArray();
    boolean round = IntStream.of(group).mapToDouble(measure).allMatch(TrialEnds::isRound);
    return group.length > (round ? 1 : 2)
        && !Arrays.equals(sortedMs(group[0]), sortedMs(group[1]))
        && lasts[lasts.length - 1] - lasts[0] > (round ? NEAR_S : 5 * JITTER_S)
        && (Arrays.stream(lasts).distinct().count() > 3
            || IntStream.of(group).anyMatch(i -> !isRound(2 * last(i).onsetS())));
  }

  /** A replay may show the same periods in another order. */
  private long[] sortedMs(int trial) {
    return trials.get(trial).periods().stream()
        .mapToLong(period -> Math.round(1e3 * period.durationS()))
        .sorted()
        .toArray();
  }

  /** Whether no report is known to have ended its last period, though a key's release may have. */
  private boolean isOpen(int trial) {
    List<Period> periods = trials.get(trial).periods();
    Period closing = periods.get(periods.size() - 1);
    return !last(trial).cut() && !(closing.cut() && States.isClear(closing.state()));
  }

  private static String text(double seconds) {
    return Numbers.forFile(
        isRound(seconds) ? Math.rint(seconds) : Math.floor(100 * seconds + 1e-6) / 100);
  }

  private Period last(int trial) {
    List<Period> periods = trials.get(trial).periods();
    return periods.get(lastOfSomeLength(periods));
  }

  private double end(int trial) {
    return last(trial).endS();
  }
}
