package org.rivalry.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Fit;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.Quantities;

/** {@code [fit]}: a search of a grid for the values that best give some durations. */
final class FitSection implements Section {
  private static final String GRID = "grid";
  private static final String TARGET_FORM =
      "Give the mean duration in s at each rate in dB/s: target = { \"2.1\" = 4.61, \"4.2\" = 3.45 }.";

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public List<String> keys() {
    return List.of("method", "target", "loss", GRID);
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    if (!section.allowOnly(keys())) {
      return experiment;
    }
    section
        .required("method", "Add method = \"grid\".")
        .attempt(node -> Quantities.choice("method", node.text(), List.of(GRID), id -> id));
    Fit.Loss loss =
        section
            .read(
                "loss",
                node ->
                    Quantities.choice(
                        "loss", node.text(), List.of(Fit.Loss.values()), Fit.Loss::id))
            .orElse(Fit.Loss.ABSOLUTE);
    Optional<List<Fit.Target>> targets =
        section.required("target", TARGET_FORM).attempt(node -> targets(node, experiment.setup()));
    Optional<Grid> grid =
        section
            .required(GRID, "List the values to try under [fit.grid], as under [sweep].")
            .attempt(node -> grid(node, experiment, catalogue));
    return targets
        .flatMap(t -> grid.map(g -> experiment.withFit(new Fit(t, loss, g))))
        .orElse(experiment);
  }

  @Override
  public String write(Experiment experiment) {
    return experiment.fit().map(FitSection::write).orElse("");
  }

  private static String write(Fit fit) {
    List<String> targets =
        fit.targets().stream()
            .map(
                each ->
                    TomlText.string(Numbers.forFile(each.rateDbPerS()))
                        + " = "
                        + TomlText.number(each.durationS()))
            .toList();
    return "[fit]\n"
        + TomlText.line("method", TomlText.string(GRID))
        + TomlText.line("target", "{ " + String.join(", ", targets) + " }")
        + TomlText.line("loss", TomlText.string(fit.loss().id()))
        + "\n[fit.grid]\n"
        + SweepSection.lines(fit.grid());
  }

  private static Grid grid(Node node, Experiment experiment, Catalogue catalogue) {
    String rate = experiment.setup().model().roles().rate();
    if (node.children().isEmpty() || node.child(rate).isPresent()) {
      throw new BadInputException(
          "",
          "The grid must vary one or more parameters other than " + rate + ".",
          "List them as under [sweep]; the targets give the rates.");
    }
    return SweepSection.readGrid(node, experiment, catalogue, false);
  }

  private static List<Fit.Target> targets(Node table, Setup setup) {
    Parameter rate = setup.parameter(setup.model().roles().rate());
    if (setup.constraintOn(rate.id()).isPresent()) {
      throw new BadInputException(
          "",
          "The paradigm '" + setup.paradigm().id() + "' has no contrast rate to set.",
          "Choose a tracking paradigm, such as tcfs.");
    }
    List<Fit.Target> targets = new ArrayList<>();
    for (Node entry : table.isTable() ? table.children() : List.<Node>of()) {
      // Without quotes, TOML reads the key 2.1 as the key 1 in a table named 2.
      for (Node leaf : entry.isTable() ? entry.children() : List.of(entry)) {
        double gamma =
            Quantities.value(rate, leaf.key().substring(table.key().length() + 1) + "dB/s");
        targets.add(new Fit.Target(Numbers.tidy(Decibels.perSecond(gamma)), seconds(leaf)));
      }
    }
    if (targets.isEmpty()) {
      throw new BadInputException("", "The fit has no targets.", TARGET_FORM);
    }
    return targets;
  }

  private static double seconds(Node node) {
    double seconds = node.number();
    if (!(seconds > 0 && seconds * 1000 <= Simulation.MAX_DURATION_MS)) {
      throw new BadInputException("", "A duration cannot be " + node.typed() + " s.", TARGET_FORM);
    }
    return seconds;
  }
}
