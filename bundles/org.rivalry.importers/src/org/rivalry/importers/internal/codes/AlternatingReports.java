package org.rivalry.importers.internal.codes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.States;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;

/** Reports that say only that the percept changed, as one key pressed at each change does. */
public final class AlternatingReports {
  private static final String ODD = "odd";
  private static final String EVEN = "even";

  private AlternatingReports() {}

  /** The options that read them as two percepts. */
  public static List<KeyRef> asRivalry() {
    return List.of(Flags.state(ODD, "first"), Flags.state(EVEN, "second"));
  }

  /**
   * The options that read them as tCFS. Such a trial starts with the target seen: in its first
   * period, and until its first report.
   *
   * @param periods whether the rows are periods, and not the reports that end them
   */
  public static List<KeyRef> asTracking(boolean periods) {
    return List.of(
        Flags.state(ODD, tracked(true, periods)), Flags.state(EVEN, tracked(false, periods)));
  }

  /** Whether the options name the states of odd and even reports. */
  public static boolean isTold(Rows rows) {
    return CodeWords.given(rows.options(), ODD).isPresent();
  }

  /** Whether all reports have one code, which names no state of a target. */
  public static boolean isOneKey(StateCodes codes) {
    Set<String> states = codes.states();
    return states.size() == 1 && !codes.areOfTarget() && !states.contains(States.MIXED);
  }

  /** Offers the two codes to the preview, as not yet settled. */
  public static void showUnsettled(Rows rows) {
    Stream.of(ODD, EVEN).forEach(code -> rows.log().showState(code, ""));
  }

  /** Gives the reports of each trial the states of odd and even in turn. */
  public static StateCodes of(Rows rows, TrialKeys keys, StateCodes codes, boolean periods) {
    Map<String, String> targets = new LinkedHashMap<>();
    for (String code : List.of(ODD, EVEN)) {
      String usual = rows.trackContrast() ? tracked(code.equals(ODD), periods) : code;
      targets.put(code, CodeWords.given(rows.options(), code).orElse(usual));
    }
    List<Meaning> inTurn = targets.values().stream().map(Meaning::parse).toList();
    double[] times = rows.numbers(Role.TIME);
    Meaning[] meanings = new Meaning[times.length];
    int count = 0;
    for (int row = 0; row < times.length; row++) {
      Meaning meaning = codes.at(row);
      if (!keys.continues(row) || times[row] < times[row - 1] || meaning.isMark()) {
        count = 0;
      }
      meanings[row] = meaning.isReport() ? inTurn.get(count++ % 2) : meaning;
    }
    return new StateCodes(
        meanings, targets, codes.column(), () -> announce(rows, targets, periods));
  }

  private static void announce(Rows rows, Map<String, String> targets, boolean periods) {
    rows.log()
        .guess(
            "No code tells the reports apart, so they are taken to alternate within each trial.");
    CodeNames.announce(rows, targets);
    if (!isTold(rows) && !rows.trackContrast() && !rows.options().facts().has(Facts.PARADIGM)) {
      rows.log()
          .warn(
              Message.format(
                  "One key marks every switch, so the percepts are called odd and even. If this is tCFS, give %s. Otherwise name them, as with %s.",
                  Message.keys(asTracking(periods)), Message.keys(asRivalry())));
    }
  }

  private static String tracked(boolean odd, boolean periods) {
    return odd == periods ? States.DOMINANCE : States.SUPPRESSION;
  }
}
