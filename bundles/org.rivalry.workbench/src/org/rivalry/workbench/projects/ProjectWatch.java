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
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.views.work.Failures;

/**
 * Looks in the background for changes made outside the product. The platform's own polling is off,
 * as it answers a project that was moved or cleaned with an error dialog.
 */
public final class ProjectWatch extends Job {
  private static final long MIN_PAUSE_MS = 2000;

  /** Large projects and slow disks are scanned less often: the pause is this multiple of a scan. */
  private static final int PAUSE_FACTOR = 30;

  private ProjectWatch() {
    super("Looking for changed files");
    setSystem(true);
  }

  /** Scans now, and periodically from then on. */
  public static void scanSoon() {
    Job.getJobManager().cancel(ProjectWatch.class);
    new ProjectWatch().schedule();
  }

  /** Call it before the workspace is saved, which would make a missing project's folder anew. */
  public static void stop() {
    Job.getJobManager().cancel(ProjectWatch.class);
    reconnect();
  }

  /** Sets aside the projects whose folders have gone, and opens those that are back. */
  public static void reconnect() {
    List<MissingProject> before = MissingProject.all();
    // Asked first without the workspace's lock, since a drive that has dropped is slow to say so.
    for (IProject project : Projects.all()) {
      if (!isIntact(project)) {
        locked(project.getName(), () -> repair(project));
      }
    }
    for (MissingProject missing : MissingProject.all()) {
      if (Files.isDirectory(missing.folder()) && Files.isWritable(missing.folder())) {
        locked(
            missing.label(),
            () -> {
              Projects.add(missing.folder());
              missing.forget();
            });
      }
    }
    if (!MissingProject.all().equals(before)) {
      ProjectExplorer.refreshList();
    }
  }

  @Override
  @NonNullByDefault({})
  public boolean belongsTo(Object family) {
    return family == ProjectWatch.class;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    long started = System.currentTimeMillis();
    reconnect();
    for (IProject project : Projects.all()) {
      if (!monitor.isCanceled() && isIntact(project)) {
        locked(
            project.getName(),
            () -> {
              if (isIntact(project)) {
                project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
              }
            });
      }
    }
    if (!monitor.isCanceled()) {
      schedule(Math.max(MIN_PAUSE_MS, PAUSE_FACTOR * (System.currentTimeMillis() - started)));
    }
    return Status.OK_STATUS;
  }

  private static boolean isIntact(IProject project) {
    return project.isOpen() && descriptionFile(project).filter(Files::exists).isPresent();
  }

  /** Empty if the project has left the list meanwhile. */
  private static Optional<Path> descriptionFile(IProject project) {
    return Optional.ofNullable(project.getLocation())
        .map(folder -> folder.toPath().resolve(IProjectDescription.DESCRIPTION_FILE_NAME));
  }

  /** Restores an open project's hidden file, or else sets the project aside. */
  private static void repair(IProject project) throws IOException, CoreException {
    if (!project.exists() || isIntact(project)) {
      return;
    }
    Path folder = Projects.pathOf(project);
    if (project.isOpen() && Files.isDirectory(folder) && Files.isWritable(folder)) {
      // The platform cannot write it again without logging an error, and needs nothing in it.
      AtomicFile.writeText(
          descriptionFile(project).orElseThrow(), out -> out.write("<projectDescription/>\n"));
    } else {
      new MissingProject(folder).remember();
      Projects.remove(project);
    }
  }

  /** Holds the workspace, so that no project is caught in the middle of a move. */
  private static void locked(String project, Failures.Attempt work) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      Job.getJobManager().beginRule(root, null);
      work.run();
    } catch (IOException | CoreException | BadInputException e) {
      ILog.get().warn("Looking for changed files in " + project + " failed", e);
    } finally {
      Job.getJobManager().endRule(root);
    }
  }
}
