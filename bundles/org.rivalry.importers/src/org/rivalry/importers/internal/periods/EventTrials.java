package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;

/** Parts rows that each mark a moment into trials. */
final class EventTrials {
  static final Message RESTARTS =
      Message.of(
          "A new trial begins wherever the time starts again.",
          Flags.changeWith(Flags.column(Role.TRIAL)));
  static final KeyRef TRIAL_COLUMNS = Flags.column(Role.TRIAL).placeholder("NAME,NAME");

  /** A first time that is this many periods from zero is on a clock that began long before. */
  static final double FAR = 100;

  /**
   * One trial's rows, in the order of time.
   *
   * @param first the row that names it
   * @param start its start on the file's clock, or NaN if the file does not tell
   * @param end the time of its end mark, or NaN
   */
  record Events(int first, int[] rows, double start, double end) {}

  private final Rows rows;
  private final StateCodes codes;
  private final TrialKeys keys;
  private final double[] times;
  private final double[] lengths;
  private final List<Events> found = new ArrayList<>();

  private EventTrials(Rows rows, StateCodes codes, TrialKeys keys, double[] times) {
    this.rows = rows;
    this.codes = codes;
    this.keys = keys;
    this.times = times;
    lengths = rows.has(Role.TIME) ? Units.lengths(rows) : rows.noNumbers();
  }

  static List<Events> of(CodedRows table, double[] times) {
    EventTrials trials = new EventTrials(table.rows(), table.codes(), table.keys(), times);
    int[] events = IntStream.range(0, times.length).filter(trials::isEvent).toArray();
    List<int[]> runs = table.keys().runs(ImpossibleRows.withoutStrayTimes(table, events, times));
    trials.checkRuns(runs);
    runs.forEach(trials::split);
    return trials.withStarts();
  }

  private boolean isEvent(int row) {
    Meaning.Kind kind = codes.at(row).kind();
    if (kind == Meaning.Kind.NO_NEWS) {
      return false;
    }
    if (kind == Meaning.Kind.IGNORED) {
      rows.leaveOut("with a code that is ignored", row);
      return false;
    }
    boolean hasState = kind != Meaning.Kind.MISSING;
    boolean hasTime = !Double.isNaN(times[row]);
    if (hasState && hasTime) {
      return true;
    }
    rows.leaveOut(hasState ? "with no time" : "with no state", row);
    if (hasState) {
      rows.log()
          .warn(
              Message.format(
                  "A report with no time is left out, so the period before it runs on. If that is right, give %s.",
                  Flags.DROP.value(rows.names(Role.TIME) + "=")));
    } else if (hasTime) {
      rows.log()
          .warn(
              Message.format(
                  "A row with no state is left out, so the period before it runs on. If it stands for no key, give %s; if for nothing, %s.",
                  Flags.state(CodeWords.NO_CODE, States.MIXED),
                  Flags.state(CodeWords.NO_CODE, "ignore")));
    }
    return false;
  }

  /** Durations come from neighbouring rows, so a trial's rows must stand together. */
  private void checkRuns(List<int[]> runs) {
    if (!keys.namesTrials()) {
      return;
    }
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < runs.size(); i++) {
      int row = runs.get(i)[0];
      int before = i == 0 ? row : runs.get(i - 1)[runs.get(i - 1).length - 1];
      boolean marked = codes.at(row).kind() == Meaning.Kind.START;
      if (i > 0 && keys.sameName(before, row) && times[row] >= times[before] && !marked) {
        throw new BadInputException(
            rows.sheet().place(row),
            "The " + keys.differingFactor(before, row) + " changes within a trial.",
            Message.format(
                "If a trial begins here, add its column to %s; if not, do without it.",
                TRIAL_COLUMNS));
      }
      if (!seen.add(keys.identity(row)) && !marked) {
        throw new BadInputException(
            rows.sheet().place(row),
            "This trial has rows further up, with other trials between.",
            Message.format(
                "Sort the rows by trial and time, or name every column that tells trials apart with %s.",
                TRIAL_COLUMNS));
      }
    }
  }

  private void split(int[] run) {
    boolean marksStarts =
        Arrays.stream(run).anyMatch(row -> codes.at(row).kind() == Meaning.Kind.START);
    IntStream.Builder open = IntStream.builder();
    double start = Double.NaN;
    double limit = Double.NaN;
    boolean inside = !marksStarts;
    int previous = run[0];
    for (int row : run) {
      Meaning.Kind kind = codes.at(row).kind();
      if (kind == Meaning.Kind.START || inside && restarts(previous, row)) {
        close(open, start, limit);
        open = IntStream.builder();
        start = kind == Meaning.Kind.START ? times[row] : Double.NaN;
        limit = start + spanOf(row);
        inside = true;
      }
      if (!inside || times[row] > limit && kind != Meaning.Kind.END) {
        rows.leaveOut("outside any trial", row);
      } else if (kind == Meaning.Kind.END) {
        close(open, start, times[row] > limit ? limit : times[row]);
        limit = Double.NaN;
        open = IntStream.builder();
        start = Double.NaN;
        inside = !marksStarts;
      } else if (kind != Meaning.Kind.START) {
        open.add(row);
      }
      previous = row;
    }
    close(open, start, limit);
  }

  /** How long a row lasts that holds the next two, as that of a stimulus does; otherwise NaN. */
  private double spanOf(int row) {
    boolean holds = row + 2 < times.length && times[row + 2] < times[row] + lengths[row];
    return holds && !(lengths[row + 1] > lengths[row] / 2) && codes.at(row).isMark()
        ? lengths[row]
        : Double.NaN;
  }

  private boolean restarts(int previous, int row) {
    if (times[row] >= times[previous] || codes.at(previous).kind() == Meaning.Kind.END) {
      return false;
    }
    if (keys.namesTrials()) {
      throw new BadInputException(
          rows.sheet().place(row),
          "The time goes back within a trial.",
          Message.format(
              "Sort the rows by time, or name every column that tells trials apart with %s. If these are lengths, name them with %s.",
              TRIAL_COLUMNS, Flags.column(Role.DURATION)));
    }
    rows.log().guess(RESTARTS);
    if (row + 1 < times.length && times[row + 1] >= times[previous]) {
      rows.log()
          .warn(
              Message.format(
                  "Where the time falls back for one row only, a trial may be split in two. Name the trials with %s, or leave out rows that have no true time with %s. Saying how many there were checks it: %s.",
                  Flags.column(Role.TRIAL), Flags.DROP, Flags.EXPECT.placeholder("trials=N")));
    }
    return true;
  }

  private void close(IntStream.Builder open, double start, double end) {
    int[] events = open.build().toArray();
    if (events.length > 0) {
      found.add(new Events(events[0], events, start, end));
    } else if (!Double.isNaN(start)) {
      rows.log().guess("A trial that has a start and no report is left out.");
    }
  }

  /** Trials with no start mark begin at zero, unless one clock runs through them all. */
  private List<Events> withStarts() {
    int followers = 0;
    int later = 0;
    for (int i = 1; i < found.size(); i++) {
      int[] before = found.get(i - 1).rows();
      if (keys.sameParticipant(before[0], found.get(i).first())) {
        followers++;
        later += times[found.get(i).first()] >= times[before[before.length - 1]] ? 1 : 0;
      }
    }
    boolean oneClock = 2 * later > followers;
    found.replaceAll(
        trial ->
            Double.isNaN(trial.start()) && (rows.isOurs() || !oneClock && isNearZero(trial.rows()))
                ? new Events(trial.first(), trial.rows(), 0, trial.end())
                : trial);
    return found;
  }

  private boolean isNearZero(int[] events) {
    double first = times[events[0]];
    double longest =
        IntStream.range(1, events.length)
            .mapToDouble(i -> times[events[i]] - times[events[i - 1]])
            .max()
            .orElse(first);
    return first >= 0 && first <= FAR * longest;
  }
}
