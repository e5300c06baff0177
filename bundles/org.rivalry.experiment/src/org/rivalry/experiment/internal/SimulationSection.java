package org.rivalry.experiment.internal;

import java.util.List;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;

/** {@code [simulation]}: the solver, the trials and their seed. */
final class SimulationSection implements Section {
  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public List<String> keys() {
    return List.of(
        "solver", "duration", "step", "trials", "seed", "reports_per_trial", "contrast_limits");
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    section.allowOnly(keys());
    Simulation standard = readTrials(section);
    Simulation timed =
        section
            .read(
                "duration", node -> standard.withDurationMs(Quantities.milliseconds(node.typed())))
            .orElse(standard);
    Simulation stepped =
        section
            .read("step", node -> timed.withStepMs(Quantities.milliseconds(node.typed())))
            .orElse(timed);
    // Last, since only with the solver do the step and the duration limit each other.
    Simulation.Method method =
        section.read("solver", node -> Quantities.solver(node.text())).orElse(standard.method());
    Node blamed = section.child("step").or(() -> section.child("duration")).orElse(section);
    return experiment.withSimulation(
        blamed.attempt(node -> stepped.withMethod(method)).orElse(standard.withMethod(method)));
  }

  @Override
  public String write(Experiment experiment) {
    Simulation simulation = experiment.simulation();
    return "[simulation]\n"
        + TomlText.line("solver", Change.solver(simulation.method()).toml())
        + TomlText.line("duration", Change.duration(simulation.durationMs()).toml())
        + (simulation.step().isEmpty()
            ? ""
            : TomlText.line("step", Change.step(simulation.stepMs()).toml()))
        + TomlText.line("trials", Change.trials(simulation.trials()).toml())
        + (simulation.seed().isEmpty()
            ? ""
            : TomlText.line("seed", Change.seed(simulation.seed()).toml()))
        + TomlText.line("reports_per_trial", Integer.toString(simulation.reports()))
        + TomlText.line(
            "contrast_limits", Change.contrastLimits(simulation.contrastLimits()).toml());
  }

  private static Simulation readTrials(Node section) {
    Simulation limited =
        Simulation.DEFAULT.withContrastLimits(
            section.read("contrast_limits", Node::truth).orElse(false));
    Simulation counted =
        section
            .read("trials", node -> limited.withTrials(Quantities.count(node.digits())))
            .orElse(limited);
    Simulation seeded =
        section
            .read("seed", node -> counted.withSeed(Quantities.seed(node.digits())))
            .orElse(counted);
    return section
        .read("reports_per_trial", node -> seeded.withReports(Quantities.count(node.digits())))
        .orElse(seeded);
  }
}
