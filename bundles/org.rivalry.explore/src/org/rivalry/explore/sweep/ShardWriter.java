package org.rivalry.explore.sweep;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.io.Moves;
import org.rivalry.common.io.Sha256;
import org.rivalry.experiment.Experiment;

/**
 * Computes one shard: a CSV table between comment lines, of which the first say what it is a part
 * of and the last shows that it is whole.
 */
public final class ShardWriter {
  private static final String UNFINISHED = ".part";
  private static final int LONGEST_ROW = 1 << 16;

  private final Sweep sweep;
  private final Shard shard;
  private final ShardLabel label;
  private final String opening;
  private final int start;
  private final int end;

  public ShardWriter(Sweep sweep, Shard shard, Map<String, String> versions) {
    this.sweep = sweep;
    this.shard = shard;
    label = ShardLabel.of(sweep.experiment(), shard, versions);
    opening = label.text() + sweep.header() + "\n";
    start = shard.start(sweep.grid().cells());
    end = shard.end(sweep.grid().cells());
  }

  /**
   * The seed of an interrupted sweep in a folder, if there is one that differs from this sweep in
   * nothing else. So a command that gave no seed can be resumed by giving it again.
   */
  public static OptionalLong interruptedSeed(
      Experiment unseeded, Path folder, Map<String, String> versions) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(UNFINISHED)).sorted().toList()) {
        OptionalLong seed = seedOf(file, unseeded, versions);
        if (seed.isPresent()) {
          return seed;
        }
      }
      return OptionalLong.empty();
    } catch (IOException e) {
      // There is nothing to resume, and writing will name any fault of the folder.
      return OptionalLong.empty();
    }
  }

  private static OptionalLong seedOf(Path file, Experiment unseeded, Map<String, String> versions)
      throws IOException {
    try {
      Optional<ShardLabel> found = ShardFile.open(file).map(ShardFile::label);
      return found.map(ShardLabel::seed).orElse(OptionalLong.empty()).stream()
          .filter(
              seed ->
                  ShardLabel.of(
                          unseeded.withSimulation(unseeded.simulation().withSeed(seed)),
                          Shard.WHOLE,
                          versions)
                      .equals(found.get()))
          .findFirst();
    } catch (BadInputException damaged) {
      return OptionalLong.empty();
    }
  }

  public void writeTo(Writer out, Progress progress) throws IOException {
    out.write(opening);
    finish(start, new Sha256(), out, progress);
  }

  /**
   * Writes the shard into a folder and returns its file. Until it is whole it has another name, and
   * a later call for the same sweep goes on from its last whole row.
   *
   * @param onResume is told how many rows were there already, if any were
   */
  public Path writeInto(Path folder, IntConsumer onResume, Progress progress) throws IOException {
    String stem = Sweep.NAME + "-" + shard.number() + "-of-" + shard.count();
    Path finished = folder.resolve(stem + ".csv");
    if (isFinished(finished, progress)) {
      onResume.accept(end - start);
      return finished;
    }
    // The hash in the name keeps another sweep from resuming or overwriting this one's rows.
    Path unfinished =
        folder.resolve(
            stem + "." + new Sha256().add(opening).finish().substring(0, 12) + UNFINISHED);
    try (FileChannel channel =
        FileChannel.open(
            unfinished,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      lock(channel, unfinished);
      Sha256 hash = new Sha256();
      int next = keepWholeRows(channel, hash, progress);
      if (next > start) {
        onResume.accept(next - start);
      }
      finish(next, hash, Channels.newWriter(channel, StandardCharsets.UTF_8), progress);
      channel.force(false);
    } catch (AccessDeniedException e) {
      throw Files.exists(unfinished) ? e : new AccessDeniedException(folder.toString());
    } catch (IOException e) {
      throw FileFault.writing(unfinished, e);
    }
    return Moves.move(unfinished, finished, StandardCopyOption.ATOMIC_MOVE);
  }

  /** A job that a cluster starts again need not compute its shard again. */
  private boolean isFinished(Path file, Progress progress) throws IOException {
    try {
      Optional<ShardFile> found =
          Files.isRegularFile(file)
              ? ShardFile.open(file).filter(each -> each.label().equals(label))
              : Optional.empty();
      if (found.isPresent()) {
        found.get().read(sweep, row -> {}, progress);
      }
      return found.isPresent();
    } catch (BadInputException damaged) {
      return false;
    }
  }

  private void finish(int next, Sha256 hash, Writer out, Progress progress) throws IOException {
    Progress rest = progress.part((double) (next - start) / Math.max(1, end - start), 1);
    sweep.writeRows(
        next,
        end,
        Sweep.RowFormat.CSV,
        rows -> {
          hash.add(rows);
          out.write(rows);
          out.flush();
        },
        rest);
    out.write(ShardLabel.LAST_LINE + hash.finish() + "\n");
    out.flush();
  }

  /** Cuts the file after its last good row, and returns the cell that comes next. */
  private int keepWholeRows(FileChannel channel, Sha256 hash, Progress progress)
      throws IOException {
    byte[] expected = opening.getBytes(StandardCharsets.UTF_8);
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel), LONGEST_ROW);
    if (!Arrays.equals(expected, in.readNBytes(expected.length))) {
      Channels.newOutputStream(channel.truncate(0).position(0)).write(expected);
      return start;
    }
    long kept = expected.length;
    int cell = start;
    while (cell < end) {
      progress.stopIfCancelled();
      String line = nextLine(in);
      if (!isRowOf(cell, line)) {
        break;
      }
      hash.add(line);
      kept += line.getBytes(StandardCharsets.UTF_8).length;
      cell++;
    }
    channel.truncate(kept).position(kept);
    return cell;
  }

  /**
   * Whether a line is, byte for byte, what this cell gives with the outcome that the line states.
   */
  private boolean isRowOf(int cell, String line) throws IOException {
    Optional<CellResult> outcome = CellResult.parse(line.strip(), sweep);
    if (outcome.isEmpty()) {
      return false;
    }
    StringWriter expected = new StringWriter();
    Sweep.RowFormat.CSV.write(List.of(sweep.row(cell, outcome.get())), expected);
    return expected.toString().equals(line);
  }

  private static String nextLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && line.size() < LONGEST_ROW; next = in.read()) {
      line.write(next);
      if (next == '\n') {
        break;
      }
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private static void lock(FileChannel channel, Path file) {
    boolean taken;
    try {
      taken = channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      // Some clusters' file systems have no locks. Merging still checks each shard's hash.
      taken = false;
    }
    if (taken) {
      throw new BadInputException(
          file.toString(),
          "Another process is computing this sweep.",
          "Wait for it, or choose another folder.");
    }
  }
}
