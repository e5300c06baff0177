package org.rivalry.charts.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.io.FileTree;
import org.rivalry.common.io.Moves;

/**
 * Puts finished results into a folder that may hold earlier ones and other files.
 *
 * <p>The new results first become a folder of their own inside it, which stays whole until all is
 * done, whatever fails and even after a kill. Each file is then linked or copied to beside its
 * place, which may be on another disk. Only then are old and new swapped, by renames, which a
 * failure takes back. The manifest goes first and comes last, so a mixture never looks complete.
 */
final class Replacement {
  /** The folder in which the new results stay if they cannot be put in place. */
  static final String WAITING = "new-results";

  /** One change to the disk. */
  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  /** Makes every change, so that a test can fail each. */
  @FunctionalInterface
  interface Disk {
    void make(Step step) throws IOException;
  }

  /** A file's place, and where its new and its old content lie beside that. */
  private record Swap(Path place, Path fresh, Path old) {}

  private final Path folder;
  private final Disk disk;
  private final Map<Path, StagingFolder> sidings = new LinkedHashMap<>();
  private final Deque<Step> undo = new ArrayDeque<>();

  Replacement(Path folder, Disk disk) {
    this.folder = folder;
    this.disk = disk;
  }

  /**
   * @param draft lies in the folder
   */
  void publish(StagingFolder draft, Manifest listed) throws IOException {
    for (Path source : FileTree.of(draft.folder())) {
      requireReplaceable(
          folder.resolve(draft.folder().relativize(source)), Files.isDirectory(source), listed);
    }
    List<Path> waiting = new ArrayList<>();
    disk.make(() -> waiting.add(draft.publishAs(WAITING)));
    Path whole = waiting.get(0);
    try {
      swap(layOut(whole));
    } catch (IOException e) {
      throw explained(e, whole, takeBack());
    }
    // The results are in place, so what cannot be tidied now is no failure.
    attempt(() -> Files.delete(whole.resolve(Manifest.FILE)));
    attempt(() -> FileTree.remove(whole));
    sidings.values().forEach(siding -> attempt(siding::close));
  }

  /** Touches no file of the earlier results. The manifest's swap is the first. */
  private List<Swap> layOut(Path whole) throws IOException {
    List<Swap> swaps = new ArrayList<>();
    for (Path source : FileTree.of(whole)) {
      Path place = folder.resolve(whole.relativize(source));
      if (Files.isDirectory(source)) {
        if (!Files.isDirectory(place)) {
          disk.make(() -> Files.createDirectory(place));
        }
        disk.make(() -> sidings.put(source, new StagingFolder(place)));
      } else {
        Path siding = sidingBeside(source);
        Swap swap =
            new Swap(
                place,
                siding.resolve("new-" + source.getFileName()),
                siding.resolve("old-" + source.getFileName()));
        disk.make(() -> duplicate(source, swap.fresh()));
        swaps.add(source.equals(whole.resolve(Manifest.FILE)) ? 0 : swaps.size(), swap);
      }
    }
    return swaps;
  }

  private Path sidingBeside(Path source) {
    return Objects.requireNonNull(sidings.get(source.getParent())).folder();
  }

  private void swap(List<Swap> swaps) throws IOException {
    for (Swap swap : swaps) {
      if (Files.exists(swap.place(), LinkOption.NOFOLLOW_LINKS)) {
        rename(swap.place(), swap.old());
      }
    }
    for (int i = swaps.size() - 1; i >= 0; i--) {
      rename(swaps.get(i).fresh(), swaps.get(i).place());
    }
  }

  private void rename(Path from, Path to) throws IOException {
    disk.make(() -> Moves.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    undo.push(() -> Moves.move(to, from, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Whether all is as it was. If not, the old files stay where they were set aside. */
  private boolean takeBack() {
    for (Step step : undo) {
      if (!attempt(step)) {
        return false;
      }
    }
    sidings.values().forEach(siding -> attempt(siding::close));
    return true;
  }

  private boolean attempt(Step step) {
    try {
      disk.make(step);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private IOException explained(IOException failure, Path whole, boolean takenBack) {
    FileFault fault = FileFault.of(failure);
    return new FileFault(
            fault.place().isEmpty() ? folder.toString() : fault.place(),
            fault.advice()
                + (takenBack
                    ? " What " + folder + " held is unchanged."
                    : " The earlier results could not be put back.")
                + " The new results are in "
                + whole
                + ".")
        .asException(failure);
  }

  private static void duplicate(Path source, Path copy) throws IOException {
    try {
      Files.createLink(copy, source);
    } catch (FileSystemException | UnsupportedOperationException e) {
      // It is on another disk, or on one that has no links.
      Files.copy(source, copy);
    }
  }

  /** What can be foreseen to fail does so before anything is moved. */
  private static void requireReplaceable(Path target, boolean byFolder, Manifest listed)
      throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    if (Files.isDirectory(target) != byFolder) {
      throw new BadInputException(
          target.toString(),
          "This is in the way of the results' " + (byFolder ? "folder" : "file") + " of that name.",
          "Move it, or name another folder.");
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    if (!byFolder && listed.isInput(target)) {
      throw new BadInputException(
          target.toString(),
          "This is one of the inputs, and a result of the same name would replace it.",
          "Name another folder for the results.");
    }
  }
}
