package org.rivalry.workbench.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Failures;

/** An experiment's file: the version that the editor's text came from, and what is there now. */
final class StoredFile {
  /** What a look at the file finds. */
  sealed interface Version {}

  record Readable(ExperimentFile content) implements Version {}

  record Unreadable(String reason) implements Version {}

  record Missing() implements Version {}

  private Path path;
  private Version base;
  private Version latest;
  private String stamp;

  StoredFile(Path path) {
    this.path = path;
    stamp = stamp(path);
    latest = read(path);
    base = latest;
  }

  Path path() {
    return path;
  }

  void movedTo(Path other) {
    path = other;
  }

  /** The content that was last loaded or saved; empty if the file has never been readable. */
  Optional<ExperimentFile> base() {
    return base instanceof Readable readable ? Optional.of(readable.content()) : Optional.empty();
  }

  Version latest() {
    return latest;
  }

  boolean changedOutside() {
    return !latest.equals(base);
  }

  /**
   * A question for any thread: whether the file seems to have been touched since it was last read.
   */
  BooleanSupplier touched() {
    Path watched = path;
    String known = stamp;
    return () -> !stamp(watched).equals(known);
  }

  /** Reads the file if it seems to have been touched, and says whether it had. */
  boolean poll() {
    boolean touched = touched().getAsBoolean();
    if (touched) {
      reread();
    }
    return touched;
  }

  void reread() {
    stamp = stamp(path);
    latest = read(path);
  }

  /** From now on the editor's text counts as coming from what is there now. */
  void acceptLatest() {
    base = latest;
  }

  /** Writes text in the file's own encoding, whole or not at all. */
  void save(String text, Path target) throws IOException {
    byte[] bytes = base().orElseThrow().encoding().encode(text);
    if (!Files.isDirectory(target.getParent())) {
      Files.createDirectories(target.getParent());
    }
    AtomicFile.write(target, out -> out.write(bytes));
    path = target;
    base = new Readable(new ExperimentFile(text, TextEncoding.of(bytes)));
    reread();
  }

  /** Copies what is there now to an unused name beside it. */
  void keepCopy() throws IOException {
    String stem = path.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-changed-outside";
    Path folder = path.toAbsolutePath().getParent();
    Files.copy(
        path,
        folder.resolve(FileNames.unused(folder, stem, Projects.EXTENSION) + Projects.EXTENSION));
  }

  private static Version read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new Readable(ExperimentFile.load(in));
    } catch (NoSuchFileException e) {
      return new Missing();
    } catch (IOException | BadInputException e) {
      return new Unreadable(Failures.inOneLine(e));
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime()
          + " "
          + attributes.size()
          + " "
          + attributes.fileKey()
          + " "
          + Files.isReadable(file);
    } catch (IOException e) {
      return "";
    }
  }
}
