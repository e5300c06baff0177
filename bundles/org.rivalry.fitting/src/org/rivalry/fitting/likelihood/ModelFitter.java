package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.Exclusions;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.fitting.NoiseParameters;
import org.rivalry.fitting.Space;
import org.rivalry.fitting.Stimulus;

/** Fits one model with one set of free parameters to any participants, and remembers each fit. */
final class ModelFitter {

  /**
   * Free noise is first tried at these places between its bounds, the other values being the
   * experiment's.
   */
  private static final List<Double> NOISE_GUESSES = List.of(0.3, 0.5, 0.7, 0.9);

  private final Atlas atlas;
  private final ParameterLayout layout;
  private final Map<List<Cell>, Optional<ParticipantFit>> known = new HashMap<>();

  /**
   * @param space has noise that cannot be 0
   */
  ModelFitter(
      Space space,
      ParameterLayout layout,
      Simulation simulation,
      Exclusions rules,
      Stimulus typical,
      Progress progress) {
    this.layout = layout;
    NoiseParameters noise = NoiseParameters.of(space.base());
    List<double[]> guesses = new ArrayList<>();
    guesses.add(space.unit(space.own()));
    for (double guess : NOISE_GUESSES) {
      double[] unit = guesses.get(0).clone();
      Arrays.setAll(unit, i -> noise.ids().contains(space.ids().get(i)) ? guess : unit[i]);
      guesses.add(unit);
    }
    Setup noisy =
        space.setup(space.values(guesses.get(1))).withRate(Decibels.gamma(typical.rateDbPerS()));
    Pace pace = Pace.of(noisy, noise.silenced(noisy), simulation, progress.silent());
    atlas =
        new Atlas(
            new Simulator(space, simulation, rules, pace), guesses, simulation.seed().orElse(0));
  }

  Simulator simulator() {
    return atlas.simulator();
  }

  /**
   * Of those participants for whom the model gives reports like theirs; empty if there are none.
   */
  Optional<GroupFit> fit(String name, Map<String, List<Cell>> participants, Workers workers) {
    return group(
        name,
        layout,
        participants,
        cells ->
            known.computeIfAbsent(
                cells, first -> new PatchSearch(atlas, cells, layout, workers).fromScouts()),
        workers.progress());
  }

  /**
   * The same participants with other parameters split; empty unless all of them can be fitted so.
   */
  Optional<GroupFit> rival(GroupFit own, List<String> split, Workers workers) {
    ParameterLayout other = layout.splitting(split);
    return group(
            own.name(),
            other,
            own.members(),
            fit -> new PatchSearch(atlas, fit.cells(), other, workers).from(fit),
            workers.progress())
        .filter(rival -> rival.participants() == own.participants());
  }

  private <T> Optional<GroupFit> group(
      String name,
      ParameterLayout shape,
      Map<String, T> participants,
      Function<T, Optional<ParticipantFit>> search,
      Progress progress) {
    Map<String, ParticipantFit> members = new LinkedHashMap<>();
    int done = 0;
    for (Map.Entry<String, T> participant : participants.entrySet()) {
      progress.stopIfCancelled();
      search.apply(participant.getValue()).ifPresent(fit -> members.put(participant.getKey(), fit));
      progress.reached((double) ++done / participants.size());
    }
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new GroupFit(name, simulator().space(), shape, members));
  }
}
