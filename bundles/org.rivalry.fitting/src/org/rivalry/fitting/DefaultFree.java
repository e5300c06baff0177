package org.rivalry.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;

/**
 * The parameters that are free when none is named: one for each thing that the data measure.
 *
 * @param reasons by parameter, what identifies it
 */
public record DefaultFree(Map<String, String> reasons) {
  /** What sets the pace in the models that come with the product, by preference. */
  private static final List<String> PACE = List.of("g_m", "tau_h", "tau_a");

  /** For some trials, beside the parameters that a fit's other settings make free. */
  public static DefaultFree of(Setup setup, Observations trials, Fit fit) {
    return of(
        setup, fit, trials.haveThresholds(), trials.rates().size() > 1, trials.contrasts() > 1);
  }

  /** The set for the fullest data that a setup's paradigm can give, at one contrast. */
  static DefaultFree of(Setup setup, Fit fit) {
    boolean ramps = setup.constraintOn(setup.model().roles().rate()).isEmpty();
    boolean tracks = ramps && setup.yields() == Yield.PERIODS;
    return of(setup, fit, tracks, tracks, false);
  }

  /** The parameter by which a model is made to alternate as fast as the data do. */
  static Optional<String> pace(Setup setup) {
    List<String> own = own(setup);
    return Stream.concat(PACE.stream().filter(own::contains), own.stream()).findFirst();
  }

  private static DefaultFree of(
      Setup setup, Fit fit, boolean thresholds, boolean rates, boolean contrasts) {
    Roles roles = setup.model().roles();
    Map<String, String> reasons = new LinkedHashMap<>();
    pace(setup).ifPresent(id -> reasons.put(id, "the mean durations"));
    NoiseParameters.of(setup).ids().stream()
        .findFirst()
        .ifPresent(id -> reasons.put(id, "their SD"));
    if (thresholds) {
      // Two of the model's own move the level as the drive does, so that all three would lie on a
      // ridge.
      reasons.put(
          fit.freeBeside(List.of()).stream()
              .filter(id -> own(setup).contains(id) && !reasons.containsKey(id))
              .findFirst()
              .orElse(roles.targetDrive()),
          "the midpoint of the thresholds");
    }
    if (rates && setup.parameters().contains(Setup.REACTION_TIME)) {
      reasons.put(Setup.REACTION_TIME.id(), "how the durations change with the rate");
    }
    if (contrasts) {
      reasons.put(roles.maskDrive(), "how the durations change with the contrast");
    }
    return new DefaultFree(reasons);
  }

  /** Those that are neither noise nor stimulus. */
  private static List<String> own(Setup setup) {
    Roles roles = setup.model().roles();
    List<String> noise = NoiseParameters.of(setup).ids();
    return setup.freeParameters().stream()
        .map(Parameter::id)
        .filter(
            id ->
                !noise.contains(id)
                    && !List.of(roles.rate(), roles.maskDrive(), roles.targetDrive()).contains(id))
        .toList();
  }

  public List<String> ids() {
    return List.copyOf(reasons.keySet());
  }

  public DefaultFree without(String id) {
    Map<String, String> fewer = new LinkedHashMap<>(reasons);
    fewer.remove(id);
    return new DefaultFree(fewer);
  }

  public String sentence() {
    return reasons.entrySet().stream()
        .map(each -> each.getKey() + " by " + each.getValue())
        .collect(
            Collectors.joining(
                "; ",
                "No free parameters were named, so those that these data can identify are free: ",
                "."));
  }
}
