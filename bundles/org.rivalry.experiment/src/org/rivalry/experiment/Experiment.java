package org.rivalry.experiment;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.analytic.Delay;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

/**
 * All that an experiment file asks for. Immutable: start from {@link #standard} or a {@link
 * Reading}, and use the {@code with} methods.
 *
 * @param title empty if it has none
 * @param setup the values in force, after the paradigm's constraints
 * @param given the values that the user gave, those that the paradigm overrides included
 */
public record Experiment(
    String title,
    Setup setup,
    Map<String, Double> given,
    Simulation simulation,
    Delay delay,
    Grid sweep,
    Optional<Fit> fit,
    List<DataSource> data,
    Optional<Plan> plan) {

  public Experiment {
    given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
    data = List.copyOf(data);
  }

  /** The paper's experiment: what a file that holds only its format asks for. */
  public static Experiment standard(Catalogue catalogue) {
    return of(catalogue.model(MinimalModel.ID), catalogue.paradigm(StandardParadigm.TCFS.id()));
  }

  /** A model under a paradigm, with all else at its default. */
  public static Experiment of(Model model, Paradigm paradigm) {
    return new Experiment(
        "",
        Setup.of(model, paradigm),
        Map.of(),
        Simulation.DEFAULT,
        Delay.CLOSED_FORM,
        Grid.NONE,
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  public Experiment withTitle(String other) {
    return new Experiment(other, setup, given, simulation, delay, sweep, fit, data, plan);
  }

  /** Throws {@link BadInputException} if a given value does not suit the other model. */
  public Experiment withModel(Model other) {
    return withSetup(setupOf(other, setup.paradigm()), given);
  }

  public Experiment withParadigm(Paradigm other) {
    return withSetup(setupOf(setup.model(), other), given);
  }

  /** Throws {@link BadInputException} if the parameter is unknown or the value not allowed. */
  public Experiment withParameter(String id, double value) {
    Map<String, Double> more = new LinkedHashMap<>(given);
    more.put(id, value);
    return withSetup(setup.with(id, value), more);
  }

  public Experiment withSimulation(Simulation other) {
    return new Experiment(title, setup, given, other, delay, sweep, fit, data, plan);
  }

  public Experiment withDelay(Delay other) {
    return new Experiment(title, setup, given, simulation, other, sweep, fit, data, plan);
  }

  public Experiment withSweep(Grid other) {
    return new Experiment(title, setup, given, simulation, delay, other, fit, data, plan);
  }

  public Experiment withFit(Fit other) {
    return new Experiment(
        title, setup, given, simulation, delay, sweep, Optional.of(other), data, plan);
  }

  public Experiment withoutFit() {
    return new Experiment(
        title, setup, given, simulation, delay, sweep, Optional.empty(), data, plan);
  }

  public Experiment withData(List<DataSource> other) {
    return new Experiment(title, setup, given, simulation, delay, sweep, fit, other, plan);
  }

  /** The same with its data's paths as they are spelt from another folder. */
  public Experiment moved(Path oldFolder, Path newFolder) {
    return withData(data.stream().map(source -> source.moved(oldFolder, newFolder)).toList());
  }

  /** Whether the model has noise, at the experiment's own values or anywhere in its sweep. */
  public boolean isNoisy() {
    return setup.isNoisy() || isNoisyOn(sweep);
  }

  /** Whether the model has noise at an end of any axis of a grid. */
  public boolean isNoisyOn(Grid grid) {
    for (Setup each : setupsOn(grid)) {
      Setup lowest = each;
      Setup highest = each;
      for (Axis axis : grid.axes()) {
        if (axis instanceof Axis.Numeric numbers) {
          lowest = lowest.with(axis.name(), numbers.span().min());
          highest = highest.with(axis.name(), numbers.span().max());
        }
      }
      if (lowest.isNoisy() || highest.isNoisy()) {
        return true;
      }
    }
    return false;
  }

  /** The same with a fresh seed if it has noise and no seed, so that the one used is recorded. */
  public Experiment seeded() {
    return isNoisy() || plan.isPresent() ? withSimulation(simulation.seeded()) : this;
  }

  public Experiment withPlan(Plan other) {
    return new Experiment(
        title, setup, given, simulation, delay, sweep, fit, data, Optional.of(other));
  }

  public Experiment withoutPlan() {
    return new Experiment(
        title, setup, given, simulation, delay, sweep, fit, data, Optional.empty());
  }

  /** The setup under each paradigm that a grid runs, in its order. */
  public List<Setup> setupsOn(Grid grid) {
    for (Axis axis : grid.axes()) {
      if (axis instanceof Axis.Paradigms varied) {
        return varied.paradigms().stream().map(each -> setupOf(setup.model(), each)).toList();
      }
    }
    return List.of(setup);
  }

  /**
   * Checks that an axis of a grid can be run.
   *
   * @throws BadInputException if its parameter is unknown or never free, or a value is not allowed
   */
  public void check(Axis axis, Grid grid) {
    if (axis instanceof Axis.Numeric numbers) {
      Parameter parameter = setup.parameter(axis.name());
      parameter.checked(numbers.span().min());
      parameter.checked(numbers.span().max());
      List<Setup> setups = setupsOn(grid);
      if (setups.stream().allMatch(each -> each.constraintOn(axis.name()).isPresent())) {
        throw new BadInputException(
            "",
            overriding(setups.get(0), axis.name()).orElseThrow()
                + ", so "
                + axis.name()
                + " cannot be varied.",
            "Vary another parameter or choose another paradigm.");
      }
    }
  }

  /** Says why a value given for a parameter has no effect, or none in some part of the sweep. */
  public Optional<String> whyOverridden(String id) {
    List<Setup> setups = setupsOn(sweep);
    if (sweep.axis(id).isPresent()) {
      return setups.stream()
          .flatMap(each -> overriding(each, id).stream())
          .findFirst()
          .map(cause -> cause + ", so its rows of the sweep do not change with " + id + ".");
    }
    return given.containsKey(id)
            && plan.filter(each -> each.frees(setup.model(), id)).isEmpty()
            && setups.stream().allMatch(each -> each.constraintOn(id).isPresent())
        ? overriding(setup, id)
            .map(cause -> cause + ", so the value given for " + id + " is not used.")
        : Optional.empty();
  }

  /** The start of a sentence that says how the paradigm sets a parameter, if it does. */
  static Optional<String> overriding(Setup setup, String id) {
    return setup
        .constraintOn(id)
        .map(
            constraint ->
                "The paradigm '" + setup.paradigm().id() + "' sets " + constraint.equation());
  }

  private Experiment withSetup(Setup other, Map<String, Double> values) {
    return new Experiment(title, other, values, simulation, delay, sweep, fit, data, plan);
  }

  private Setup setupOf(Model model, Paradigm paradigm) {
    Setup result = Setup.of(model, paradigm);
    for (Map.Entry<String, Double> value : given.entrySet()) {
      result = result.with(value.getKey(), value.getValue());
    }
    return result;
  }
}
