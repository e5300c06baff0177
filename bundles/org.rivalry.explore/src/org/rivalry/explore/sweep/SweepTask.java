package org.rivalry.explore.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Usage;

/**
 * {@code rivalry sweep} and {@code [sweep]}. A sweep may be too large to hold, so its rows are
 * computed where they go: into a file that can be resumed, a results folder, or standard output.
 */
public final class SweepTask implements PlainTask<SweepTask.Rows> {
  /**
   * @param file holds them, if they were computed into {@code --out}
   */
  public record Rows(Sweep sweep, ShardWriter writer, Optional<Path> file) {}

  @Override
  public Usage usage() {
    return new Usage(
        "sweep",
        "Sweep",
        Usage.Input.EXPERIMENT,
        """
        Finds the settled cycle, or with noise the means, at every combination of some values.
        It prints CSV, or a table on a terminal. With --out it writes the rows there instead, and the same command resumes a sweep that was interrupted.
        rivalry sweep --vary a=3.3,3.4,3.5 --vary gamma=2.1dB/s:6.3dB/s:30
        rivalry sweep --vary a=2:5:200 --vary g_m=1:3:200 --out map
        rivalry sweep big.rivalry --shard 2/8 --out shards
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(SweepKeys.SECTION);
  }

  @Override
  public List<Key<?>> options() {
    return List.of(SweepKeys.VARY, SweepKeys.SHARD);
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return !SweepKeys.inUse(experiment).isEmpty();
  }

  @Override
  public double work(Experiment experiment) {
    return SweepKeys.inUse(experiment).cells();
  }

  @Override
  public boolean makesResults(Request request) {
    return request.isTyped(Request.OUT) && !request.isTyped(SweepKeys.SHARD);
  }

  @Override
  public Experiment prepare(Request request) {
    if (request.isTyped(SweepKeys.SHARD)
        && request.get(Output.FORMAT).orElse(Format.CSV) != Format.CSV) {
      throw new BadInputException(
          "--format", "A shard is always CSV.", "Give the format to 'rivalry merge'.");
    }
    for (Axis axis : request.get(SweepKeys.VARY).axes()) {
      if (request.isTyped(SweepKeys.VARY)) {
        request.get(SweepKeys.VARY).requireFree(axis, request.experiment().model());
      }
      if (request.fixes(axis.name())) {
        throw new BadInputException(
            "--vary " + axis.name() + "=" + axis.text(),
            axis.name() + " is both set and varied.",
            "Leave out one of the two options.");
      }
    }
    Experiment experiment = request.experiment();
    return experiment.isNoisy() && experiment.simulation().seed().isEmpty()
        ? withEarlierSeed(request)
        : experiment;
  }

  @Override
  public Rows compute(Request request, Progress progress) throws IOException {
    Sweep sweep = new Sweep(request.experiment(), request.threads());
    ShardWriter writer =
        new ShardWriter(
            sweep,
            request.get(SweepKeys.SHARD).orElse(Shard.WHOLE),
            request.environment().versions());
    progress.starting("Sweeping");
    Optional<Path> folder = request.get(Request.OUT);
    if (folder.isEmpty() || request.caller().isRun()) {
      return new Rows(sweep, writer, Optional.empty());
    }
    StagingFolder.makeFolder(folder.get());
    try {
      return new Rows(
          sweep,
          writer,
          Optional.of(
              writer.writeInto(
                  folder.get(),
                  rows -> request.messages().note("Resuming after " + rows + " rows."),
                  progress)));
    } catch (CancellationException e) {
      throw new CancellationException("Cancelled. The same command resumes the sweep.");
    }
  }

  @Override
  public void report(Rows rows, Request request, Results results, Progress progress)
      throws IOException {
    if (rows.file().isPresent()) {
      Shards.whole(rows.sweep(), rows.file().get()).addTo(results, progress);
      return;
    }
    Path file = rows.writer().writeInto(results.folder(), kept -> {}, progress.part(0, 0.95));
    Shards.whole(rows.sweep(), file).addTo(results, progress.part(0.95, 1));
    Files.delete(file);
  }

  @Override
  public void print(Rows rows, Request request, Output output) throws IOException {
    SweepPrinter printer = new SweepPrinter(rows.sweep());
    boolean isShard = request.isTyped(SweepKeys.SHARD);
    if (rows.file().isEmpty() && isShard) {
      rows.writer().writeTo(output.writer(), output.progress());
    } else if (rows.file().isEmpty()) {
      printer.print(
          (format, out) -> rows.sweep().writeRows(format, out, output.progress()), output);
    } else if (isShard) {
      output.writer().write(rows.file().get() + "\n");
    } else {
      try {
        if (output.chosen().isPresent()) {
          Shards whole = Shards.whole(rows.sweep(), rows.file().get());
          printer.print((format, out) -> whole.writeRows(format, out, output.progress()), output);
        }
      } finally {
        Files.delete(rows.file().get());
      }
    }
  }

  /** A seed that is drawn afresh would not suit the other shards, nor the rows that are there. */
  private static Experiment withEarlierSeed(Request request) {
    if (request.isTyped(SweepKeys.SHARD)) {
      throw new BadInputException(
          "--shard " + request.get(SweepKeys.SHARD).orElseThrow(),
          "The shards of a noisy sweep must share a seed, and none is given.",
          "Give every shard the same --seed, or put seed under [simulation] in the file.");
    }
    OptionalLong seed =
        request
            .get(Request.OUT)
            .map(
                folder ->
                    ShardWriter.interruptedSeed(
                        request.experiment(), folder, request.environment().versions()))
            .orElse(OptionalLong.empty());
    seed.ifPresent(
        found ->
            request.messages().note("The interrupted sweep goes on with its seed, " + found + "."));
    return request.experiment().with(SimulationKeys.SEED, seed);
  }
}
