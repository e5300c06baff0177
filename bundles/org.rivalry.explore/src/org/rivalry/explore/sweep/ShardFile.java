package org.rivalry.explore.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.equations.ModelFormat;

/** A shard on disk. */
record ShardFile(Path file, ShardLabel label) {
  private static final int MOST_LABEL_LINES = 1000 + ModelFormat.MAX_LENGTH;
  private static final String AGAIN = "Compute this shard again.";

  /** Takes the rows of a shard, without their line ends. */
  @FunctionalInterface
  interface Rows {
    void accept(String row) throws IOException;
  }

  /** Reads a file's label, and gives nothing if it does not start as a shard does. */
  static Optional<ShardFile> open(Path file) throws IOException {
    try (Lines lines = new Lines(file)) {
      String first = lines.next();
      if (!first.startsWith(ShardLabel.FIRST_LINE)) {
        return Optional.empty();
      }
      Shard shard = Shard.parse(first.substring(ShardLabel.FIRST_LINE.length()));
      String versions = lines.next();
      List<String> experiment = new ArrayList<>();
      String line = lines.next();
      while (line.startsWith(ShardLabel.COMMENT) && experiment.size() < MOST_LABEL_LINES) {
        experiment.add(line.substring(ShardLabel.COMMENT.length()));
        line = lines.next();
      }
      if (!versions.startsWith(ShardLabel.VERSIONS) || line.isEmpty()) {
        throw new BadInputException(
            "", "The opening lines of shard " + shard + " are damaged.", AGAIN);
      }
      return Optional.of(
          new ShardFile(
              file,
              new ShardLabel(
                  shard,
                  versions.substring(ShardLabel.VERSIONS.length()).strip(),
                  String.join("\n", experiment))));
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Hands on the rows, then throws {@link BadInputException} unless they were all as computed. */
  void read(Sweep sweep, Rows rows, Progress progress) throws IOException {
    int count = label.shard().end(sweep.grid().cells()) - label.shard().start(sweep.grid().cells());
    try (Lines lines = new Lines(file)) {
      String line = lines.next();
      while (line.startsWith(ShardLabel.COMMENT)) {
        line = lines.next();
      }
      if (!line.equals(sweep.header())) {
        throw fault(lines, "does not have the columns of its sweep");
      }
      Sha256 hash = new Sha256();
      for (int row = 0; row < count; row++) {
        progress.stopIfCancelled();
        line = lines.next();
        if (line.isEmpty() || line.startsWith(ShardLabel.COMMENT)) {
          throw fault(lines, "ends after " + row + " of its " + count + " rows");
        }
        hash.add(line).add("\n");
        rows.accept(line);
      }
      line = lines.next();
      if (!line.equals(ShardLabel.LAST_LINE + hash.finish()) || !lines.next().isEmpty()) {
        throw fault(
            lines, line.isEmpty() ? "lacks its last line" : "was changed after it was computed");
      }
    }
  }

  private BadInputException fault(Lines lines, String what) {
    return new BadInputException(
        file + ", line " + lines.number(), "Shard " + label.shard() + " " + what + ".", AGAIN);
  }
}
