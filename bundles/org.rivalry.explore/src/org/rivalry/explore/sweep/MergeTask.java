package org.rivalry.explore.sweep;

import java.io.IOException;
import java.nio.file.Path;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry merge}. */
public final class MergeTask implements Task<Shards, JoinedSweep> {
  @Override
  public Usage usage() {
    return new Usage(
        "merge",
        "Sweep",
        Usage.Input.FILES,
        """
        Joins the shards of a sweep.
        The table has the bytes of the unsplit sweep. Shards that are missing, damaged or from another experiment are named.
        rivalry merge shards --out map
        rivalry merge part-*.csv > sweep.csv
        """);
  }

  @Override
  public Experiment prepare(Request request) throws IOException {
    return settings(request)
        .sweep()
        .experiment()
        .with(Request.OUT, request.get(Request.OUT))
        .with(Output.FORMAT, request.get(Output.FORMAT));
  }

  @Override
  public Shards settings(Request request) throws IOException {
    return Shards.find(
        request.paths().stream().map(Request::path).toList(), request.environment().format());
  }

  /** Checks them before anything is printed, since what is printed cannot be taken back. */
  @Override
  public JoinedSweep compute(Shards shards, Progress progress) throws IOException {
    progress.starting("Merging");
    return JoinedSweep.of(shards, progress);
  }

  @Override
  public Report report(JoinedSweep sweep) {
    return sweep.report();
  }

  @Override
  public void save(JoinedSweep sweep, Results results, Progress progress) throws IOException {
    for (Path shard : sweep.shards().files()) {
      results.addInput(shard);
    }
    sweep.save(results, progress);
  }

  @Override
  public void print(JoinedSweep sweep, Output output) throws IOException {
    sweep.print(output);
  }
}
