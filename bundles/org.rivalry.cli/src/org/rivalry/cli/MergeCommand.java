package org.rivalry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.explore.sweep.Shards;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Joins the shards of a sweep.",
      "The table has the bytes of the unsplit sweep. Shards that are missing, damaged or from another experiment are named."
    },
    footer = {"  rivalry merge shards --out map", "  rivalry merge part-*.csv > sweep.csv"})
final class MergeCommand implements Command {
  @Parameters(
      arity = "1..*",
      paramLabel = "SHARDS",
      description = "Shard files, or folders that hold them, in any order.")
  private List<Path> places = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Optional<Format> chosen = output.chosenFormat();
    Progress progress = session.progress();
    progress.starting("Merging");
    Shards shards = Shards.find(places, session.catalogue());
    // Before anything is printed, since what is printed cannot be taken back.
    shards.check(progress);
    output.save(
        session,
        "Sweep",
        shards.sweep().experiment(),
        null,
        results -> {
          for (Path shard : shards.files()) {
            results.addInput(shard);
          }
          results.add(shards, progress);
        });
    Format format = chosen.orElse(SweepPrinter.defaultFormat(session.terminal()));
    if (output.folder().isPresent() && chosen.isEmpty()) {
      return Commands.DONE;
    }
    if (format == Format.CSV) {
      shards.join(session.out(), progress);
    } else {
      new SweepPrinter(shards.sweep())
          .print(
              format,
              (rowFormat, out) -> shards.writeRows(rowFormat, out, progress),
              session.out());
    }
    return Commands.DONE;
  }
}
