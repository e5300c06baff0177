package org.rivalry.workbench.data;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.FileTree;
import org.rivalry.common.io.Moves;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Project;
import org.rivalry.workbench.projects.FileNames;

/**
 * Where an experiment keeps its data.
 *
 * @param experiment the experiment's file
 */
record ProjectData(Path experiment) {
  /** The entry's files and folders that lie outside the project. */
  List<Path> outside(DataSource source) {
    return source.paths().stream()
        .flatMap(path -> resolve(path).stream())
        .filter(path -> !path.startsWith(project()) && !project().startsWith(path))
        .toList();
  }

  /** The entry with paths that start from the experiment, for what lies in the project. */
  DataSource relative(DataSource source) {
    return renamed(source, path -> path);
  }

  /**
   * Copies what lies outside into the data folder, whole or not at all, and returns the entry for
   * the copies.
   */
  DataSource copied(DataSource source, Progress progress) throws IOException {
    List<Path> outside = outside(source);
    Path common = outside.get(0);
    for (Path path : outside) {
      while (!path.startsWith(common) && common.getParent() != null) {
        common = common.getParent();
      }
    }
    Path origin = common;
    if (outside.stream().anyMatch(path -> !path.startsWith(origin))) {
      throw new BadInputException(
          "",
          "The files are on several drives.",
          "Import those of each drive in turn, or do not copy them.");
    }
    Path data = Files.createDirectories(project().resolve(Project.DATA));
    Path target = data.resolve(unusedName(data, origin));
    Path draft = Files.createDirectory(data.resolve("." + UUID.randomUUID() + ".part"));
    try {
      for (Path path : outside) {
        copy(path, draft.resolve("files").resolve(origin.relativize(path)), progress);
      }
      Moves.move(draft.resolve("files"), target);
    } finally {
      FileTree.remove(draft);
    }
    return renamed(
        source, path -> outside.contains(path) ? target.resolve(origin.relativize(path)) : path);
  }

  private static String unusedName(Path data, Path origin) {
    String name = Objects.toString(origin.getFileName(), "imported").replaceFirst("^\\.+", "_");
    int dot = Files.isDirectory(origin) ? -1 : name.indexOf('.');
    String ending = dot < 0 ? "" : name.substring(dot);
    return FileNames.unused(data, name.substring(0, name.length() - ending.length()), ending)
        + ending;
  }

  private static void copy(Path from, Path to, Progress progress) throws IOException {
    try (Stream<Path> walk = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files = walk.filter(Files::isRegularFile).toList();
      for (int i = 0; i < files.size(); i++) {
        progress.stopIfCancelled();
        progress.reached((double) i / files.size());
        Path target = to.resolve(from.relativize(files.get(i)));
        Files.createDirectories(target.getParent());
        Files.copy(files.get(i), target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private DataSource renamed(DataSource source, UnaryOperator<Path> move) {
    return new DataSource(
        source.name(),
        source.paths().stream()
            .map(
                given ->
                    resolve(given)
                        .map(move)
                        .filter(path -> path.startsWith(project()))
                        .map(path -> DataSource.relative(folder(), path))
                        .orElse(given))
            .toList(),
        source.options());
  }

  private Optional<Path> resolve(String path) {
    try {
      return Optional.of(folder().resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Path folder() {
    return experiment.toAbsolutePath().normalize().resolveSibling("");
  }

  private Path project() {
    return Project.resultsFolderFor(experiment).resolveSibling("");
  }
}
