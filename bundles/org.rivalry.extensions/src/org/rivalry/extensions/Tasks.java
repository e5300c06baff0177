package org.rivalry.extensions;

import java.util.List;
import org.rivalry.experiment.task.Task;
import org.rivalry.explore.levelt.LeveltTask;
import org.rivalry.explore.regimes.RegimesTask;
import org.rivalry.explore.sensitivity.SensitivityTask;
import org.rivalry.explore.simulate.SimulateTask;
import org.rivalry.explore.sweep.MergeTask;
import org.rivalry.explore.sweep.SweepTask;
import org.rivalry.explore.theory.TheoryTask;
import org.rivalry.fitting.overlay.OverlayTask;
import org.rivalry.fitting.report.FitTask;
import org.rivalry.paper.ReproduceTask;
import org.rivalry.planning.PlanTask;
import org.rivalry.statistics.report.AnalyzeTask;

/** The catalogue of tasks. */
public final class Tasks {
  /** In the order in which a run does them. */
  public static final List<Task<?, ?>> ALL =
      List.of(
          new AnalyzeTask(),
          new PlanTask(),
          new SimulateTask(AnalyzeTask::addSimulated),
          new OverlayTask(),
          new RegimesTask(),
          new TheoryTask(),
          new SweepTask(),
          new MergeTask(),
          new FitTask(),
          new SensitivityTask(),
          new LeveltTask(),
          new ReproduceTask());

  private Tasks() {}
}
