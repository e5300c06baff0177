package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.io.FileTree;
import org.rivalry.common.io.Moves;
import org.rivalry.experiment.Project;

/** Makes a folder that appears whole or not at all. */
final class NewFolder {
  private NewFolder() {}

  /** Fills a hidden folder beside the target, then renames it. */
  static Path write(Path target, AtomicFile.Content<Path> content) throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(draft);
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(String.valueOf(target.getParent()));
    }
    try {
      content.writeTo(draft);
      return Moves.move(draft, target);
    } catch (IOException e) {
      throw FileFault.writing(draft, e);
    } finally {
      if (Files.exists(draft)) {
        FileTree.remove(draft);
      }
    }
  }

  /** A new project's folder: the content, and whichever of the usual three folders it lacks. */
  static Path project(Path target, AtomicFile.Content<Path> content) throws IOException {
    return write(
        target,
        draft -> {
          content.writeTo(draft);
          for (String name : List.of(Project.EXPERIMENTS, Project.DATA, Project.RESULTS)) {
            if (!Files.exists(draft.resolve(name))) {
              Files.createDirectory(draft.resolve(name));
            }
          }
        });
  }
}
