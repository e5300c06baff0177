package org.rivalry.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Schedule.Yield;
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

  /** Whether a trial tracks both thresholds with an even ramp, at a rate that a plan can set. */
  public static boolean hasDepth(Setup setup) {
    return setup.yields() == Yield.PERIODS
        && setup.hasStandardSchedule()
        && setup.constraintOn(setup.model().roles().rate()).isEmpty();
  }

  /**
   * The values in force in this condition, but for the rate.
   *
   * @throws BadInputException if it has no depth, or one of its values would have no effect
   */
  public Setup setupIn(Experiment experiment) {
    Setup setup = paradigm.map(experiment::withParadigm).orElse(experiment).setup();
    requireDepth(setup);
    for (Map.Entry<String, Double> value : values.entrySet()) {
      requireFree(setup, value.getKey());
      setup = setup.with(value.getKey(), value.getValue());
    }
    requireDepth(setup);
    return setup;
  }

  private static void requireDepth(Setup setup) {
    if (!hasDepth(setup)) {
      throw new BadInputException(
          "",
          "A plan compares depths, and the paradigm '"
              + setup.paradigm().id()
              + (setup.hasStandardSchedule()
                  ? "' has none."
                  : "' does not track them with one even ramp."),
          "Choose a tracking paradigm, such as tcfs or tbr.");
    }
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
