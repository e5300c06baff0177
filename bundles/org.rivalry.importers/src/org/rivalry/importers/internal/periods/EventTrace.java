package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Keeps where in time the rows of the first trials stand, so that a user can check the periods
 * against them.
 */
public final class EventTrace {
  private static final int MOST_TRIALS = 4;
  private static final int MOST_EVENTS = 400;

  /** Rows of one code that come this close together are samples of one press. */
  private static final double SAME_PRESS_S = 0.11;

  /**
   * @param end that of the trial's last period, in the unit of the other times
   */
  private record Trial(
      int[] rows, IntToDoubleFunction from, IntToDoubleFunction length, double end) {}

  private final List<Trial> trials = new ArrayList<>();

  /**
   * Notes the next trial, in the file's unit of time.
   *
   * @param from the time from the trial's start of the row at a place in the array
   * @param length how long that row lasts, or NaN
   */
  void add(int[] rows, IntToDoubleFunction from, IntToDoubleFunction length, List<Period> periods) {
    if (trials.size() < MOST_TRIALS) {
      trials.add(new Trial(rows, from, length, periods.get(periods.size() - 1).endS()));
    }
  }

  /**
   * Notes the next trial of a table whose rows are moments. Releases that make no period are shown
   * too.
   */
  void add(CodedRows table, EventTrials.Events events, double[] times, List<Period> periods) {
    if (trials.size() < MOST_TRIALS) {
      int first = events.first();
      int last = events.rows()[events.rows().length - 1];
      while (last + 1 < times.length
          && table.keys().continues(last + 1)
          && table.codes().at(last + 1).kind() == Meaning.Kind.NO_NEWS) {
        last++;
      }
      int[] rows = IntStream.rangeClosed(first, last).toArray();
      double origin = Double.isNaN(events.start()) ? times[first] : events.start();
      double[] lengths =
          table.rows().has(Role.TIME) ? Units.lengths(table.rows()) : table.rows().noNumbers();
      add(rows, i -> times[first + i] - origin, i -> lengths[first + i], periods);
    }
  }

  /**
   * @param read the trials that were noted, now in seconds
   */
  public List<List<Preview.Event>> events(Rows rows, List<ReportedTrial> read) {
    List<List<Preview.Event>> all = new ArrayList<>();
    for (Trial trial : trials) {
      List<Period> periods = read.get(all.size()).periods();
      all.add(events(rows, trial, periods.get(periods.size() - 1).endS() / trial.end()));
    }
    return all;
  }

  private static List<Preview.Event> events(Rows rows, Trial trial, double scale) {
    List<Preview.Event> events = new ArrayList<>();
    List<Sheet.Field> states = rows.fields(Role.STATE);
    List<Sheet.Field> labels =
        Stream.concat(states.stream(), rows.fields(Role.ACTION).stream()).toList();
    for (int i = 0; i < trial.rows().length && events.size() < MOST_EVENTS; i++) {
      int row = trial.rows()[i];
      String code =
          states.size() > 1
              ? states.stream()
                  .filter(button -> CellText.isTrue(CellText.fold(button.cell(row))))
                  .map(Sheet.Field::name)
                  .collect(Collectors.joining("+"))
              : labels.stream()
                  .map(field -> CellText.abridge(field.cell(row)))
                  .collect(Collectors.joining(" "));
      double from = scale * trial.from().applyAsDouble(i);
      double length = scale * trial.length().applyAsDouble(i);
      double to = length > 0 ? from + length : from;
      int last = events.size() - 1;
      if (last >= 0
          && events.get(last).code().equals(code)
          && !(length > 0)
          && from - events.get(last).toS() < SAME_PRESS_S) {
        events.set(last, new Preview.Event(code, events.get(last).fromS(), to));
      } else if (Double.isFinite(from) && (states.size() < 2 || !code.isEmpty())) {
        events.add(new Preview.Event(code, from, to));
      }
    }
    return events;
  }
}
