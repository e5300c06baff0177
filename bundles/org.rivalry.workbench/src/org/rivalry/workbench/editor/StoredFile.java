package org.rivalry.workbench.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Projects;

/** An experiment's file: the version that the editor's text came from, and what is there now. */
final class StoredFile {
  /** The state of the file on the disk. */
  sealed interface Version {}

  record Readable(ExperimentFile content) implements Version {}

  record Unreadable(String reason) implements Version {}

  record Missing() implements Version {}

  /** The disk has not answered yet. */
  record Pending() implements Version {}

  /** A version, with the stamp by which a later change is noticed. */
  record Snapshot(String stamp, Version version) {}

  private Path path;
  private Version base = new Pending();
  private Snapshot latest = new Snapshot("", base);

  StoredFile(Path path) {
    this.path = path;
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
    return latest.version();
  }

  boolean changedOutside() {
    return !latest().equals(base);
  }

  /** Any thread may call the result, which reads the file if its stamp has changed. */
  Supplier<Optional<Snapshot>> changeCheck() {
    Path watched = path;
    Snapshot known = latest;
    return () ->
        known.version() instanceof Pending || !stamp(watched).equals(known.stamp())
            ? Optional.of(snapshot(watched))
            : Optional.empty();
  }

  void update(Snapshot found) {
    latest = found;
  }

  void reread() throws IOException, CoreException {
    Path file = path;
    latest = Waiting.on("Reading " + file.getFileName(), progress -> snapshot(file));
  }

  /** From now on the editor's text counts as coming from what is there now. */
  void acceptLatest() {
    base = latest();
  }

  /** Writes text in the file's own encoding, whole or not at all. */
  void save(String text, Path target) throws IOException, CoreException {
    byte[] bytes = base().orElseThrow().encoding().encode(text);
    latest = Waiting.on("Saving " + target.getFileName(), progress -> write(bytes, target));
    path = target;
    base = new Readable(new ExperimentFile(text, TextEncoding.of(bytes)));
  }

  private static Snapshot write(byte[] bytes, Path target) throws IOException {
    Path folder = target.getParent();
    if (!Files.isDirectory(folder)) {
      // Folders made where a drive should be would be hidden by it when it is back.
      if (!Files.isDirectory(folder.getParent())) {
        throw new BadInputException(
            folder.toString(),
            "This folder cannot be found.",
            "Connect its drive and save again, or choose File > Save As.");
      }
      Files.createDirectory(folder);
    }
    AtomicFile.write(target, out -> out.write(bytes));
    return snapshot(target);
  }

  private static Snapshot snapshot(Path file) {
    return new Snapshot(stamp(file), read(file));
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
