package org.rivalry.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;

/** {@code [sweep]}: an axis for each key. */
final class SweepSection implements Section {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "count");
  private static final String RANGE_FORM = "Write a range as { from = 3, to = 4, count = 11 }.";

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    return experiment.withSweep(readGrid(section, experiment, catalogue, true));
  }

  @Override
  public String write(Experiment experiment) {
    return experiment.sweep().isEmpty() ? "" : "[sweep]\n" + lines(experiment.sweep());
  }

  /** The axes of a table, less those that are at fault. */
  static Grid readGrid(
      Node table, Experiment experiment, Catalogue catalogue, boolean variesParadigm) {
    List<String> names =
        new ArrayList<>(
            experiment.setup().model().parameters().stream().map(Parameter::id).toList());
    if (variesParadigm) {
      names.add(Axis.PARADIGM);
    }
    table.allowOnly(names);
    List<Axis> axes = new ArrayList<>();
    for (Node child : table.children()) {
      if (names.contains(child.name())) {
        child
            .attempt(node -> axis(node, experiment.setup(), catalogue))
            .flatMap(axis -> axis)
            .ifPresent(axes::add);
      }
    }
    Grid paradigms = new Grid(axes.stream().filter(Axis.Paradigms.class::isInstance).toList());
    Grid grid = Grid.NONE;
    for (Axis axis : axes) {
      Grid before = grid;
      grid =
          table
              .read(
                  axis.name(),
                  node -> {
                    experiment.check(axis, paradigms);
                    return before.with(axis);
                  })
              .orElse(before);
    }
    return grid;
  }

  static String lines(Grid grid) {
    return String.join(
        "",
        grid.axes().stream().map(axis -> TomlText.line(axis.name(), TomlText.axis(axis))).toList());
  }

  private static Optional<Axis> axis(Node node, Setup setup, Catalogue catalogue) {
    if (node.name().equals(Axis.PARADIGM)) {
      return Optional.of(
          new Axis.Paradigms(
              node.items().stream().map(item -> catalogue.paradigm(item.text())).toList()));
    }
    Parameter parameter = setup.parameter(node.name());
    if (node.isList()) {
      return Optional.of(
          new Axis.Listed(
              node.name(), node.items().stream().map(item -> item.valueOf(parameter)).toList()));
    }
    if (!node.isTable()) {
      throw new BadInputException(
          "",
          node.name() + " needs a list of values or a range.",
          "Write [3.3, 3.4] or { from = 3, to = 4, count = 11 }; a single value belongs under [parameters].");
    }
    if (!node.allowOnly(RANGE_KEYS)) {
      return Optional.empty();
    }
    return Optional.of(
        new Axis.Spaced(
            node.name(),
            node.required("from", RANGE_FORM).valueOf(parameter),
            node.required("to", RANGE_FORM).valueOf(parameter),
            Axis.checkedCount(node.name(), node.required("count", RANGE_FORM).number())));
  }
}
