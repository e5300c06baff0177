package org.rivalry.workbench.projects;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.rivalry.common.io.AtomicFile;

/**
 * A project whose folder cannot be found, as when its drive has dropped. The platform would make
 * the folder anew, so the project leaves the platform's list for this one until it is back.
 */
record MissingProject(Path folder) {
  private static final String LIST = ".metadata/missing-projects.txt";

  static synchronized List<MissingProject> all() {
    try {
      return Files.readAllLines(list()).stream()
          .map(line -> new MissingProject(Path.of(URI.create(line))))
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException | IllegalArgumentException e) {
      ILog.get().warn("The list of missing projects could not be read", e);
      return List.of();
    }
  }

  /** Where a file of a missing project lies when its drive is there. */
  static Optional<Path> placeOf(IFile file) {
    String project = file.getProject().getName();
    // A second project in a folder of the same name has a number after it.
    return all().stream()
        .map(MissingProject::folder)
        .filter(
            folder ->
                project.matches(
                    Pattern.quote(String.valueOf(folder.getFileName())) + "( \\(\\d+\\))?"))
        .findFirst()
        .map(folder -> folder.resolve(file.getProjectRelativePath().toPath()));
  }

  void remember() throws IOException {
    change(true);
  }

  void forget() throws IOException {
    change(false);
  }

  String label() {
    return folder.getFileName() + " (not found)";
  }

  private void change(boolean listed) throws IOException {
    synchronized (MissingProject.class) {
      String lines =
          Stream.concat(
                  all().stream().filter(other -> !equals(other)),
                  Stream.of(this).filter(self -> listed))
              .map(each -> each.folder.toUri() + "\n")
              .collect(Collectors.joining());
      AtomicFile.writeText(list(), out -> out.write(lines));
    }
  }

  private static Path list() {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(LIST);
  }
}
