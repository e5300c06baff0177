package org.rivalry.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.TomlText;
import org.rivalry.experiment.ValueType;

/** The typed targets for one statistic: a value for each rate, or one value alone. */
record TargetsType(Statistic statistic) implements ValueType<List<Target>> {
  @Override
  public String placeholder() {
    return "RATE=VALUE,...";
  }

  @Override
  public String separator() {
    return ",";
  }

  /** They may have decimal commas if they have semicolons between them. */
  @Override
  public List<Target> read(String text, Context context) {
    return text.isBlank()
        ? List.of()
        : Target.parse(
            statistic, text.contains(";") ? text.replace(',', '.').replace(';', ',') : text);
  }

  @Override
  public List<Target> read(Node node, Context context) {
    if (!node.isTable()) {
      return read(node.typed(","), context);
    }
    // Without quotes, TOML reads the key 2.1 as the key 1 in a table named 2.
    return read(
        node.children().stream()
            .flatMap(entry -> entry.isTable() ? entry.children().stream() : Stream.of(entry))
            .map(leaf -> leaf.key().substring(node.key().length() + 1) + "=" + leaf.typed(":"))
            .collect(Collectors.joining(",")),
        context);
  }

  @Override
  public String text(List<Target> targets) {
    return isAlone(targets)
        ? targets.get(0).valueText()
        : targets.stream()
            .map(each -> Numbers.forFile(each.rateDbPerS()) + "=" + each.valueText())
            .collect(Collectors.joining(", "));
  }

  @Override
  public String toml(List<Target> targets) {
    Map<String, String> byRate = new LinkedHashMap<>();
    targets.forEach(
        each ->
            byRate.put(
                Numbers.forFile(each.rateDbPerS()),
                Double.isNaN(each.standardError())
                    ? each.valueText()
                    : TomlText.string(each.valueText())));
    return isAlone(targets) ? byRate.getOrDefault("0", "") : TomlText.table(byRate);
  }

  private static boolean isAlone(List<Target> targets) {
    return targets.size() == 1 && targets.get(0).rateDbPerS() == 0;
  }
}
