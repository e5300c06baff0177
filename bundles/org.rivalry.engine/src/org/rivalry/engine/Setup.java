package org.rivalry.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Spelling;
import org.rivalry.engine.solving.ModelException;

/** A model under a paradigm, with an allowed value for each parameter. Immutable. */
public final class Setup {
  private final Model model;
  private final Paradigm paradigm;
  private final List<Parameter> parameters;
  private final List<Constraint> constraints;
  private final double[] values;
  private volatile @Nullable Dynamics dynamics;

  private Setup(
      Model model,
      Paradigm paradigm,
      List<Parameter> parameters,
      List<Constraint> constraints,
      double[] values) {
    this.model = model;
    this.paradigm = paradigm;
    this.parameters = parameters;
    this.constraints = constraints;
    this.values = values;
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Tied tied) {
        values[indexOf(tied.parameter())] = values[indexOf(tied.source())];
      } else if (constraint instanceof Constraint.Fixed fixed) {
        values[indexOf(fixed.parameter())] = fixed.value();
      }
    }
  }

  /** The model's default values, under the paradigm's constraints. */
  public static Setup of(Model model, Paradigm paradigm) {
    List<Parameter> parameters = List.copyOf(model.parameters());
    return new Setup(
        model,
        paradigm,
        parameters,
        PluginException.blaming(
            "paradigm",
            paradigm.id(),
            paradigm,
            () -> List.copyOf(paradigm.constraints(model.roles()))),
        parameters.stream().mapToDouble(Parameter::defaultValue).toArray());
  }

  public Model model() {
    return model;
  }

  public Paradigm paradigm() {
    return paradigm;
  }

  /** Throws {@link BadInputException} if the model has no such parameter. */
  public Parameter parameter(String id) {
    return parameters.get(indexOf(id));
  }

  public double get(String id) {
    return values[indexOf(id)];
  }

  /** What the paradigm imposes on a parameter, if anything. */
  public Optional<Constraint> constraintOn(String id) {
    return constraints.stream().filter(each -> each.parameter().equals(id)).findFirst();
  }

  /** The parameters that the paradigm leaves to the user. */
  public List<Parameter> freeParameters() {
    return parameters.stream().filter(each -> constraintOn(each.id()).isEmpty()).toList();
  }

  /**
   * The same with one value changed. A constrained parameter keeps the paradigm's value: callers
   * that take the id from a user check {@link #constraintOn} and say so.
   *
   * @throws BadInputException if the parameter is unknown or the value is not allowed
   */
  public Setup with(String id, double value) {
    int index = indexOf(id);
    double[] changed = values.clone();
    changed[index] = parameters.get(index).checked(value);
    return new Setup(model, paradigm, parameters, constraints, changed);
  }

  /** The model's equations at these values. */
  public Dynamics dynamics() {
    Dynamics made = dynamics;
    if (made == null) {
      made = ModelException.blaming(model, () -> model.dynamics(this));
      dynamics = made;
    }
    return made;
  }

  public boolean isNoisy() {
    for (int i = model.variables().size() - 1; i >= 0; i--) {
      if (dynamics().noise(i) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The target's drive at the start, which is full contrast. */
  public double fullContrast() {
    return get(model.roles().targetDrive());
  }

  /** Gamma: how fast the target's drive changes, per ms. */
  public double rate() {
    return get(model.roles().rate());
  }

  public Setup withRate(double gamma) {
    return with(model.roles().rate(), gamma);
  }

  private int indexOf(String id) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).id().equals(id)) {
        return i;
      }
    }
    throw new BadInputException(
        "",
        "The model '" + model.id() + "' has no parameter '" + id + "'.",
        Spelling.suggest(id, parameters.stream().map(Parameter::id).toList()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup that
        && model.id().equals(that.model.id())
        && paradigm.id().equals(that.paradigm.id())
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.id(), paradigm.id(), Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(each -> each.id() + " = " + Numbers.forFile(get(each.id())))
        .collect(Collectors.joining(", ", model.id() + " under " + paradigm.id() + ": ", ""));
  }
}
