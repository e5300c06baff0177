package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ColumnContent;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Marks as cut the periods that reach their trial's length, which an option, a column or the
 * periods tell.
 */
public final class TrialLength {
  /** The length that is found from where the trials end. */
  public static final String AUTO = "auto";

  private static final double NEAR_S = TrialEnds.NEAR_S;
  private static final double EXACT_S = 1e-6;
  private static final double MOST = 0.8;

  /** A trial that ends this many lengths from zero cannot have begun there. */
  private static final double OVERRUN = 1.2;

  private static final double[] UNITS_A_SECOND = {1, 1e3, 1e6};

  private final Rows rows;
  private final List<Integer> firstRows;
  private final List<ReportedTrial> trials;

  private TrialLength(Rows rows, TrialKeys keys, List<ReportedTrial> trials) {
    this.rows = rows;
    this.firstRows = keys.firstRows();
    this.trials = trials;
  }

  /**
   * @param trials in seconds, as the keys made them
   */
  public static List<ReportedTrial> apply(Rows rows, TrialKeys keys, List<ReportedTrial> trials) {
    TrialLength found = new TrialLength(rows, keys, trials);
    Optional<double[]> lengths = found.lengths();
    List<ReportedTrial> cut = lengths.map(found::cut).orElseGet(found::cutByTheirEnds);
    return Timeouts.withLengths(cut, i -> lengths.map(all -> all[i]).orElse(0.0), rows.log());
  }

  private Optional<double[]> lengths() {
    if (rows.has(Role.LENGTH)) {
      return Optional.of(inSeconds(rows.require(Role.LENGTH), rows.numbers(Role.LENGTH)));
    }
    if (rows.isGiven(Setting.TRIAL_LENGTH) && !isAuto()) {
      return Optional.of(all(rows.options().number(Setting.TRIAL_LENGTH, 0)));
    }
    return mayGuess() ? fromAColumn() : Optional.empty();
  }

  private boolean mayGuess() {
    return !(rows.isOurs()
        || rows.isGiven(Role.LENGTH)
        || rows.isGiven(Role.CUT)
        || trials.isEmpty());
  }

  private boolean isAuto() {
    return rows.options().text(Setting.TRIAL_LENGTH).equals(AUTO);
  }

  private Optional<double[]> fromAColumn() {
    for (Sheet.Field field : rows.unused()) {
      boolean named = ColumnNames.of(Role.LENGTH).include(field.name());
      ColumnContent content = rows.content(field);
      if (!named && !endsWithFirstTrial(field)
          || content.holdsLists()
          || content.changeRate() >= 0.5) {
        continue;
      }
      double[] lengths = inSeconds(field, rows.numbersIfAny(field));
      if (named ? holdsTheTrials(lengths) : share(i -> reaches(i, lengths[i])) >= MOST) {
        rows.log().showColumn(Role.LENGTH, field.name());
        rows.log()
            .guess(
                Message.of(
                    "A period that reaches '" + field.name() + "' is cut.",
                    Flags.changeWith(Flags.column(Role.LENGTH))));
        return Optional.of(lengths);
      }
    }
    return Optional.empty();
  }

  /** A quick look, so that not every column is read as numbers. */
  private boolean endsWithFirstTrial(Sheet.Field field) {
    double value = NumberReader.plain(CellText.fold(field.cell(firstRows.get(0))));
    return trials.get(0).periods().size() > (trials.size() > 1 ? 1 : 3)
        && DoubleStream.of(UNITS_A_SECOND)
            .anyMatch(unit -> TrialEnds.isRound(value / unit) && reaches(0, value / unit));
  }

  /** Trials fit into their length, and most of their periods end before it. */
  private boolean holdsTheTrials(double[] lengths) {
    return share(i -> end(i) - onset(i) <= OVERRUN * lengths[i]) >= MOST
        && share(i -> trials.get(i).periods().get(0).durationS() < lengths[i] - NEAR_S) >= 0.5;
  }

  private List<ReportedTrial> cutByTheirEnds() {
    boolean guessing = mayGuess() || isAuto() && !trials.isEmpty();
    if (!guessing && !rows.options().strict()) {
      return trials;
    }
    TrialEnds ends = new TrialEnds(trials, rows.log());
    if (trials.stream().allMatch(trial -> trial.periods().size() == 1)) {
      if (!rows.has(Role.CUT)) {
        ends.warnOfTimeOuts();
      }
      return trials;
    }
    ends.warnOfALoneTrial();
    if (!guessing) {
      return trials;
    }
    List<ReportedTrial> result = new ArrayList<>(trials);
    ends.byTheClock().stream().forEach(i -> result.set(i, cutAt(trials.get(i), end(i))));
    return result;
  }

  /** In the unit that the name states, or else the one that comes nearest to the longest trial. */
  private double[] inSeconds(Sheet.Field field, double[] values) {
    double[] lengths = firstRows.stream().mapToDouble(row -> values[row]).toArray();
    double ratio =
        DoubleStream.of(lengths).filter(length -> length > 0).max().orElse(1)
            / IntStream.range(0, trials.size()).mapToDouble(i -> end(i) - onset(i)).max().orElse(1);
    double frames =
        rows.isGiven(Setting.FRAME_RATE) || rows.options().text(Setting.TIME_UNIT).equals("frames")
            ? Units.frameRate(rows)
            : 1;
    double unit =
        Units.stated(rows, field)
            .orElseGet(
                () ->
                    DoubleStream.concat(DoubleStream.of(UNITS_A_SECOND), DoubleStream.of(frames))
                        .boxed()
                        .min(Comparator.comparingDouble(each -> Math.abs(Math.log(ratio / each))))
                        .orElseThrow());
    return DoubleStream.of(lengths).map(length -> length / unit).toArray();
  }

  private List<ReportedTrial> cut(double[] lengths) {
    boolean oneClock =
        share(i -> onset(i) >= lengths[i] / 2) >= 0.5
            && share(i -> end(i) > OVERRUN * lengths[i]) > 0;
    List<ReportedTrial> result = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      ReportedTrial trial = trials.get(i);
      // On one clock a trial begins with its first period, unless trials plainly follow on.
      boolean followsOn = Math.abs(Math.IEEEremainder(end(i), lengths[i])) <= NEAR_S;
      double limit = lengths[i] + (!oneClock ? 0 : followsOn ? end(i) - lengths[i] : onset(i));
      result.add(lengths[i] > 0 && end(i) >= limit - NEAR_S ? cutAt(trial, limit) : trial);
    }
    return result;
  }

  private static ReportedTrial cutAt(ReportedTrial trial, double limit) {
    List<Period> periods = new ArrayList<>(trial.periods());
    int last = TrialEnds.lastOfSomeLength(periods);
    for (int i = 0; i < periods.size(); i++) {
      Period period = periods.get(i);
      if (period.endS() >= limit - (i == last ? NEAR_S : EXACT_S)) {
        periods.set(
            i,
            new Period(period.state(), period.onsetS(), period.endS(), period.endContrast(), true));
      }
    }
    return trial.withPeriods(periods);
  }

  private boolean reaches(int trial, double length) {
    return Math.abs(end(trial) - length) <= NEAR_S;
  }

  private double onset(int trial) {
    return trials.get(trial).periods().get(0).onsetS();
  }

  private double end(int trial) {
    List<Period> periods = trials.get(trial).periods();
    return periods.get(periods.size() - 1).endS();
  }

  private double share(IntPredicate ofTrial) {
    return IntStream.range(0, trials.size()).filter(ofTrial).count() / (double) trials.size();
  }

  private double[] all(double length) {
    return DoubleStream.generate(() -> length).limit(trials.size()).toArray();
  }
}
