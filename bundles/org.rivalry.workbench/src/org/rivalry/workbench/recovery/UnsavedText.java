package org.rivalry.workbench.recovery;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.workbench.projects.FileNames;
import org.rivalry.workbench.projects.Projects;

/**
 * What an editor held and its file did not.
 *
 * @param file the file's URI
 * @param sinceMs when the editor's text began to differ from the file's
 * @param keptMs when this copy was taken
 */
record UnsavedText(int format, String file, long sinceMs, long keptMs, String text) {
  static final int FORMAT = 1;
  private static final Gson GSON = new Gson();

  UnsavedText {
    Objects.requireNonNull(text);
    Path.of(URI.create(file));
  }

  /** Empty if it is damaged, or a later version's. */
  static Optional<UnsavedText> read(Path copy) {
    try {
      return Optional.of(GSON.fromJson(Files.readString(copy), UnsavedText.class))
          .filter(found -> found.format() <= FORMAT);
    } catch (IOException | RuntimeException e) {
      ILog.get().warn("The unsaved text in " + copy + " could not be read", e);
      return Optional.empty();
    }
  }

  void write(Path copy) throws IOException {
    Files.createDirectories(copy.getParent());
    AtomicFile.writeText(copy, out -> out.write(GSON.toJson(this)));
  }

  Path path() {
    return Path.of(URI.create(file));
  }

  /** Whether the file is still the one from which the text was edited. */
  boolean fitsItsFile() throws IOException {
    return Files.isRegularFile(path()) && Files.getLastModifiedTime(path()).toMillis() <= sinceMs;
  }

  /**
   * Writes the text under an unused name: beside its file if that can be, or else in the workspace.
   */
  Path writeAsNewFile() throws IOException {
    Path folder = Files.isWritable(path().getParent()) ? path().getParent() : Projects.home();
    String name = path().getFileName().toString();
    String stem = name.replaceFirst("\\.[^.]*$", "");
    String ending = name.substring(stem.length());
    Path copy = folder.resolve(FileNames.unused(folder, stem + "-recovered", ending) + ending);
    AtomicFile.writeText(copy, out -> out.write(text));
    return copy;
  }
}
