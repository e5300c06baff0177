package org.rivalry.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.GivenSetup;

/** How one condition of a plan differs from the experiment's own paradigm and values. */
public record Condition(Optional<Paradigm> paradigm, Map<String, Double> values) {
  public static final Condition UNCHANGED = new Condition(Optional.empty(), Map.of());

  public Condition {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  public Condition with(Paradigm other) {
    return new Condition(Optional.of(other), values);
  }

  public Condition with(String id, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(id, value);
    return new Condition(paradigm, more);
  }

  /** Whether a paradigm has both thresholds, and so a depth. */
  public static boolean hasDepth(Model model, Paradigm paradigm) {
    return !paradigm.endsAtBreakthrough()
        && Setup.of(model, paradigm).constraintOn(model.roles().rate()).isEmpty();
  }

  /**
   * The values in force in this condition, but for the rate.
   *
   * @throws BadInputException if it has no depth, or one of its values would have no effect
   */
  public Setup setupIn(Experiment experiment) {
    Setup setup = paradigm.map(experiment::withParadigm).orElse(experiment).setup();
    if (!hasDepth(setup.model(), setup.paradigm())) {
      throw new BadInputException(
          "",
          "A plan compares depths, and the paradigm '" + setup.paradigm().id() + "' has none.",
          "Choose a tracking paradigm, such as tcfs or tbr.");
    }
    for (Map.Entry<String, Double> value : values.entrySet()) {
      requireFree(setup, value.getKey());
      setup = setup.with(value.getKey(), value.getValue());
    }
    return setup;
  }

  /** Throws {@link BadInputException} unless a condition with this setup may set the parameter. */
  public static void requireFree(Setup setup, String id) {
    if (id.equals(setup.model().roles().rate())) {
      throw new BadInputException(
          "",
          "A condition cannot set " + id + ", since both run at the plan's rates.",
          "Give the rates instead.");
    }
    Optional<String> cause = GivenSetup.overriding(setup, id);
    if (cause.isPresent()) {
      throw new BadInputException(
          "",
          cause.get() + ", so the condition cannot set " + id + ".",
          "Remove it or choose another paradigm.");
    }
  }
}
