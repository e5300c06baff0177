package org.rivalry.data.source;

import java.util.List;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.ReportedTrial;

/**
 * One of the ways to read a file whose content does not settle which is meant.
 *
 * @param meaning what the rows would be, in a sentence
 * @param options those that were given, with those that choose this reading
 * @param flags the latter as they are typed on the command line
 * @param count its whole clear periods
 * @param meanS their mean duration
 * @param example its first trials, for a picture
 */
public record RivalReading(
    String meaning,
    DataOptions options,
    String flags,
    int count,
    double meanS,
    List<ReportedTrial> example) {
  public RivalReading {
    example = List.copyOf(example);
  }

  /** As in "14 periods, mean 2.59 s". */
  public String result() {
    return Wording.count(count, "period") + ", mean " + Numbers.forPeople(meanS, 3) + " s";
  }
}
