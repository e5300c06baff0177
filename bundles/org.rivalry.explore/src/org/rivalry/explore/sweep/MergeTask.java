package org.rivalry.explore.sweep;

import java.io.IOException;
import java.nio.file.Path;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** {@code rivalry merge}. */
public final class MergeTask implements Task<Shards, Shards> {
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
        request.caller().paths().stream().map(Request::path).toList(),
        request.environment().format());
  }

  /** Checks them before anything is printed, since what is printed cannot be taken back. */
  @Override
  public Shards compute(Shards shards, Progress progress) throws IOException {
    progress.starting("Merging");
    shards.check(progress);
    return shards;
  }

  @Override
  public void report(Shards shards, Request request, Results results, Progress progress)
      throws IOException {
    for (Path shard : shards.files()) {
      results.addInput(shard);
    }
    shards.addTo(results, progress);
  }

  @Override
  public void print(Shards shards, Request request, Output output) throws IOException {
    if (request.isTyped(Request.OUT) && output.chosen().isEmpty()) {
      return;
    }
    if (SweepPrinter.formatOf(output) == Format.CSV) {
      shards.join(output.writer(), output.progress());
    } else {
      new SweepPrinter(shards.sweep())
          .print((format, out) -> shards.writeRows(format, out, output.progress()), output);
    }
  }
}
