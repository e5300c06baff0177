package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.NumberReader;

/** A row for each report, or for each sample: a state holds until a row gives another. */
public final class ReportRows {
  private static final Pattern SAMPLE_RATE =
      Pattern.compile("(?im)^.*sampl.*?(?<![\\d.,])(\\d+(?:[.,]\\d+)?) *hz");

  private final Rows rows;
  private final StateCodes codes;
  private final boolean sampled;
  private final double[] times;
  private final double[] contrasts;
  private final Repeats repeats;
  private final boolean tracking;
  private final boolean namesBreakthroughs;

  /** Whether a state at the first sample began before it. A trial of tCFS begins with its state. */
  private final boolean beginsUnseen;

  private ReportRows(CodedRows table, boolean sampled, double[] times) {
    rows = table.rows();
    codes = table.codes();
    this.sampled = sampled;
    this.times = times;
    contrasts = Units.contrasts(rows);
    repeats = new Repeats(rows, true);
    tracking = codes.areOfTarget() && !sampled;
    beginsUnseen = sampled && !(codes.areOfTarget() && rows.trackContrast());
    namesBreakthroughs = codes.targets().stream().anyMatch(States.BREAKTHROUGH::equalsIgnoreCase);
  }

  /**
   * @param counted whether the rows are samples that have no times
   */
  public static List<ReportedTrial> read(CodedRows table, Shape shape, boolean counted) {
    Rows rows = table.rows();
    boolean sampled = shape != Shape.REPORTS;
    double rate = counted ? sampleRate(rows) : Double.NaN;
    boolean summed = !counted && !rows.has(Role.TIME) && rows.has(Role.DURATION);
    Role clock = summed ? Role.DURATION : Role.TIME;
    double[] times =
        counted
            ? IntStream.range(0, rows.sheet().rows()).asDoubleStream().toArray()
            : rows.numbers(rows.require(clock));
    if (summed) {
      addUp(times, table.keys());
    }
    ReportRows reader = new ReportRows(table, sampled, times);
    List<ReportedTrial> trials = new ArrayList<>();
    for (EventTrials.Events events : EventTrials.of(table, times)) {
      rows.log().stopIfCancelled();
      List<Period> periods = reader.periods(events);
      if (!periods.isEmpty()) {
        ReportedTrial trial = table.keys().trial(events.first(), periods);
        trials.add(
            shape == Shape.PRESENTATIONS
                ? trial.withPresentations(reader.percepts(events))
                : trial);
        table.trace().add(table, events, times, periods);
      }
    }
    reader.repeats.warn();
    return counted ? Units.scale(trials, rate) : Units.toSeconds(trials, rows, rows.require(clock));
  }

  /** Turns the interval before each row into its time. A trial's first row may have none. */
  private static void addUp(double[] intervals, TrialKeys keys) {
    double time = 0;
    for (int row = 0; row < intervals.length; row++) {
      time = keys.continues(row) ? time : 0;
      boolean known = !Double.isNaN(intervals[row]);
      time += known ? intervals[row] : 0;
      intervals[row] = known || !keys.continues(row) ? time : Double.NaN;
    }
  }

  private List<Period> periods(EventTrials.Events events) {
    int first = events.first();
    Timeline timeline = new Timeline(Double.isNaN(events.start()) ? times[first] : events.start());
    if (tracking) {
      beginTracking(timeline, events);
    }
    double last = times[first];
    for (int row : events.rows()) {
      String state = codes.at(row).state();
      last = times[row];
      if (sampled && timeline.state().isEmpty() && !States.isClear(state)) {
        rows.leaveOut("before a trial's first report", row);
      } else if (beginsUnseen && row == first) {
        timeline.beginDuring(last, state);
      } else if (sampled || !state.equals(timeline.state())) {
        timeline.change(last, state, contrasts[row]);
      } else if (repeats.merges(state, row)) {
        rows.leaveOut("with the state of the row before", row);
      } else {
        timeline.begin(last, state, contrasts[row]);
      }
    }
    if (Double.isNaN(events.end())) {
      return tracking ? timeline.whole() : timeline.cutAt(last);
    }
    return timeline.cutAt(events.end());
  }

  /** A row between the answers that was left out is a presentation with none. */
  private List<String> percepts(EventTrials.Events events) {
    return IntStream.rangeClosed(events.first(), events.rows()[events.rows().length - 1])
        .filter(row -> !Double.isNaN(times[row]))
        .mapToObj(row -> codes.at(row).state())
        .toList();
  }

  /** The first report of tCFS ends a period, which began with the trial. */
  private void beginTracking(Timeline timeline, EventTrials.Events events) {
    boolean vanishes = codes.at(events.first()).state().equals(States.SUPPRESSION);
    double first = times[events.first()];
    if (first == events.start() || !vanishes && !namesBreakthroughs) {
      return;
    }
    String before = vanishes ? States.DOMINANCE : States.SUPPRESSION;
    if (Double.isNaN(events.start())) {
      rows.log()
          .guess("The times do not say when a trial starts, so its first period is marked as cut.");
      timeline.beginDuring(first, before);
    } else {
      rows.log().guess("A trial's first period runs from its start to its first report.");
      timeline.change(events.start(), before, Double.NaN);
    }
  }

  /** The samples a second of a table with no times. */
  public static double sampleRate(Rows rows) {
    Matcher stated = SAMPLE_RATE.matcher(rows.sheet().origin().title());
    if (!rows.options().text(Setting.FRAME_RATE).isEmpty()) {
      return rows.options().number(Setting.FRAME_RATE, Double.NaN);
    }
    double rate = stated.find() ? NumberReader.plain(stated.group(1).replace(',', '.')) : 0;
    if (rate == 0) {
      throw new BadInputException(
          "",
          "The samples have no times. The columns are: " + rows.sheet().listNames() + ".",
          Message.format(
              "Give the samples a second with %s, or their times with %s.",
              Flags.of(Setting.FRAME_RATE), Flags.column(Role.TIME)));
    }
    String text = Numbers.forFile(rate);
    rows.log()
        .guess(
            Setting.FRAME_RATE,
            text,
            "There are " + text + " samples a second, as the text above the table says.");
    return rate;
  }
}
