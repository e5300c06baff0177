package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.common.io.AtomicFile;

/** Keeps the edits of an experiment's figures with it when it is renamed, moved or copied. */
public final class FigureFiles {
  private FigureFiles() {}

  /** From now on they follow each experiment that moves within the projects. */
  public static void followMoves() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> follow(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
  }

  /** Gives a copy of an experiment the edits of the original. */
  public static void copy(Path original, Path copy) throws IOException {
    if (canTake(original, copy)) {
      Path edits = EditsFile.beside(original);
      AtomicFile.write(EditsFile.beside(copy), out -> Files.copy(edits, out));
    }
  }

  private static void follow(IResourceDelta change) {
    Stream.of(change.getAffectedChildren()).forEach(FigureFiles::follow);
    if ((change.getFlags() & IResourceDelta.MOVED_FROM) == 0
        || !(change.getResource() instanceof IFile file)) {
      return;
    }
    IFile before = file.getWorkspace().getRoot().getFile(change.getMovedFromPath());
    try {
      if (before.getProject().exists() && canTake(Projects.pathOf(before), Projects.pathOf(file))) {
        Files.move(
            EditsFile.beside(Projects.pathOf(before)), EditsFile.beside(Projects.pathOf(file)));
      }
    } catch (IOException e) {
      ILog.get().warn("The edits of the figures of " + file.getName() + " stay where they were", e);
    }
  }

  private static boolean canTake(Path from, Path to) {
    return from.toString().endsWith(Projects.EXTENSION)
        && Files.isRegularFile(EditsFile.beside(from))
        && !Files.exists(EditsFile.beside(to));
  }
}
