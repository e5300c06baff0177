package org.rivalry.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

/**
 * Those of a model's parameters that switch its noise on and off, which a likelihood cannot do
 * without.
 *
 * @param ids in the model's order
 */
public record NoiseParameters(List<String> ids) {

  /**
   * Without noise there is no likelihood, so a bound of 0 is raised to this share of the upper one.
   */
  private static final double LEAST = 0.01;

  public static NoiseParameters of(Setup setup) {
    Setup loud = setup;
    List<Parameter> candidates =
        setup.freeParameters().stream().filter(each -> each.allowed().contains(0)).toList();
    for (Parameter each : candidates) {
      loud = loud.get(each.id()) == 0 ? loud.with(each.id(), each.usual().at(0.5)) : loud;
    }
    Setup all = loud;
    return new NoiseParameters(
        candidates.stream()
            .map(Parameter::id)
            .filter(id -> sources(all.with(id, 0)) < sources(all))
            .toList());
  }

  public Setup silenced(Setup setup) {
    Setup quiet = setup;
    for (String id : ids) {
      quiet = quiet.with(id, 0);
    }
    return quiet;
  }

  /** The same space with no free noise that can be 0. */
  public Space audible(Space space) {
    return new Space(
        space.base(),
        space.unknowns().stream()
            .map(
                each ->
                    ids.contains(each.id()) && each.bounds().min() == 0
                        ? new FreeParameter(
                            each.parameter(),
                            new Range(
                                Numbers.tidy(LEAST * each.bounds().max()), each.bounds().max()))
                        : each)
            .toList(),
        space.equalDrives());
  }

  private static long sources(Setup setup) {
    return IntStream.range(0, setup.model().variables().size())
        .filter(i -> setup.dynamics().noise(i) != 0)
        .count();
  }
}
