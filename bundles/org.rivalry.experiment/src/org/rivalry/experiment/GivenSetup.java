package org.rivalry.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;

/**
 * A model under a paradigm, with the values that the user gave.
 *
 * @param setup the values in force, after the paradigm's constraints
 * @param given those that the paradigm overrides included, since another paradigm may use them
 */
public record GivenSetup(Setup setup, Map<String, Double> given) {
  public GivenSetup {
    given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
  }

  /** Throws {@link BadInputException} if the parameter is unknown or the value not allowed. */
  GivenSetup with(String id, double value) {
    Map<String, Double> more = new LinkedHashMap<>(given);
    more.put(id, value);
    return new GivenSetup(setup.with(id, value), more);
  }

  /** The given values under another paradigm. */
  public Setup under(Paradigm paradigm) {
    return in(setup.model(), paradigm).setup();
  }

  /** Throws {@link BadInputException} if a given value does not suit the model. */
  GivenSetup in(Model model, Paradigm paradigm) {
    Setup other = Setup.of(model, paradigm);
    Map<String, Double> kept = new LinkedHashMap<>(given);
    List<String> ids = other.parameters().stream().map(Parameter::id).toList();
    setup.paradigm().parameters(setup.model()).stream()
        .map(Parameter::id)
        .filter(id -> !ids.contains(id))
        .forEach(kept::remove);
    for (Map.Entry<String, Double> value : kept.entrySet()) {
      other = other.with(value.getKey(), value.getValue());
    }
    return new GivenSetup(other, kept);
  }

  /** The start of a sentence that says how the paradigm sets a parameter, if it does. */
  public static Optional<String> overriding(Setup setup, String id) {
    return setup
        .constraintOn(id)
        .map(
            constraint ->
                "The paradigm '" + setup.paradigm().id() + "' sets " + constraint.equation());
  }
}
