package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;
import org.rivalry.explore.sweep.Shard;
import org.rivalry.explore.sweep.ShardWriter;
import org.rivalry.explore.sweep.Shards;
import org.rivalry.explore.sweep.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Finds the settled cycle, or with noise the means, at every combination of some values.",
      "It prints CSV, or a table on a terminal. With --out it writes the rows there instead, and the same command resumes a sweep that was interrupted."
    },
    footer = {
      "  rivalry sweep --vary a=3.3,3.4,3.5 --vary gamma=2.1dB/s:6.3dB/s:30",
      "  rivalry sweep --vary a=2:5:200 --vary g_m=1:3:200 --out map",
      "  rivalry sweep big.rivalry --shard 2/8 --out shards"
    })
final class SweepCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "A parameter with FROM:TO:COUNT or A,B,C, or paradigm=tcfs,tbr. Repeatable; the last varies fastest. Replaces the file's [sweep].")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Computes only the Kth of N parts, for 'rivalry merge' to join.")
  private @Nullable String shard;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Optional<Format> format = output.chosenFormat();
    Optional<Shard> part = OptionValue.read("--shard", shard, Shard::parse);
    if (part.isPresent() && format.orElse(Format.CSV) != Format.CSV) {
      throw new BadInputException(
          "--format", "A shard is always CSV.", "Give the format to 'rivalry merge'.");
    }
    Experiment experiment =
        options.load(
            file,
            session,
            loaded ->
                withSeed(
                    withVaried(
                        ExperimentOptions.modelOnly(loaded).withSweep(loaded.sweep()),
                        session.catalogue()),
                    session));
    Sweep sweep = new Sweep(experiment, threads.count());
    ShardWriter writer =
        new ShardWriter(sweep, part.orElse(Shard.WHOLE), session.installed().versions());
    Progress progress = session.progress();
    progress.starting("Sweeping");
    if (output.folder().isPresent()) {
      Path rows = writeInto(output.folder().get(), writer, session.terminal());
      if (part.isPresent()) {
        session.out().write(rows + "\n");
      } else {
        finish(Shards.whole(sweep, rows), rows, session);
      }
    } else if (part.isPresent()) {
      writer.writeTo(session.out(), progress);
    } else {
      new SweepPrinter(sweep)
          .print(
              format.orElse(SweepPrinter.defaultFormat(session.terminal())),
              (rowFormat, out) -> sweep.writeRows(rowFormat, out, progress),
              session.out());
    }
    return Commands.DONE;
  }

  private static Path writeInto(Path folder, ShardWriter writer, Terminal terminal)
      throws IOException {
    StagingFolder.makeFolder(folder);
    try {
      return writer.writeInto(
          folder, rows -> terminal.note("Resuming after " + rows + " rows."), terminal);
    } catch (CancellationException e) {
      throw new CancellationException("Cancelled. The same command resumes the sweep.");
    }
  }

  private void finish(Shards whole, Path rows, Session session) throws IOException {
    output.save(
        session,
        "Sweep",
        whole.sweep().experiment(),
        file,
        results -> results.add(whole, session.progress()));
    try {
      if (output.chosenFormat().isPresent()) {
        new SweepPrinter(whole.sweep())
            .print(
                output.format(),
                (format, out) -> whole.writeRows(format, out, session.progress()),
                session.out());
      }
    } finally {
      Files.delete(rows);
    }
  }

  /** A seed that is drawn afresh would not suit the other shards, nor the rows that are there. */
  private Experiment withSeed(Experiment experiment, Session session) {
    if (!experiment.isNoisy() || experiment.simulation().seed().isPresent()) {
      return experiment;
    }
    if (shard != null) {
      throw new BadInputException(
          "--shard " + shard,
          "The shards of a noisy sweep must share a seed, and none is given.",
          "Give every shard the same --seed, or put seed under [simulation] in the file.");
    }
    OptionalLong seed =
        output
            .folder()
            .map(
                folder ->
                    ShardWriter.interruptedSeed(experiment, folder, session.installed().versions()))
            .orElse(OptionalLong.empty());
    seed.ifPresent(
        found ->
            session.terminal().note("The interrupted sweep goes on with its seed, " + found + "."));
    return seed.isPresent()
        ? experiment.withSimulation(experiment.simulation().withSeed(seed.getAsLong()))
        : experiment;
  }

  private Experiment withVaried(Experiment experiment, Catalogue catalogue) {
    if (varied.isEmpty()) {
      return experiment;
    }
    List<Axis> axes = new ArrayList<>();
    for (String each : varied) {
      new OptionValue("--vary", each)
          .readPair(
              "a=3:4:11",
              (name, values) -> {
                if (options.fixes(name)) {
                  throw new BadInputException(
                      "", name + " is both set and varied.", "Leave out one of the two options.");
                }
                axes.add(Axis.parse(name, values, experiment.setup(), catalogue));
                return new Grid(axes);
              });
    }
    return experiment.withSweep(new Grid(axes));
  }
}
