package org.rivalry.statistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rivalry.data.statistics.Summary;

/**
 * The trials at one level of a factor, or all trials.
 *
 * @param participants each one's trials at this level, by name
 * @param pooled all of them together
 */
public record Level(String name, Map<String, Tally> participants, Tally pooled) {
  static Level of(String name, Map<String, List<Tally>> cells) {
    Map<String, Tally> participants = new LinkedHashMap<>();
    cells.forEach((participant, parts) -> participants.put(participant, Tally.sum(parts)));
    return new Level(
        name, Collections.unmodifiableMap(participants), Tally.sum(participants.values()));
  }

  /** How many participants have a period left here. */
  public long contributors() {
    return participants.values().stream().filter(tally -> !tally.isEmpty()).count();
  }

  /** A participant's value; NaN if they have none here. */
  public double value(Measure measure, String participant) {
    return participants.containsKey(participant)
        ? measure.of(participants.get(participant))
        : Double.NaN;
  }

  /** Over participants, each of whom counts once. */
  public Summary summary(Measure measure) {
    return Summary.of(participants.values().stream().mapToDouble(measure::of).toArray());
  }

  /** Over participants, the depth between each report and the one before, from the first on. */
  public List<Summary> depthByReport() {
    List<double[]> depths = participants.values().stream().map(Tally::depthByReport).toList();
    return IntStream.range(0, pooled.depthByReport().length)
        .mapToObj(
            report ->
                Summary.of(
                    depths.stream()
                        .filter(each -> report < each.length)
                        .mapToDouble(each -> each[report])
                        .toArray()))
        .toList();
  }
}
