package org.rivalry.experiment.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Fit;
import org.rivalry.experiment.FitKey;

/** {@code [fit]}: the options of {@code rivalry fit}. */
final class FitSection implements Section {
  private static final String GRID = "grid";

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public List<String> keys() {
    return Stream.concat(Stream.of(FitKey.values()).map(FitKey::key), Stream.of(GRID)).toList();
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    section.allowOnly(keys());
    Setup setup = experiment.setup();
    Fit fit = section.read(GRID, node -> gridded(node, experiment, catalogue)).orElse(Fit.DEFAULT);
    for (FitKey key : FitKey.values()) {
      Fit before = fit;
      fit =
          section
              .read(key.key(), node -> key.read(text(node, key), before, setup, catalogue))
              .orElse(before);
    }
    boolean typed =
        Stream.of(FitKey.values())
            .anyMatch(key -> key.statistic().isPresent() && section.child(key.key()).isPresent());
    if (!typed && experiment.data().isEmpty()) {
      section.warn(
          "The fit has nothing to match, so a run leaves it out.",
          "Give it a target, or import data.");
    }
    return experiment.withFit(fit);
  }

  @Override
  public String write(Experiment experiment) {
    return experiment.fit().map(FitSection::write).orElse("");
  }

  private static String write(Fit fit) {
    return Stream.of(FitKey.values())
            .filter(key -> !key.toml(fit).isEmpty())
            .map(key -> TomlText.line(key.key(), key.toml(fit)))
            .collect(Collectors.joining("", "[fit]\n", ""))
        + (fit.grid().isEmpty() ? "" : "\n[fit.grid]\n" + SweepSection.lines(fit.grid()));
  }

  /** A grid makes that the method, unless the file names another. */
  private static Fit gridded(Node node, Experiment experiment, Catalogue catalogue) {
    String rate = experiment.setup().model().roles().rate();
    if (node.child(rate).isPresent()) {
      throw new BadInputException(
          "",
          "The grid cannot vary " + rate + ".",
          "Remove it: the targets or the data give the rates.");
    }
    Fit fit = Fit.DEFAULT.withGrid(SweepSection.readGrid(node, experiment, catalogue, false));
    return fit.grid().isEmpty()
        ? fit
        : FitKey.METHOD.read(GRID, fit, experiment.setup(), catalogue);
  }

  /** A value as it would be typed in a command. */
  private static String text(Node node, FitKey key) {
    if (!node.isTable()) {
      return node.items().stream().map(Node::typed).collect(Collectors.joining(key.separator()));
    }
    // Without quotes, TOML reads the key 2.1 as the key 1 in a table named 2.
    return node.children().stream()
        .flatMap(entry -> entry.isTable() ? entry.children().stream() : Stream.of(entry))
        .map(
            leaf ->
                leaf.key().substring(node.key().length() + 1)
                    + "="
                    + leaf.items().stream().map(Node::typed).collect(Collectors.joining(":")))
        .collect(Collectors.joining(key.separator()));
  }
}
