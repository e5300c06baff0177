package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.data.statistics.Summary;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each period, with its duration or its end. */
final class PeriodRows {
  /** Logged times are off by a frame or two, which is this share of a short period. */
  private static final double SLACK = 0.05;

  private final Rows rows;
  private final StateCodes codes;
  private final Sheet.Field measure;
  private final double[] onsets;
  private final double[] durations;
  private final double[] ends;
  private final double slack;

  private PeriodRows(Rows rows, StateCodes codes) {
    this.rows = rows;
    this.codes = codes;
    boolean byEnd = rows.has(Role.END) && !rows.has(Role.DURATION);
    measure = rows.require(byEnd ? Role.TIME : Role.DURATION);
    onsets = inUnitOf(measure, rows, Role.TIME);
    ends = byEnd ? inUnitOf(measure, rows, Role.END) : rows.noNumbers();
    durations = rows.numbers(Role.DURATION);
    if (byEnd) {
      Arrays.setAll(durations, row -> ends[row] - onsets[row]);
    }
    slack = slack(durations);
  }

  static List<ReportedTrial> read(Rows rows, StateCodes codes, SourceFile file) {
    return new PeriodRows(rows, codes).read(new TrialKeys(rows, file, false));
  }

  /** Whether each duration is the interval before its row, and so says nothing new. Warns if so. */
  static boolean durationsLookBack(Rows rows) {
    if (!rows.has(Role.TIME) || !rows.has(Role.DURATION)) {
      return false;
    }
    double[] onsets = inUnitOf(rows.require(Role.DURATION), rows, Role.TIME);
    double[] durations = rows.numbers(Role.DURATION);
    double slack = slack(durations);
    int steps = 0;
    int before = 0;
    int after = 0;
    for (int row = 1; row < onsets.length; row++) {
      double gap = onsets[row] - onsets[row - 1];
      steps += gap > 0 ? 1 : 0;
      before += Math.abs(gap - durations[row]) <= slack ? 1 : 0;
      after += Math.abs(gap - durations[row - 1]) <= slack ? 1 : 0;
    }
    if (before <= after || before < 0.8 * steps || steps < 2) {
      return false;
    }
    boolean trusted = rows.isGiven(Role.DURATION);
    rows.log()
        .warn(
            "Durations and onsets disagree: each duration is the interval before its row. "
                + (trusted
                    ? "The durations are used as told; --column duration= uses the onsets."
                    : "The onsets are used; if a row is written when its state ends, give --shape periods."));
    return !trusted;
  }

  /** A role's times in the unit of another column, where both state theirs. */
  static double[] inUnitOf(Sheet.Field measure, Rows rows, Role role) {
    double[] times = rows.numbers(role);
    OptionalDouble own =
        rows.field(role).map(field -> Units.stated(rows, field)).orElse(OptionalDouble.empty());
    OptionalDouble wanted = Units.stated(rows, measure);
    if (own.isPresent() && wanted.isPresent() && !own.equals(wanted)) {
      Arrays.setAll(times, row -> times[row] / own.getAsDouble() * wanted.getAsDouble());
    }
    return times;
  }

  private static double slack(double[] durations) {
    double[] first = Arrays.stream(durations).filter(d -> d > 0).limit(10_000).sorted().toArray();
    return SLACK * Summary.median(first);
  }

  private List<ReportedTrial> read(TrialKeys keys) {
    List<int[]> groups =
        group(keys, IntStream.range(0, durations.length).filter(this::isPeriod).toArray());
    boolean timed = rows.has(Role.TIME) && onsetsAgree(groups);
    double[] contrasts = Units.contrasts(rows);
    boolean[] cuts = rows.cuts();
    Repeats repeats = new Repeats(rows);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int[] group : groups) {
      List<Period> periods = new ArrayList<>(group.length);
      double origin = timed && isFarFromZero(group) ? onsets[group[0]] : 0;
      double end = 0;
      for (int row : group) {
        double onset = timed && !Double.isNaN(onsets[row]) ? onsets[row] - origin : end;
        String state = codes.at(row).state();
        if (!periods.isEmpty()
            && periods.get(periods.size() - 1).state().equals(state)
            && onset - end <= slack) {
          repeats.add(state, row);
        }
        end = timed && !Double.isNaN(ends[row]) ? ends[row] - origin : onset + durations[row];
        periods.add(new Period(state, onset, end, contrasts[row], cuts[row]));
      }
      trials.add(keys.trial(group[0], periods));
    }
    repeats.warn("Each stays a period of its own.");
    return Units.toSeconds(trials, rows, measure);
  }

  private boolean isPeriod(int row) {
    StateCodes.Meaning meaning = codes.at(row);
    if (meaning.state().isEmpty()) {
      rows.leaveOut(
          meaning.kind() == StateCodes.Kind.MISSING
              ? "with no state"
              : "with a code that is no percept",
          row);
    } else if (Double.isNaN(durations[row])) {
      rows.leaveOut("with no duration", row);
    } else if (durations[row] < 0) {
      throw new BadInputException(
          rows.sheet().place(row),
          "The period ends before it begins.",
          "Correct or remove the row.");
    } else {
      return true;
    }
    return false;
  }

  /** Rows may be sorted in any way, since each has its own duration. */
  private List<int[]> group(TrialKeys keys, int[] used) {
    if (!keys.namesTrials()) {
      return keys.runs(used).stream().flatMap(run -> splitAtRestarts(run).stream()).toList();
    }
    Map<List<Object>, List<int[]>> byTrial = new LinkedHashMap<>();
    for (int[] run : keys.runs(used)) {
      byTrial.computeIfAbsent(keys.identity(run[0]), first -> new ArrayList<>()).add(run);
    }
    List<int[]> groups = new ArrayList<>();
    for (List<int[]> runs : byTrial.values()) {
      if (runs.size() > 1) {
        rows.log()
            .guess(
                "Rows of one trial that stand apart are put together. If they are different trials, name more columns with --column trial=NAME,NAME.");
      }
      int[] group = runs.stream().flatMapToInt(Arrays::stream).toArray();
      boolean sorted =
          IntStream.range(1, group.length).noneMatch(i -> onsets[group[i]] < onsets[group[i - 1]]);
      groups.add(
          sorted || Arrays.stream(group).anyMatch(row -> Double.isNaN(onsets[row]))
              ? group
              : Arrays.stream(group)
                  .boxed()
                  .sorted(Comparator.comparingDouble(row -> onsets[row]))
                  .mapToInt(row -> row)
                  .toArray());
    }
    return groups;
  }

  private List<int[]> splitAtRestarts(int[] run) {
    List<int[]> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= run.length; i++) {
      if (i == run.length || onsets[run[i]] < onsets[run[i - 1]]) {
        parts.add(Arrays.copyOfRange(run, start, i));
        start = i;
      }
    }
    if (parts.size() > 1) {
      rows.log().guess(EventTrials.RESTARTS);
    }
    return parts;
  }

  /** A gap may be a time with no report, but periods cannot overlap. Warns if they do. */
  private boolean onsetsAgree(List<int[]> groups) {
    int steps = 0;
    int overlaps = 0;
    int farApart = 0;
    int first = -1;
    for (int[] group : groups) {
      for (int i = 1; i < group.length; i++) {
        double gap = onsets[group[i]] - onsets[group[i - 1]] - durations[group[i - 1]];
        steps++;
        farApart += gap > 10 * durations[group[i - 1]] ? 1 : 0;
        if (gap < -slack) {
          overlaps++;
          first = first < 0 ? group[i - 1] : first;
        }
      }
    }
    boolean mostly = 2 * (overlaps + farApart) > steps;
    if (overlaps > 0 || mostly) {
      rows.log()
          .warn(
              "Durations and onsets disagree: %s. The durations are used%s."
                  .formatted(
                      overlaps > 0
                          ? "%s of %s periods run into the next, first at %s"
                              .formatted(overlaps, steps, rows.sheet().place(first))
                          : "the onsets are far further apart than the periods last",
                      mostly ? ", and '" + rows.require(Role.TIME).name() + "' is not" : ""));
    }
    return !mostly;
  }

  private boolean isFarFromZero(int[] group) {
    double longest = Arrays.stream(group).mapToDouble(row -> durations[row]).max().orElse(0);
    return !rows.isOurs() && onsets[group[0]] > EventTrials.FAR * longest;
  }
}
