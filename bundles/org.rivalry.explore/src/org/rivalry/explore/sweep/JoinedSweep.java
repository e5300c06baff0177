package org.rivalry.explore.sweep;

import java.io.IOException;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;

/** A whole sweep on disk, whose shards have been read through and found sound. */
public record JoinedSweep(Shards shards, Report report) {
  static JoinedSweep of(Shards shards, Progress progress) throws IOException {
    return new JoinedSweep(shards, new SweepReport(shards.sample(progress)).report());
  }

  void save(Results results, Progress progress) throws IOException {
    Sweep sweep = shards.sweep();
    results.addFile(Sweep.FILE, out -> shards.join(out, progress));
    results.add(report);
    results.listTable(Sweep.NAME, "Sweep", sweep.columns(), sweep.grid().cells());
  }

  /** Rows that went into a folder are printed too only if a format is asked for. */
  void print(Output output) throws IOException {
    if (!output.isSaved() || output.chosen().isPresent()) {
      if (SweepPrinter.formatOf(output) == Format.CSV) {
        shards.join(output.writer(), output.progress());
      } else {
        new SweepPrinter(shards.sweep())
            .print((format, out) -> shards.writeRows(format, out, output.progress()), output);
      }
      output.writer().flush();
    }
    report.warnings().forEach(warning -> output.messages().warn(Markup.plain(warning)));
  }
}
