package org.rivalry.experiment.internal;

import java.util.List;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;

/** {@code [simulation]}: the solver and the trial's length. */
final class SimulationSection implements Section {
  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public List<String> keys() {
    return List.of("solver", "duration", "step");
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    section.allowOnly(keys());
    Simulation standard = Simulation.DEFAULT;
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
            : TomlText.line("step", Change.step(simulation.stepMs()).toml()));
  }
}
