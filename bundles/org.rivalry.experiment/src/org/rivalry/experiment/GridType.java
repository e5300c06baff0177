package org.rivalry.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;

/** A grid, with an entry for each axis. Options replace all the axes of a file. */
public class GridType extends TableType<Grid> {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "count");
  private static final String RANGE_FORM = "Write a range as { from = 3, to = 4, count = 11 }.";

  public GridType() {
    super("NAME=VALUES", "a=3:4:11", Grid.NONE);
  }

  /** The values of an axis as TOML. */
  public static String toml(Axis axis) {
    if (axis instanceof Axis.Spaced spaced) {
      return "{ from = %s, to = %s, count = %s }"
          .formatted(TomlText.number(spaced.from()), TomlText.number(spaced.to()), spaced.count());
    }
    return TomlText.list(
        axis instanceof Axis.Paradigms listed
            ? listed.paradigms().stream().map(ModelLookup::nameOf).map(TomlText::string)
            : IntStream.range(0, axis.count())
                .mapToDouble(((Axis.Numeric) axis)::value)
                .mapToObj(TomlText::number));
  }

  @Override
  public Map<String, String> entries(Grid grid) {
    Map<String, String> entries = new LinkedHashMap<>();
    grid.axes().forEach(axis -> entries.put(axis.name(), toml(axis)));
    return entries;
  }

  @Override
  protected Grid with(Grid grid, String name, String text, Context context) {
    return plus(grid, Axis.parse(name, text, context.setup(), context.models()), context);
  }

  @Override
  protected Grid with(Grid grid, Node entry, Context context) {
    return plus(grid, axis(entry, context), context);
  }

  @Override
  public Grid withParadigms(Grid grid, UnaryOperator<Paradigm> replacement) {
    return new Grid(
        grid.axes().stream()
            .map(
                axis ->
                    axis instanceof Axis.Paradigms listed
                        ? new Axis.Paradigms(listed.paradigms().stream().map(replacement).toList())
                        : axis)
            .toList());
  }

  /** The grid with one more axis. */
  protected Grid plus(Grid grid, Axis axis, Context context) {
    return new Grid(Stream.concat(grid.axes().stream(), Stream.of(axis)).toList());
  }

  @Override
  protected Grid kept(Grid filed) {
    return Grid.NONE;
  }

  @Override
  protected boolean isSection() {
    return true;
  }

  private static Axis axis(Node node, Context context) {
    if (node.name().equals(Axis.PARADIGM)) {
      return new Axis.Paradigms(
          node.items().stream().map(item -> context.models().paradigm(item.text())).toList());
    }
    Setup setup = context.setup();
    String id = setup.parameter(node.name()).id();
    if (node.isList()) {
      return new Axis.Listed(
          node.name(),
          node.items().stream().map(item -> Quantities.value(setup, id, item)).toList());
    }
    if (!node.isTable()) {
      throw new BadInputException(
          "",
          node.name() + " needs a list of values or a range.",
          "Write [3.3, 3.4] or { from = 3, to = 4, count = 11 }; a single value belongs under [parameters].");
    }
    for (Node part : node.children()) {
      if (!RANGE_KEYS.contains(part.name())) {
        throw new BadInputException(
            "",
            "Unknown key '" + part.name() + "' in " + node.key() + ".",
            Spelling.suggest(part.name(), RANGE_KEYS));
      }
    }
    return new Axis.Spaced(
        node.name(),
        Quantities.value(setup, id, node.required("from", RANGE_FORM)),
        Quantities.value(setup, id, node.required("to", RANGE_FORM)),
        Axis.checkedCount(node.name(), node.required("count", RANGE_FORM).number()));
  }
}
