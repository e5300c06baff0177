package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.ExperimentFile;

/**
 * The list of open projects. A project is a plain folder; the platform keeps one hidden file in it,
 * {@code .project}, which can be deleted or ignored.
 */
public final class Projects {
  public static final String EXTENSION = "." + ExperimentFile.EXTENSION;

  private Projects() {}

  /** The workspace's folder, where new projects go unless the user chooses another. */
  public static Path home() {
    return pathOf(root());
  }

  public static List<IProject> all() {
    return List.of(root().getProjects());
  }

  public static Path pathOf(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** The file or folder at a path, brought up to date, if it lies in an open project. */
  public static Optional<IResource> find(Path path) throws IOException, CoreException {
    Path real = resolved(path);
    for (IProject project : all()) {
      if (project.isOpen()
          && Files.exists(pathOf(project))
          && real.startsWith(pathOf(project).toRealPath())) {
        IPath inside = IPath.fromPath(pathOf(project).toRealPath().relativize(real));
        if (inside.isEmpty()) {
          return Optional.of(project);
        }
        IResource resource =
            Files.isDirectory(real) ? project.getFolder(inside) : project.getFile(inside);
        if (!resource.exists()) {
          resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
        return Optional.of(resource);
      }
    }
    return Optional.empty();
  }

  /** Makes a folder a project where it lies. */
  public static IProject add(Path folder) throws IOException, CoreException {
    Path real = folder.toRealPath();
    if (find(real).orElse(root()) instanceof IProject known) {
      return known;
    }
    if (home().toRealPath().startsWith(real)) {
      throw new BadInputException(
          folder.toString(),
          "This folder holds the workspace, so it cannot be a project.",
          "Choose a folder inside it.");
    }
    if (!Files.isWritable(real)) {
      throw new BadInputException(
          folder.toString(),
          "This folder is read-only, so it cannot be a project.",
          "Open a copy of it, or open an experiment in it with File > Open File.");
    }
    IProjectDescription description = describe(real, root());
    IProject project = root().getProject(description.getName());
    boolean hadSettings = Files.exists(real.resolve(".settings"));
    // In one step, so that nobody sees the project before it is open.
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              project.create(description, null);
              project.open(null);
              if (!hadSettings) {
                // Opening records a text encoding there, which nothing in the product reads.
                project.getFolder(".settings").delete(true, null);
              }
            },
            null);
    return project;
  }

  /**
   * A project's name and place for a folder. The name is the folder's, numbered if a project other
   * than {@code self} has it.
   */
  static IProjectDescription describe(Path folder, IResource self) throws IOException {
    String stem = String.valueOf(folder.getFileName());
    String name = stem;
    for (int i = 2;
        root().getProject(name).exists() && !root().getProject(name).equals(self);
        i++) {
      name = stem + " (" + i + ")";
    }
    IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
    if (!home().toRealPath().equals(resolved(folder).getParent())) {
      description.setLocation(IPath.fromPath(folder));
    } else if (!name.equals(stem)) {
      throw new BadInputException(
          folder.toString(),
          "Another open project is called '" + stem + "'.",
          "Rename that one, or remove it from the list.");
    }
    return description;
  }

  /** Takes a project off the list and leaves its files. */
  public static void remove(IProject project) throws CoreException {
    project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
  }

  /** A path without links in its folders. It need not exist. */
  private static Path resolved(Path path) throws IOException {
    @Nullable Path parent = path.toAbsolutePath().getParent();
    return parent == null || Files.isDirectory(path)
        ? path.toRealPath()
        : resolved(parent).resolve(path.getFileName());
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
