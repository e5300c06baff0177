package org.rivalry.importers.internal.mat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.NumberReader;

/** Pairs a variable that looks like states with one as long that looks like times or durations. */
final class MatProposals {
  private static final int MOST_PAIRS = 8;
  private static final int MOST_STATES = 6;
  private static final int FEWEST_REPORTS = 5;

  private MatProposals() {}

  /**
   * Each reading in a sentence, with its options.
   *
   * @param series the first values of the variables, the likeliest first
   */
  static Map<String, List<KeyRef>> of(Map<String, List<String>> series) {
    Map<String, List<KeyRef>> readings = new LinkedHashMap<>();
    series.forEach(
        (state, codes) ->
            series.forEach(
                (name, values) -> {
                  if (readings.size() < MOST_PAIRS
                      && areStates(codes)
                      && values.size() == codes.size()
                      && areMeasured(values)) {
                    boolean times = rise(values);
                    readings.put(
                        "'%s' says what was seen, and '%s' %s."
                            .formatted(state, name, times ? "when" : "for how long"),
                        List.of(
                            Flags.column(Role.STATE, state),
                            Flags.column(times ? Role.TIME : Role.DURATION, name)));
                  }
                }));
    List<String> durations =
        series.keySet().stream()
            .filter(name -> areMeasured(series.get(name)) && !rise(series.get(name)))
            .toList();
    if (readings.isEmpty() && durations.size() == 2) {
      readings.put(
          "'%s' and '%s' each hold one percept's durations."
              .formatted(durations.get(0), durations.get(1)),
          List.of(Flags.column(Role.DURATION, String.join(",", durations))));
    }
    durations.stream()
        .limit(2)
        .forEach(
            name ->
                readings.put(
                    "'" + name + "' holds the breakthrough times of b-CFS trials.",
                    List.of(Flags.of(Setting.SHAPE, "trials"), Flags.column(Role.DURATION, name))));
    return readings;
  }

  private static boolean areStates(List<String> values) {
    long changes =
        IntStream.range(1, values.size())
            .filter(i -> !values.get(i).equals(values.get(i - 1)))
            .count();
    long distinct = values.stream().distinct().count();
    return values.size() >= FEWEST_REPORTS
        && distinct <= Math.min(MOST_STATES, values.size() / 2)
        && changes > 2 * (distinct - 1)
        && !countUp(values);
  }

  private static boolean areMeasured(List<String> values) {
    return values.stream().distinct().count() * 2 > values.size()
        && values.stream().noneMatch(value -> NumberReader.plain(value) < 0)
        && !countUp(values);
  }

  private static boolean rise(List<String> values) {
    return steps(values).filter(step -> step > 0).count() >= 0.75 * (values.size() - 1);
  }

  /** As the numbers of trials or reports do. */
  private static boolean countUp(List<String> values) {
    return steps(values).filter(step -> step == 1).count() > 0.7 * (values.size() - 1);
  }

  private static DoubleStream steps(List<String> values) {
    return IntStream.range(1, values.size())
        .mapToDouble(
            i -> NumberReader.plain(values.get(i)) - NumberReader.plain(values.get(i - 1)));
  }
}
