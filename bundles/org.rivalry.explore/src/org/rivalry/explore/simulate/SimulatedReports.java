package org.rivalry.explore.simulate;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.DataSet;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Pool;
import org.rivalry.explore.trials.Trials;

/** A simulation with the reports of all its trials, which are a data set like any other. */
public record SimulatedReports(Simulated simulated, DataSet data) {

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

  /** Simulates on all cores. Throws {@link BadInputException} if there is no report. */
  public static DataSet of(Setup setup, Simulation simulation, Progress progress) {
    if (setup.yields() == Schedule.Yield.PRESENTATIONS) {
      throw new BadInputException(
          "",
          "This paradigm gives a percept for each presentation, and no durations.",
          "The Trial and Results views show the percepts.");
    }
    SimulatedReports reports =
        of(
            new Block(Block.MODEL, setup, setup.isNoisy() ? simulation : simulation.withTrials(1)),
            Workers.allCores(),
            progress);
    if (reports.data.trials().isEmpty()) {
      throw new BadInputException("", "The model gives no report.", reports.simulated.meaning());
    }
    return reports.data;
  }
}
