package org.rivalry.explore.simulate;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Pool;
import org.rivalry.explore.trials.Trials;
import org.rivalry.statistics.Analysed;

/** A simulation with the reports of all its trials, which are a data set like any other. */
public record SimulatedReports(Simulated simulated, DataSet data) {
  /** What the data set is called. */
  public static final String NAME = "Simulated reports";

  public static SimulatedReports of(Block block, int threads, Progress progress) {
    if (block.setup().isNoisy()) {
      Pool pool = new Pool();
      DataSet data = Trials.run(List.of(block), threads, pool::add, progress);
      return new SimulatedReports(Simulated.of(pool, block.simulation()), data);
    }
    // The reports first, so that a long trial is not in memory twice.
    DataSet data = Trials.reports(List.of(block), threads, progress.part(0, 0.5));
    return new SimulatedReports(
        Simulated.of(block.setup(), block.simulation(), progress.part(0.5, 1)), data);
  }

  /** Simulates on all cores, and analyses the reports. */
  public static Analysed analysed(Setup setup, Simulation simulation, Progress progress) {
    Block block =
        new Block(Block.MODEL, setup, setup.isNoisy() ? simulation : simulation.withTrials(1));
    return of(block, Workers.allCores(), progress).analysed(progress);
  }

  /** With the default exclusions. Throws {@link BadInputException} if there is no report. */
  public Analysed analysed(Progress progress) {
    if (data.trials().isEmpty()) {
      throw new BadInputException("", "The model gives no report.", simulated.meaning());
    }
    return Analysed.of(
        new DataSource(NAME, List.of(), DataOptions.NONE), new Imported(data, List.of()), progress);
  }
}
