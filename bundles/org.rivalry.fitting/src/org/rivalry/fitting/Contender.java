package org.rivalry.fitting;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.ValueType;

/**
 * Another model, or another choice of free parameters, that is fitted to the same targets.
 *
 * @param free if none, those that suit the data
 * @param held values in place of the model's defaults
 */
public record Contender(
    Model model, List<String> free, Map<String, Range> bounds, Map<String, Double> held) {
  public Contender {
    free = List.copyOf(free);
    bounds = Map.copyOf(bounds);
    held = Collections.unmodifiableMap(new TreeMap<>(held));
  }

  /**
   * Reads {@code MODEL:ITEM,...}. An item is a free parameter's {@code NAME} or {@code
   * NAME=LOW:HIGH}, or {@code NAME=VALUE} for one that is held.
   */
  static Contender parse(String text, ValueType.Context context) {
    // The colon after a drive's letter belongs to the path.
    String[] parts = text.split(":(?![/\\\\])", 2);
    Setup setup = Setup.of(context.model(parts[0].strip()), context.setup().paradigm());
    Set<String> free = new LinkedHashSet<>();
    Map<String, Range> bounds = new HashMap<>();
    Map<String, Double> held = new HashMap<>();
    for (String item : ListType.items(parts.length < 2 ? "" : parts[1], ",")) {
      String[] sides = item.split("=", 2);
      Parameter parameter = FreeParameter.notTheRate(setup, sides[0].strip());
      if (sides.length == 2 && !sides[1].contains(":")) {
        held.put(parameter.id(), Quantities.value(parameter, sides[1]));
        continue;
      }
      free.add(parameter.id());
      if (sides.length == 2) {
        bounds.put(parameter.id(), FreeParameter.bounds(parameter, sides[1]));
      }
    }
    return new Contender(setup.model(), List.copyOf(free), bounds, held);
  }

  Contender withModel(UnaryOperator<Model> replacement) {
    return new Contender(replacement.apply(model), free, bounds, held);
  }

  /** What {@link #parse} reads. */
  public String text() {
    return Stream.concat(
            free.stream()
                .map(
                    id ->
                        bounds.containsKey(id)
                            ? id + "=" + FreeParameter.text(bounds.get(id))
                            : id),
            held.entrySet().stream()
                .map(each -> each.getKey() + "=" + Numbers.forFile(each.getValue())))
        .collect(
            Collectors.joining(
                ",",
                ModelLookup.nameOf(model) + (free.isEmpty() && held.isEmpty() ? "" : ":"),
                ""));
  }
}
