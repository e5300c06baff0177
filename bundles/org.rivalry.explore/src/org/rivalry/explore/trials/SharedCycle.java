package org.rivalry.explore.trials;

import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Request;

/** An experiment's cycle, or with noise its means, which the tasks of one run compute once. */
public final class SharedCycle {
  private final Experiment experiment;
  private final int threads;
  private Optional<Cycle> known = Optional.empty();

  private SharedCycle(Experiment experiment, int threads) {
    this.experiment = experiment;
    this.threads = threads;
  }

  public static SharedCycle of(Request request) {
    Experiment experiment = request.experiment();
    return request.once(
        SharedCycle.class, experiment, () -> new SharedCycle(experiment, request.threads()));
  }

  public Cycle get(Progress progress) {
    if (known.isEmpty()) {
      set(Pool.cycle(experiment.setup(), experiment.simulation(), threads, progress));
    }
    return known.orElseThrow();
  }

  /** For a task that finds it on the way. */
  public void set(Cycle cycle) {
    known = Optional.of(cycle);
  }
}
