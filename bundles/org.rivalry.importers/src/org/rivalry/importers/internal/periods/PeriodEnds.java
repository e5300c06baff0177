package org.rivalry.importers.internal.periods;

import java.util.List;
import org.rivalry.importers.internal.codes.Meaning;

/** Finds the rows of a table of periods that the end of their trial cut short. */
final class PeriodEnds {
  private static final int FEWEST_PERIODS = 3;

  private final CodedRows table;
  private final double[] onsets;
  private final double[] durations;
  private final double slack;

  PeriodEnds(CodedRows table, double[] onsets, double[] durations, double slack) {
    this.table = table;
    this.onsets = onsets;
    this.durations = durations;
    this.slack = slack;
  }

  /**
   * @param trials the rows of each trial's periods, in the order of time
   */
  boolean[] cuts(List<int[]> trials) {
    boolean[] cuts = table.rows().cuts();
    if (table.rows().isOurs()) {
      return cuts;
    }
    List<int[]> whole = trials.stream().filter(trial -> trial.length >= FEWEST_PERIODS).toList();
    long followed = whole.stream().filter(trial -> last(trial) + 1 < onsets.length).count();
    // Then the durations were worked out from the onsets, with no regard to the trials.
    boolean runOn = 2 * whole.stream().filter(this::endsWithTheNextTrial).count() > followed;
    if (runOn) {
      table
          .rows()
          .log()
          .guess(
              "A trial's last duration runs to the next trial's first row, so that period is cut.");
    }
    for (int[] trial : trials) {
      cuts[last(trial)] |= runOn || endsAtAMark(last(trial)) || endsWithItsStimulus(trial);
    }
    return cuts;
  }

  private boolean endsWithTheNextTrial(int[] trial) {
    int next = last(trial) + 1;
    return next < onsets.length
        && !table.keys().continues(next)
        && Math.abs(end(next - 1) - onsets[next]) <= slack / 10;
  }

  private boolean endsAtAMark(int row) {
    int next = row + 1;
    return next < onsets.length
        && table.keys().continues(next)
        && table.codes().at(next).kind() == Meaning.Kind.END
        && !(end(row) < onsets[next] - slack);
  }

  private boolean endsWithItsStimulus(int[] trial) {
    int before = trial[0] - 1;
    return before >= 0
        && table.codes().at(before).kind() == Meaning.Kind.START
        && end(before) > onsets[last(trial)] + slack
        && end(last(trial)) >= end(before) - slack;
  }

  private double end(int row) {
    return onsets[row] + durations[row];
  }

  private static int last(int[] trial) {
    return trial[trial.length - 1];
  }
}
