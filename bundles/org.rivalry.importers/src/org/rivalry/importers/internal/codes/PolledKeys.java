package org.rivalry.importers.internal.codes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.data.statistics.Summary;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;

/**
 * Checks for a log that gains a row at each frame while a key is down, and none while no key is, as
 * a loop around Psychtoolbox's KbCheck writes it.
 */
public final class PolledKeys {
  private static final int STEPS_LOOKED_AT = 5000;

  /** So many usual steps with no row are a release, and no dropped frame. */
  private static final int PAUSE = 5;

  private static final int SHORTEST_MEAN_PRESS = 3;

  /** Rows of one code that follow each other closely. */
  private record Burst(int first, int last, Meaning key) {}

  private final TrialKeys keys;
  private final StateCodes codes;
  private final double[] times;
  private final double pause;

  private PolledKeys(Rows rows, TrialKeys keys, StateCodes codes) {
    this.keys = keys;
    this.codes = codes;
    times = rows.numbers(Role.TIME);
    pause =
        PAUSE
            * Summary.median(
                IntStream.range(1, Math.min(times.length, STEPS_LOOKED_AT))
                    .mapToDouble(row -> times[row] - times[row - 1])
                    .filter(step -> step > 0)
                    .sorted()
                    .toArray());
  }

  /** Each burst of rows as a press and its release, if the log is of this kind. */
  public static Optional<StateCodes> of(Rows rows, TrialKeys keys, StateCodes codes) {
    if (!rows.has(Role.TIME)
        || rows.last()
        || rows.isOurs()
        || List.of("samples", "presentations").contains(rows.options().text(Setting.SHAPE))
        || codes.hasKeys()) {
      return Optional.empty();
    }
    PolledKeys log = new PolledKeys(rows, keys, codes);
    List<Burst> bursts = log.bursts();
    long paused = bursts.stream().filter(burst -> log.pausesAfter(burst.last())).count();
    if (paused < 2
        || 2 * paused < bursts.size()
        || SHORTEST_MEAN_PRESS * bursts.size() > log.times.length) {
      return Optional.empty();
    }
    rows.log()
        .guess(
            Message.format(
                "Rows come in bursts, so each burst is one press of a key. If they are samples, give %s.",
                Flags.of(Setting.SHAPE, "samples")));
    return Optional.of(codes.with(log.asPresses(bursts)));
  }

  /** None if a report stands alone, since it would have no release. */
  private List<Burst> bursts() {
    List<Burst> bursts = new ArrayList<>();
    int first = 0;
    for (int row = 0; row < times.length; row++) {
      Meaning key = codes.at(row);
      if (!key.isReport()) {
        first = row + 1;
      } else if (!goesOn(row) || pausesAfter(row) || !codes.at(row + 1).equals(key)) {
        if (first == row && goesOn(row)) {
          return List.of();
        }
        bursts.add(new Burst(first, row, key));
        first = row + 1;
      }
    }
    return bursts;
  }

  private Meaning[] asPresses(List<Burst> bursts) {
    Meaning[] meanings = new Meaning[times.length];
    Arrays.setAll(meanings, codes::at);
    for (Burst burst : bursts) {
      Arrays.fill(meanings, burst.first(), burst.last() + 1, Meaning.NO_NEWS);
      meanings[burst.first()] = new Meaning(Meaning.Kind.PRESS, burst.key().state());
      // A trial's last key may have been down until its end.
      if (pausesAfter(burst.last())
          || goesOn(burst.last()) && !codes.at(burst.last() + 1).isMark()) {
        meanings[burst.last()] = new Meaning(Meaning.Kind.RELEASE, burst.key().state());
      }
    }
    return meanings;
  }

  private boolean goesOn(int row) {
    return row + 1 < times.length && keys.continues(row + 1) && times[row + 1] >= times[row];
  }

  private boolean pausesAfter(int row) {
    return goesOn(row) && times[row + 1] - times[row] > pause;
  }
}
