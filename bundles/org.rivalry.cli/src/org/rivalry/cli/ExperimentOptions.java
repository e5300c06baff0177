package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.Problem;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Reading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change an experiment. Each wins over the file. */
final class ExperimentOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Sets a parameter, as in a=3.5, gamma=2.1dB/s or tau_h=1.5s. Repeatable. The minimal model has a, gamma, g_m, g_s, m, s0, epsilon, tau_e, tau_h and sigma.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--paradigm",
      paramLabel = "ID",
      description = "tcfs (the default), tbr, cfs, rivalry or bcfs.")
  private @Nullable String paradigm;

  @Option(
      names = "--model",
      paramLabel = "ID",
      description = "minimal (the default), wilson2003, or one from a plug-in.")
  private @Nullable String model;

  @Mixin private SimulationOptions simulation = new SimulationOptions();

  /** For a command that takes one set of parameters and no data. */
  Experiment single(@Nullable Path file, Session session) throws IOException {
    return load(file, session, ExperimentOptions::modelOnly);
  }

  /**
   * Without its sweep, fit, plan and data. A command puts back those that it uses, so that the
   * experiment in its results folder repeats its work and no other.
   */
  static Experiment modelOnly(Experiment whole) {
    return whole.withSweep(Grid.NONE).withoutFit().withoutPlan().withData(List.of());
  }

  /**
   * The file's experiment, or the paper's, with the options applied.
   *
   * @param last makes the command's own changes, before the warnings are worked out
   */
  Experiment load(@Nullable Path file, Session session, UnaryOperator<Experiment> last)
      throws IOException {
    Catalogue catalogue = session.catalogue();
    Reading reading =
        file == null
            ? new Reading(Optional.of(Experiment.standard(catalogue)), List.of())
            : ExperimentFile.load(file).read(catalogue);
    Experiment filed = orAllErrors(reading, String.valueOf(file), session.terminal());
    Experiment modelled =
        OptionValue.read("--model", model, id -> filed.withModel(catalogue.model(id)))
            .orElse(filed);
    Experiment experiment =
        OptionValue.read(
                "--paradigm",
                paradigm,
                id -> fixing(Axis.PARADIGM, modelled.withParadigm(catalogue.paradigm(id))))
            .orElse(modelled);
    for (String setting : settings) {
      Experiment before = experiment;
      experiment =
          new OptionValue("--set", setting)
              .readPair(
                  "a=3.5",
                  (id, value) ->
                      fixing(
                          id,
                          before.withParameter(
                              id, Quantities.value(before.setup().parameter(id), value))));
    }
    experiment = last.apply(experiment.withSimulation(simulation.applyTo(experiment.simulation())));
    for (Axis axis : experiment.sweep().axes()) {
      experiment.check(axis, experiment.sweep());
    }
    if (experiment.fit().isPresent()) {
      Grid grid = experiment.fit().get().grid();
      for (Axis axis : grid.axes()) {
        experiment.check(axis, grid);
      }
    }
    warn(experiment, reading, String.valueOf(file), session.terminal());
    return experiment.isNoisy() ? seeded(experiment, session) : experiment;
  }

  /** The same with a seed. If one has to be drawn, the user is told how to repeat the run. */
  static Experiment seeded(Experiment experiment, Session session) {
    if (experiment.simulation().seed().isPresent()) {
      return experiment;
    }
    Simulation seeded = experiment.simulation().seeded();
    session
        .terminal()
        .note("No seed was given. To repeat this, add --seed " + seeded.seed().getAsLong());
    return experiment.withSimulation(seeded);
  }

  /** Whether the options give one value for this parameter, or for the paradigm. */
  boolean fixes(String name) {
    return name.equals(Axis.PARADIGM)
        ? paradigm != null
        : settings.stream().anyMatch(each -> each.split("=", 2)[0].strip().equals(name));
  }

  private static Experiment fixing(String name, Experiment experiment) {
    return experiment.withSweep(
        new Grid(
            experiment.sweep().axes().stream().filter(axis -> !axis.name().equals(name)).toList()));
  }

  private static Experiment orAllErrors(Reading reading, String file, Terminal terminal) {
    List<Problem> errors = reading.problems().stream().filter(Problem::isError).toList();
    if (errors.isEmpty()) {
      return reading.orThrow(file);
    }
    Problem last = errors.get(errors.size() - 1);
    errors
        .subList(0, errors.size() - 1)
        .forEach(each -> terminal.error(each.placeIn(file) + ": " + each.message()));
    throw new BadInputException(last.placeIn(file), last.cause(), last.remedy());
  }

  /** A file's warnings about its values count only if the options leave them true. */
  private void warn(Experiment experiment, Reading reading, String file, Terminal terminal) {
    List<String> overridden = new ArrayList<>();
    experiment
        .setup()
        .model()
        .parameters()
        .forEach(each -> experiment.whyOverridden(each.id()).ifPresent(overridden::add));
    for (Problem warning : reading.problems()) {
      if (overridden.remove(warning.cause()) || warning.key().isEmpty()) {
        terminal.warn(warning.placeIn(file) + ": " + warning.message());
      }
    }
    overridden.forEach(terminal::warn);
    simulation.unused(experiment).forEach(terminal::warn);
  }
}
