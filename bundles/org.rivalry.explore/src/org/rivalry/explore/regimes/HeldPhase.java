package org.rivalry.explore.regimes;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Target;
import org.rivalry.experiment.Experiment;

/**
 * The steady stimulus that regimes and equilibria are of. Where phases follow a clock, that is one
 * of them, held steady.
 *
 * @param name empty if the experiment is taken as it is, since no phase changes more than the
 *     target's ramp
 * @param experiment with that phase's values
 */
public record HeldPhase(String name, Experiment experiment) {
  /**
   * @param asked a phase's name; empty for the longest of those that are observed and show both
   *     images
   * @throws BadInputException if there is no such phase
   */
  public static HeldPhase of(Experiment experiment, String asked) {
    Setup setup = experiment.setup();
    if (asked.isEmpty() && setup.schedule().isAutonomous()) {
      return new HeldPhase("", experiment);
    }
    String name = asked.isEmpty() ? usual(setup).name() : asked;
    Setup held = setup.held(name);
    Map<String, Double> values = new LinkedHashMap<>();
    held.adjustableParameters().forEach(each -> values.put(each.id(), held.get(each.id())));
    // Twins stay tied, and the images keep their names, unless the phase sets twins apart.
    boolean tied =
        ImageNames.of(setup.paradigm()) == ImageNames.FIRST_AND_SECOND
            && setup.model().roles().twins().entrySet().stream()
                .allMatch(twins -> held.get(twins.getKey()) == held.get(twins.getValue()));
    Experiment steady =
        experiment.withParadigm(tied ? StandardParadigm.RIVALRY : StandardParadigm.CFS);
    for (Map.Entry<String, Double> each : values.entrySet()) {
      steady = steady.withParameter(each.getKey(), each.getValue());
    }
    return new HeldPhase(name, steady);
  }

  /** The one that the experiment names. */
  public static HeldPhase of(Experiment experiment) {
    return of(experiment, experiment.get(RegimesTask.PHASE));
  }

  /** A result, with the name of the phase that it is of. */
  public String prefaced(String result) {
    return name.isEmpty()
        ? result
        : "With the phase '"
            + name
            + "' held steady"
            + (result.isEmpty()
                ? "."
                : ", " + Character.toLowerCase(result.charAt(0)) + result.substring(1));
  }

  private static Phase usual(Setup setup) {
    return Collections.max(
        setup.schedule().inOrder(),
        Comparator.<Phase, Boolean>comparing(each -> each.durationMs() > 0)
            .thenComparing(each -> each.observation() != Phase.Observation.NONE)
            .thenComparing(
                each ->
                    setup.during(each).maskDrive() != 0
                        && !each.target().equals(new Target.Steady(0)))
            .thenComparingDouble(Phase::durationMs)
            .thenComparing(each -> setup.held(each.name()).fullContrast() == setup.fullContrast()));
  }
}
