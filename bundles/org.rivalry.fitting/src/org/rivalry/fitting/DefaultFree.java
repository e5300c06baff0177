package org.rivalry.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/**
 * The parameters that are free when none is named: one for each thing that the data measure.
 *
 * @param reasons by parameter, what fixes it
 */
public record DefaultFree(Map<String, String> reasons) {

  /** What sets the pace in the models that come with the product, by preference. */
  private static final List<String> PACE = List.of("g_m", "tau_h");

  /**
   * @param thresholds whether the data have the contrast at each report
   * @param rates how many rates they track at
   */
  public static DefaultFree of(Setup setup, boolean thresholds, long rates) {
    Roles roles = setup.model().roles();
    List<String> noise = NoiseParameters.of(setup).ids();
    List<String> own =
        setup.freeParameters().stream()
            .map(Parameter::id)
            .filter(
                id ->
                    !noise.contains(id)
                        && !List.of(roles.rate(), roles.maskDrive(), roles.targetDrive())
                            .contains(id))
            .toList();
    Map<String, String> reasons = new LinkedHashMap<>();
    Stream.concat(PACE.stream().filter(own::contains), own.stream())
        .findFirst()
        .ifPresent(id -> reasons.put(id, "the mean durations"));
    noise.stream().findFirst().ifPresent(id -> reasons.put(id, "their spread"));
    if (thresholds) {
      reasons.put(roles.targetDrive(), "the level of the thresholds");
    }
    if (rates > 1 && setup.parameters().contains(Setup.REACTION_TIME)) {
      reasons.put(Setup.REACTION_TIME.id(), "how the durations change with the rate");
    }
    return new DefaultFree(reasons);
  }

  /** The set for the fullest data that a setup's paradigm can give. */
  static DefaultFree of(Setup setup) {
    boolean ramps = setup.constraintOn(setup.model().roles().rate()).isEmpty();
    boolean tracks = ramps && !setup.paradigm().endsAtBreakthrough();
    return of(setup, tracks, tracks ? 2 : 1);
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
                "No free parameters were named, so those that these data can fix are free: ",
                "."));
  }
}
