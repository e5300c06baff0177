package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.data.statistics.Summary;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.HeldKeys;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.Sheet;

/** Keys that are held: a row for each press and release, or for each press with its length. */
public final class KeyRows {
  private static final String STRAY_RELEASE = "with the release of a key that is not down";

  /** Keys are held for about as long as lies between presses; units differ a thousandfold. */
  private static final double LONGEST_HOLD = 30;

  private static final double SHORTEST_HOLD = 0.005;

  private record Stroke(double time, String key, boolean down, int row) {}

  private final Rows rows;
  private final StateCodes codes;
  private final double[] times;
  private final double[] releases;
  private final double[] contrasts;
  private final HeldKeys held;

  private KeyRows(CodedRows table) {
    rows = table.rows();
    codes = table.codes();
    Sheet.Field clock = rows.require(Role.TIME);
    times = rows.numbers(clock);
    boolean lengths = rows.has(Role.DURATION) && !rows.has(Role.END);
    releases =
        codes.hasKeys()
            ? rows.noNumbers()
            : Units.inUnitOf(clock, rows, lengths ? Role.DURATION : Role.END);
    if (lengths) {
      Arrays.setAll(releases, row -> times[row] + releases[row]);
    }
    ImpossibleRows.leaveOutNegative(
        rows, IntStream.range(0, times.length).filter(this::isImpossible).toArray(), "press");
    contrasts = Units.contrasts(rows);
    held = new HeldKeys(rows, codes.targets());
    held.announce();
  }

  public static List<ReportedTrial> read(CodedRows table) {
    Rows rows = table.rows();
    KeyRows reader = new KeyRows(table);
    TrialKeys keys = table.keys();
    List<ReportedTrial> trials = new ArrayList<>();
    List<EventTrials.Events> found = EventTrials.of(table, reader.times);
    reader.checkUnits(found);
    for (EventTrials.Events events : found) {
      rows.log().stopIfCancelled();
      List<Period> periods = reader.periods(events);
      if (!periods.isEmpty()) {
        trials.add(keys.trial(events.first(), periods));
        table.trace().add(table, events, reader.times, periods);
      }
    }
    return Units.toSeconds(trials, rows, rows.require(Role.TIME));
  }

  private boolean isImpossible(int row) {
    return releases[row] < times[row] && codes.at(row).isReport();
  }

  private void checkUnits(List<EventTrials.Events> found) {
    double held =
        median(IntStream.range(0, times.length).mapToDouble(row -> releases[row] - times[row]));
    double apart =
        median(
            found.stream()
                .map(EventTrials.Events::rows)
                .flatMapToDouble(
                    presses ->
                        IntStream.range(1, presses.length)
                            .mapToDouble(i -> times[presses[i]] - times[presses[i - 1]])));
    if (held > LONGEST_HOLD * apart || held < SHORTEST_HOLD * apart) {
      Role role = rows.has(Role.END) ? Role.END : Role.DURATION;
      throw new BadInputException(
          "column '" + rows.require(role).name() + "'",
          "Its unit seems not to be that of '"
              + rows.require(Role.TIME).name()
              + "': keys are held for about "
              + Numbers.forPeople(held, 2)
              + ", and pressed about "
              + Numbers.forPeople(apart, 2)
              + " apart.",
          Message.format(
              "End both names in their units, as in time_s and %s_ms, or do without the column by %s.",
              role.id(), Flags.column(role, "")));
    }
  }

  /** Of the values above zero; NaN if there are none. */
  private static double median(DoubleStream values) {
    return Summary.median(values.filter(value -> value > 0).sorted().toArray());
  }

  private List<Period> periods(EventTrials.Events events) {
    List<Stroke> strokes = strokes(events);
    Timeline timeline =
        new Timeline(Double.isNaN(events.start()) ? times[events.first()] : events.start());
    held.releaseAll();
    boolean begun = false;
    double last = times[events.first()];
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      last = stroke.time();
      if (held.set(stroke.key(), stroke.down())) {
        begun = true;
      } else if (stroke.down() || codes.at(stroke.row()).kind() == Meaning.Kind.RELEASE) {
        rows.leaveOut(
            stroke.down() ? "with the press of a key that is down" : STRAY_RELEASE, stroke.row());
      }
      // A release and a press at one moment leave no time between them.
      if (begun && (i == strokes.size() - 1 || strokes.get(i + 1).time() > last)) {
        timeline.change(last, held.state(), contrasts[stroke.row()]);
      }
    }
    return timeline.cutAt(Double.isNaN(events.end()) ? last : events.end());
  }

  private List<Stroke> strokes(EventTrials.Events events) {
    List<Stroke> strokes = new ArrayList<>();
    for (int row : events.rows()) {
      if (isImpossible(row)) {
        continue;
      }
      Meaning meaning = codes.at(row);
      strokes.add(
          new Stroke(times[row], meaning.state(), meaning.kind() != Meaning.Kind.RELEASE, row));
      if (!Double.isNaN(releases[row]) && !(releases[row] > events.end())) {
        strokes.add(new Stroke(releases[row], meaning.state(), false, row));
      }
    }
    strokes.sort(Comparator.comparingDouble(Stroke::time));
    return strokes;
  }
}
