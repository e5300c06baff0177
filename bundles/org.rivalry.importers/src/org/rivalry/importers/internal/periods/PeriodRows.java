package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.data.statistics.Summary;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each period, with its duration or its end. */
public final class PeriodRows {
  /** Logged times are off by a frame or two, which is this share of a short period. */
  private static final double SLACK = 0.05;

  private final CodedRows table;
  private final Rows rows;
  private final StateCodes codes;
  private final Sheet.Field measure;
  private final double[] onsets;
  private final double[] durations;
  private final double[] ends;
  private final double slack;

  private PeriodRows(CodedRows table, boolean timedAtEnd) {
    this.table = table;
    rows = table.rows();
    codes = table.codes();
    boolean byEnd = rows.has(Role.END) && !rows.has(Role.DURATION);
    measure = rows.require(byEnd ? Role.TIME : Role.DURATION);
    onsets = Units.inUnitOf(measure, rows, Role.TIME);
    ends = byEnd ? Units.inUnitOf(measure, rows, Role.END) : rows.noNumbers();
    durations = rows.numbers(Role.DURATION);
    if (byEnd) {
      Arrays.setAll(durations, row -> ends[row] - onsets[row]);
    } else if (timedAtEnd) {
      Arrays.setAll(onsets, row -> onsets[row] - durations[row]);
    }
    slack = slack(durations);
  }

  /**
   * @param timedAtEnd whether a row's time is that at which its period ended
   */
  public static List<ReportedTrial> read(CodedRows table, boolean timedAtEnd) {
    return new PeriodRows(table, timedAtEnd).read(table.keys());
  }

  private static double slack(double[] durations) {
    double[] first = Arrays.stream(durations).filter(d -> d > 0).limit(10_000).sorted().toArray();
    return SLACK * Summary.median(first);
  }

  private List<ReportedTrial> read(TrialKeys keys) {
    int[] stated = IntStream.range(0, durations.length).filter(this::isPeriod).toArray();
    ImpossibleRows.leaveOutNegative(
        rows, IntStream.of(stated).filter(row -> durations[row] < 0).toArray(), "period");
    List<int[]> groups =
        splitAtMarks(
            group(keys, IntStream.of(stated).filter(row -> durations[row] >= 0).toArray()));
    boolean timed = rows.has(Role.TIME) && onsetsAgree(groups);
    double[] contrasts = Units.contrasts(rows);

    Repeats repeats = new Repeats(rows, rows.statesAre(ColumnNames.KEYS) && timed);
    if (!timed) {
      Arrays.fill(onsets, Double.NaN);
      Arrays.fill(ends, Double.NaN);
    }
    boolean[] cuts = new PeriodEnds(table, onsets, durations, slack).cuts(groups);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int[] group : groups) {
      trials.add(keys.trial(group[0], periods(group, contrasts, cuts, repeats)));
    }
    repeats.warn();
    return Units.toSeconds(trials, rows, measure);
  }

  private List<Period> periods(int[] group, double[] contrasts, boolean[] cuts, Repeats repeats) {
    List<Period> periods = new ArrayList<>(group.length);
    double origin = isFarFromZero(group) ? onsets[group[0]] : 0;
    double end = 0;
    int before = -1;
    double[] starts = new double[group.length];
    for (int i = 0; i < group.length; i++) {
      int row = group[i];
      double onset = Double.isNaN(onsets[row]) ? end : onsets[row] - origin;
      starts[i] = onset;
      String state = codes.at(row).state();
      boolean cut = cuts[row];
      boolean again =
          before >= 0
              && codes.at(before).state().equals(state)
              && adjoins(before, row, onset - end);
      end = Double.isNaN(ends[row]) ? onset + durations[row] : ends[row] - origin;
      if (again && repeats.merges(state, row)) {
        Period begun = periods.remove(periods.size() - 1);
        onset = begun.onsetS();
        cut |= begun.cut();
      }
      periods.add(new Period(state, onset, Math.max(onset, end), contrasts[row], cut));
      before = row;
    }
    table.trace().add(group, i -> starts[i], i -> durations[group[i]], periods);
    return periods;
  }

  /** With no onsets, a row that was left out may have stood between the two. */
  private boolean adjoins(int before, int row, double gap) {
    IntUnaryOperator line = rows.sheet().line();
    return Double.isNaN(onsets[row])
        ? line.applyAsInt(row) - line.applyAsInt(before) <= 1
        : gap <= slack;
  }

  private List<int[]> splitAtMarks(List<int[]> groups) {
    int[] marksAbove = new int[durations.length];
    for (int row = 1; row < marksAbove.length; row++) {
      marksAbove[row] = marksAbove[row - 1] + (codes.at(row - 1).isMark() ? 1 : 0);
    }
    return groups.stream()
        .flatMap(group -> split(group, (a, b) -> marksAbove[a] != marksAbove[b]).stream())
        .toList();
  }

  private static List<int[]> split(int[] run, BiPredicate<Integer, Integer> between) {
    List<int[]> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= run.length; i++) {
      if (i == run.length || between.test(run[i - 1], run[i])) {
        parts.add(Arrays.copyOfRange(run, start, i));
        start = i;
      }
    }
    return parts;
  }

  private boolean isPeriod(int row) {
    Meaning meaning = codes.at(row);
    if (meaning.state().isEmpty()) {
      rows.leaveOut(
          meaning.kind() == Meaning.Kind.MISSING
              ? "with no state"
              : "with a code that is no percept",
          row);
    } else if (Double.isNaN(durations[row])) {
      rows.leaveOut("with no duration", row);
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
                Message.format(
                    "Rows of one trial that stand apart are put together. If they are different trials, name more columns with %s.",
                    EventTrials.TRIAL_COLUMNS));
      }
      int[] group =
          runs.size() == 1 ? runs.get(0) : runs.stream().flatMapToInt(Arrays::stream).toArray();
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
    List<int[]> parts = split(run, (a, b) -> onsets[b] < onsets[a]);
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
              Message.format(
                  "Durations and onsets disagree: %s. The durations are used%s",
                  overlaps > 0
                      ? "%s of %s periods run into the next, first at %s"
                          .formatted(overlaps, steps, rows.sheet().place(first))
                      : "the onsets are far further apart than the periods last",
                  mostly
                      ? Message.format(
                          ", and '%s' is not. If that is right, give %s.",
                          rows.names(Role.TIME), Flags.column(Role.TIME, ""))
                      : Message.format(
                          ". If these are keys, of which two may be held at once, give %s.",
                          Flags.of(Setting.SHAPE, "keys"))));
    }
    return !mostly;
  }

  private boolean isFarFromZero(int[] group) {
    double longest = Arrays.stream(group).mapToDouble(row -> durations[row]).max().orElse(0);
    return !rows.isOurs() && onsets[group[0]] > EventTrials.FAR * longest;
  }
}
