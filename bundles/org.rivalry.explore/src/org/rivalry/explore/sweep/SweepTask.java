package org.rivalry.explore.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Messages;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/**
 * {@code rivalry sweep} and {@code [sweep]}. A sweep may be too large to hold, so its rows are
 * computed where they go: into a file that can be resumed, a results folder, or standard output.
 */
public final class SweepTask implements Task<SweepTask.Settings, SweepTask.Rows> {
  /** The share of the work before the rows are read back for the figures. */
  private static final double COMPUTING = 0.95;

  /**
   * @param shard the only part to compute, if any
   * @param folder where the rows collect, so that the sweep can be resumed
   * @param scratch where they collect otherwise, in a temporary folder
   */
  public record Settings(
      Sweep sweep,
      Optional<Shard> shard,
      Map<String, String> versions,
      Optional<Path> folder,
      Path scratch,
      Messages messages) {
    ShardWriter writer() {
      return new ShardWriter(sweep, shard.orElse(Shard.WHOLE), versions);
    }
  }

  /**
   * Where the rows are. Both are empty if they went to standard output as they came.
   *
   * @param temporary deletes what is of no use once they are saved and printed
   */
  public record Rows(Optional<JoinedSweep> whole, Optional<Path> shard, Closeable temporary)
      implements Closeable {
    @Override
    public void close() throws IOException {
      temporary.close();
    }
  }

  @Override
  public Usage usage() {
    return new Usage(
        "sweep",
        "Sweep",
        Usage.Input.EXPERIMENT,
        """
        Finds the settled cycle, or with noise the means, at every combination of some values.
        It prints CSV, or a table on a terminal. Given a folder, it writes the rows there instead, and the same command resumes a sweep that was interrupted.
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
    return request.get(Request.OUT).isPresent() && request.get(SweepKeys.SHARD).isEmpty();
  }

  @Override
  public Experiment prepare(Request request) {
    if (request.isTyped(SweepKeys.SHARD)
        && request.get(Output.FORMAT).orElse(Format.CSV) != Format.CSV) {
      throw new BadInputException(
          Output.FORMAT.ref(), "A shard is always CSV.", "Give the format to 'rivalry merge'.");
    }
    for (Axis axis : request.get(SweepKeys.VARY).axes()) {
      if (request.isTyped(SweepKeys.VARY)) {
        request.get(SweepKeys.VARY).requireFree(axis, request.experiment().model());
      }
      if (request.fixes(axis.name())) {
        throw new BadInputException(
            SweepKeys.VARY.ref().entry(axis.name()).value(axis.text()),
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
  public Settings settings(Request request) {
    return new Settings(
        new Sweep(request.experiment(), request.threads()),
        request.get(SweepKeys.SHARD),
        request.environment().versions(),
        request.ownFolder(),
        // Beside the results, since the system's temporary folder may be too small.
        request.resultsParent(),
        request.messages());
  }

  @Override
  public Rows stream(Settings settings, Output output) throws IOException {
    Progress progress = output.progress();
    if (settings.folder().isPresent()) {
      return compute(settings, progress);
    }
    progress.starting("Sweeping");
    if (settings.shard().isPresent()) {
      settings.writer().writeTo(output.writer(), progress);
    } else {
      new SweepPrinter(settings.sweep())
          .print((format, out) -> settings.sweep().writeRows(format, out, progress), output);
    }
    return new Rows(Optional.empty(), Optional.empty(), () -> {});
  }

  @Override
  public Rows compute(Settings settings, Progress progress) throws IOException {
    progress.starting("Sweeping");
    if (settings.folder().isPresent()) {
      Path file = resumably(settings, settings.folder().get(), progress.part(0, COMPUTING));
      return settings.shard().isPresent()
          ? new Rows(Optional.empty(), Optional.of(file), () -> {})
          : whole(settings, file, () -> deleteIfSaved(file), progress);
    }
    StagingFolder scratch = new StagingFolder(settings.scratch());
    try {
      Path file =
          settings.writer().writeInto(scratch.folder(), kept -> {}, progress.part(0, COMPUTING));
      return whole(settings, file, scratch, progress);
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  @Override
  public Report report(Rows rows) {
    return rows.whole().orElseThrow().report();
  }

  @Override
  public void save(Rows rows, Results results, Progress progress) throws IOException {
    rows.whole().orElseThrow().save(results, progress);
  }

  @Override
  public void print(Rows rows, Output output) throws IOException {
    if (rows.whole().isPresent()) {
      rows.whole().get().print(output);
    } else if (rows.shard().isPresent()) {
      output.writer().write(rows.shard().get() + "\n");
    }
  }

  private static Path resumably(Settings settings, Path folder, Progress progress)
      throws IOException {
    StagingFolder.makeFolder(folder);
    try {
      return settings
          .writer()
          .writeInto(
              folder,
              rows -> settings.messages().note("Resuming after " + rows + " rows."),
              progress);
    } catch (CancellationException e) {
      throw new CancellationException("Cancelled. The same command resumes the sweep.");
    }
  }

  private static Rows whole(Settings settings, Path file, Closeable temporary, Progress progress)
      throws IOException {
    JoinedSweep whole =
        JoinedSweep.of(Shards.whole(settings.sweep(), file), progress.part(COMPUTING, 1));
    return new Rows(Optional.of(whole), Optional.empty(), temporary);
  }

  /** If the results could not be written, the rows stay, and the same command takes them up. */
  private static void deleteIfSaved(Path rows) throws IOException {
    Path table = rows.resolveSibling(Sweep.FILE);
    if (Files.isRegularFile(table)
        && Files.getLastModifiedTime(table).compareTo(Files.getLastModifiedTime(rows)) >= 0) {
      Files.delete(rows);
    }
  }

  /** A seed that is drawn afresh would not suit the other shards, nor the rows that are there. */
  private static Experiment withEarlierSeed(Request request) {
    if (request.isTyped(SweepKeys.SHARD)) {
      throw new BadInputException(
          SweepKeys.SHARD.ref().value(request.get(SweepKeys.SHARD).orElseThrow()),
          "The shards of a noisy sweep must share a seed, and none is given.",
          Message.format(
              "Give every shard the same %s, or put seed under [simulation] in the file.",
              SimulationKeys.SEED.ref()));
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
