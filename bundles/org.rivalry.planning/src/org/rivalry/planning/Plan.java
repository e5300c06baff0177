package org.rivalry.planning;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Values;

/**
 * A study that compares the depth of suppression in two conditions: the values of its {@link
 * PlanKeys}.
 */
public record Plan(Values values) {
  public static final Plan STANDARD = new Plan(Values.NONE);

  private static final int FEWEST_FOR_SPREAD = 3;

  /** Throws {@link BadInputException} if its section has an error. */
  public static Plan of(Experiment experiment) {
    experiment.requireSound(PlanKeys.SECTION.name());
    return new Plan(experiment.values().only(PlanKeys.SECTION.keys()::contains));
  }

  public <T> T get(Key<T> key) {
    return values.get(key);
  }

  public <T> Plan with(Key<T> key, T value) {
    return new Plan(values.with(key, value));
  }

  public PlanKeys.Design design() {
    return get(PlanKeys.DESIGN);
  }

  /** Whether the effect is given in dB, and not predicted from a treatment's parameters. */
  public boolean assumesEffect() {
    return !get(PlanKeys.EFFECT).isNaN();
  }

  /** Whether it says nothing yet of how the two conditions differ. */
  public boolean lacksTreatment() {
    return !assumesEffect()
        && get(PlanKeys.TREATMENT).equals(Condition.UNCHANGED)
        && get(PlanKeys.CONTROL).equals(Condition.UNCHANGED);
  }

  public List<Observer> observers() {
    return get(PlanKeys.OBSERVERS);
  }

  /** Whether its observers are enough to give the spread between participants. */
  public boolean measuresSpread() {
    return observers().size() >= FEWEST_FOR_SPREAD;
  }

  public List<Double> rates() {
    return get(PlanKeys.RATES);
  }
}
