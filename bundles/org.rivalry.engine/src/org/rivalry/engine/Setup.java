package org.rivalry.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Spelling;

/**
 * A model under a paradigm, with an allowed value for each parameter. Immutable.
 *
 * <p>Beside the model's parameters it has the paradigm's, and the observer's two, {@link
 * #REACTION_TIME} and {@link #REACTION_SD}. A model that has a parameter of either name keeps it,
 * and gets neither.
 */
public final class Setup {
  /** The mean delay from a switch to its report. */
  public static final Parameter REACTION_TIME =
      Parameter.of("reaction_time", "RT", "Reaction time", 0, 0, 1500)
          .withAllowed(0, 1e4)
          .withUnit("ms")
          .withHelp("How long after a switch the observer reports it. The contrast turns then.");

  /** The standard deviation of that delay, which is lognormal. */
  public static final Parameter REACTION_SD =
      Parameter.of("reaction_sd", "SD_{RT}", "Reaction time's SD", 0, 0, 500)
          .withAllowed(0, 1e4)
          .withUnit("ms")
          .withHelp("How much the reaction time varies from one report to the next.");

  private static final List<Parameter> OBSERVER = List.of(REACTION_TIME, REACTION_SD);

  private final Model model;
  private final Paradigm paradigm;
  private final List<Parameter> parameters;
  private final List<Constraint> constraints;
  private final double[] values;
  private volatile @Nullable Dynamics dynamics;
  private volatile @Nullable Schedule schedule;
  private volatile @Nullable Boolean noisyEquations;
  private volatile @Nullable Map<Map<String, Double>, Setup> inPhases;
  private volatile @Nullable Optional<Solver> leapSolver;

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

  /**
   * The default values, under the paradigm's constraints.
   *
   * @throws BadInputException if the paradigm cannot run on the model
   */
  public static Setup of(Model model, Paradigm paradigm) {
    ImageNames names = blaming(paradigm, () -> ImageNames.of(paradigm));
    List<Parameter> own =
        model.parameters().stream()
            .map(each -> names.worded(each, model.roles()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (Parameter added : blaming(paradigm, () -> paradigm.parameters(model))) {
      if (Stream.concat(own.stream(), OBSERVER.stream())
          .anyMatch(each -> each.id().equals(added.id()))) {
        throw new BadInputException(
            "",
            "The paradigm '"
                + paradigm.id()
                + "' and the model '"
                + model.id()
                + "' both have a parameter '"
                + added.id()
                + "'.",
            "Rename it in one of them.");
      }
      own.add(added);
    }
    boolean clash =
        own.stream()
            .anyMatch(each -> OBSERVER.stream().anyMatch(other -> other.id().equals(each.id())));
    List<Parameter> parameters =
        clash ? List.copyOf(own) : Stream.concat(own.stream(), OBSERVER.stream()).toList();
    return new Setup(
        model,
        paradigm,
        parameters,
        blaming(paradigm, () -> List.copyOf(paradigm.constraints(model.roles()))),
        parameters.stream().mapToDouble(Parameter::defaultValue).toArray());
  }

  public Model model() {
    return model;
  }

  public Paradigm paradigm() {
    return paradigm;
  }

  /** The model's parameters, then the paradigm's, and then the observer's. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /**
   * Those worth stating in a result: the model's and the paradigm's, and the observer's unless they
   * are 0.
   */
  public List<Parameter> statedParameters() {
    return parameters.stream().filter(each -> !isObservers(each) || get(each.id()) != 0).toList();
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

  /** The {@link #adjustableParameters} but for the observer's. */
  public List<Parameter> freeParameters() {
    return adjustableParameters().stream().filter(each -> !isObservers(each)).toList();
  }

  /** The parameters that the paradigm leaves to the user, the observer's included. */
  public List<Parameter> adjustableParameters() {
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
      made = blamingModel(() -> model.dynamics(this));
      dynamics = made;
    }
    return made;
  }

  /** The paradigm's phases at these values. Throws {@link BadInputException} if they give none. */
  public Schedule schedule() {
    Schedule made = schedule;
    if (made == null) {
      made = blaming(paradigm, () -> paradigm.schedule(this));
      schedule = made;
    }
    return made;
  }

  /** What a trial yields. */
  public Schedule.Yield yields() {
    return schedule().yields();
  }

  /**
   * Whether neither the schedule nor the equations follow a clock. Only then is a settled cycle
   * solved for, and only then can a model be said to fuse, or to keep one percept for good.
   */
  public boolean isAutonomous() {
    return schedule().isAutonomous() && dynamics().isAutonomous();
  }

  /**
   * Whether the schedule is that of a {@link StandardParadigm}: from full contrast, the target
   * falls and rises at {@link #rate}. The theories assume that.
   */
  public boolean hasStandardSchedule() {
    return schedule().isStandard(this);
  }

  /**
   * The values in force during a phase. A tied parameter follows its source, unless the phase sets
   * it too.
   *
   * @throws BadInputException if the phase sets a value that is not allowed
   */
  public Setup during(Phase phase) {
    if (phase.set().isEmpty()) {
      return this;
    }
    Map<Map<String, Double>, Setup> made = inPhases;
    if (made == null) {
      made = new ConcurrentHashMap<>();
      inPhases = made;
    }
    return made.computeIfAbsent(phase.set(), this::overridden);
  }

  private Setup overridden(Map<String, Double> set) {
    double[] changed = values.clone();
    set.forEach((id, value) -> changed[indexOf(id)] = parameter(id).checked(value));
    List<Constraint> kept =
        constraints.stream().filter(each -> !set.containsKey(each.parameter())).toList();
    return new Setup(model, paradigm, parameters, kept, changed);
  }

  /**
   * A phase held steady, for regimes and equilibria: the model under {@link StandardParadigm#CFS}
   * with that phase's values, and with the target where the phase would begin if it came first.
   *
   * @throws BadInputException if there is no such phase
   */
  public Setup held(String phaseName) {
    Phase phase = schedule().phase(phaseName);
    Setup steady = of(model, StandardParadigm.CFS);
    double[] held =
        steady.parameters.stream().map(Parameter::id).mapToDouble(during(phase)::get).toArray();
    held[indexOf(model.roles().targetDrive())] = phase.target().at(fullContrast(), 0, Range.ALL);
    return new Setup(model, steady.paradigm, steady.parameters, steady.constraints, held);
  }

  /** Whether trials differ, by noise in the equations or by a reaction time that varies. */
  public boolean isNoisy() {
    return hasNoisyEquations() || reactionSdMs() > 0;
  }

  /** Whether the equations have noise in any phase. */
  public boolean hasNoisyEquations() {
    Boolean known = noisyEquations;
    if (known == null) {
      known = false;
      for (Phase phase : schedule().phases()) {
        Dynamics inForce = during(phase).dynamics();
        for (int i = model.variables().size() - 1; i >= 0; i--) {
          known |= inForce.noise(i) != 0;
        }
      }
      noisyEquations = known;
    }
    return known;
  }

  /** The mask's drive. */
  public double maskDrive() {
    return get(model.roles().maskDrive());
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

  public double reactionTimeMs() {
    return hasObserver() ? values[values.length - 2] : 0;
  }

  public double reactionSdMs() {
    return hasObserver() ? values[values.length - 1] : 0;
  }

  /** The model's solver by leaps, prepared for these values. */
  Optional<Solver> leapSolver() {
    Optional<Solver> made = leapSolver;
    if (made == null) {
      made = blamingModel(() -> model.leapSolver(this));
      leapSolver = made;
    }
    return made;
  }

  /** Runs work that calls the model, and names the model if that throws. */
  <T> T blamingModel(Supplier<T> work) {
    return PluginException.blaming("model", model.id(), model, work);
  }

  private static <T> T blaming(Paradigm paradigm, Supplier<T> work) {
    return PluginException.blaming("paradigm", paradigm.id(), paradigm, work);
  }

  private boolean hasObserver() {
    return !parameters.isEmpty() && isObservers(parameters.get(parameters.size() - 1));
  }

  private static boolean isObservers(Parameter parameter) {
    return parameter == REACTION_TIME || parameter == REACTION_SD;
  }

  private int indexOf(String id) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).id().equals(id)) {
        return i;
      }
    }
    throw new BadInputException(
        "",
        paradigm.parameters(model).isEmpty()
            ? "The model '" + model.id() + "' has no parameter '" + id + "'."
            : "Neither the model '"
                + model.id()
                + "' nor the paradigm '"
                + paradigm.id()
                + "' has a parameter '"
                + id
                + "'.",
        Spelling.suggest(id, parameters.stream().map(Parameter::id).toList()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup that
        && model.id().equals(that.model.id())
        && model.text().equals(that.model.text())
        && paradigm.id().equals(that.paradigm.id())
        && paradigm.text().equals(that.paradigm.text())
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.id(), paradigm.id(), Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return statedParameters().stream()
        .map(each -> each.id() + " = " + Numbers.forFile(get(each.id())))
        .collect(Collectors.joining(", ", model.id() + " under " + paradigm.id() + ": ", ""));
  }
}
