package org.rivalry.planning;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Values;
import org.rivalry.statistics.Apa;

/**
 * A study that compares the depth of suppression in two conditions: the values of its {@link
 * PlanKeys}.
 */
public record Plan(Values values) {
  public static final Plan STANDARD = new Plan(Values.NONE);

  private static final int FEWEST_FOR_SPREAD = 3;

  /** Throws {@link BadInputException} if its section has an error. */
  public static Plan of(Experiment experiment) {
    experiment.requireValid(PlanKeys.SECTION.name());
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

  /** What to say if the pilot's data were read without the lab's facts. */
  public Optional<CharSequence> unconfirmed() {
    List<String> facts = get(PlanKeys.UNCONFIRMED);
    return observers().isEmpty() || facts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.format(
                "Reading not confirmed: the pilot's data were not checked against what the lab ran. Fit them again with the %s in %s, and take the pilot from that fit.",
                Apa.series(facts), KeyRef.to("data.expect")));
  }

  /** Whether its observers are enough to give the spread between participants. */
  public boolean measuresSpread() {
    return observers().size() >= FEWEST_FOR_SPREAD;
  }

  public List<Double> rates() {
    return get(PlanKeys.RATES);
  }
}
