package org.rivalry.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.Quantities;

/** One person of a pilot study: the parameters in which they differ from the experiment. */
public record Observer(String name, Map<String, Double> values) {
  public Observer {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Reads {@code NAME: a=3.4, g_m=1.6}, or throws {@link BadInputException}. */
  static Observer parse(String text, Setup setup) {
    int colon = text.lastIndexOf(':');
    Map<String, Double> values = new LinkedHashMap<>();
    for (String pair : ListType.items(text.substring(colon + 1), ",")) {
      String[] sides = pair.split("=", -1);
      if (colon < 1 || sides.length != 2) {
        throw new BadInputException(
            "",
            "'" + text + "' is not a name with values.",
            "Write them as in p1: g_m=1.6, sigma=0.0004.");
      }
      String id = sides[0].strip();
      if (id.equals(setup.model().roles().rate())) {
        throw new BadInputException(
            "",
            "An observer cannot set " + id + ", since all run at the plan's rates.",
            "Remove it.");
      }
      values.put(id, Quantities.value(setup, id, sides[1]));
    }
    return new Observer(text.substring(0, Math.max(0, colon)).strip(), values);
  }

  /** What {@link #parse} reads. */
  String text() {
    return values.entrySet().stream()
        .map(each -> each.getKey() + "=" + Numbers.forFile(each.getValue()))
        .collect(Collectors.joining(", ", name + ": ", ""));
  }

  /** The mean of some observers' values, where the setup gives those that one of them lacks. */
  static Observer average(List<Observer> all, Setup setup) {
    Map<String, Double> means = new LinkedHashMap<>();
    all.stream()
        .flatMap(each -> each.values.keySet().stream())
        .distinct()
        .forEach(
            id ->
                means.put(
                    id,
                    all.stream()
                        .mapToDouble(each -> each.values.getOrDefault(id, setup.get(id)))
                        .average()
                        .orElseThrow()));
    return new Observer("", means);
  }

  /**
   * This one in a condition. A value that the condition sets is the average's, and this one stays
   * as far from the average as before.
   *
   * @param base the experiment's values under the condition's paradigm
   */
  Setup in(Condition condition, Setup base, Observer average) {
    Setup setup = base;
    for (String id : base.adjustableParameters().stream().map(each -> each.id()).toList()) {
      double own = values.getOrDefault(id, base.get(id));
      double mean = average.values.getOrDefault(id, base.get(id));
      if (condition.values().containsKey(id)) {
        own =
            base.parameter(id)
                .allowed()
                .clamp(condition.values().getOrDefault(id, mean) + (own - mean));
      }
      setup = setup.with(id, own);
    }
    return setup;
  }
}
