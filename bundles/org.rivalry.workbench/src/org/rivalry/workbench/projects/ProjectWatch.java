package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.io.AtomicFile;

/**
 * Looks in the background for changes made outside the product. The platform's own polling is off,
 * as it answers a project that was moved or cleaned with an error dialog.
 */
public final class ProjectWatch extends Job {
  private static final long LEAST_PAUSE_MS = 2000;

  /**
   * Large projects and slow disks are looked at less often: for one part in so many of the time.
   */
  private static final int PAUSE_FACTOR = 30;

  private ProjectWatch() {
    super("Looking for changed files");
    setSystem(true);
    setRule(ResourcesPlugin.getWorkspace().getRoot());
  }

  /** Looks now, and from then on now and again. */
  public static void lookSoon() {
    Job.getJobManager().cancel(ProjectWatch.class);
    new ProjectWatch().schedule();
  }

  /** Call it before the workspace is saved, which would make a missing project's folder anew. */
  public static void stop() throws CoreException {
    Job.getJobManager().cancel(ProjectWatch.class);
    for (IProject project : Projects.all()) {
      isStillThere(project);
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
    for (IProject project : Projects.all()) {
      try {
        if (isStillThere(project)) {
          project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
        }
      } catch (CoreException e) {
        ILog.get().warn("Looking for changed files in " + project.getName() + " failed", e);
      }
    }
    if (!monitor.isCanceled()) {
      schedule(Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (System.currentTimeMillis() - started)));
    }
    return Status.OK_STATUS;
  }

  /** Restores an open project's hidden file, or else takes the project off the list. */
  private static boolean isStillThere(IProject project) throws CoreException {
    if (!project.isOpen()) {
      return false;
    }
    Path folder = Projects.pathOf(project);
    if (!Files.isDirectory(folder)) {
      Projects.remove(project);
      return false;
    }
    Path hidden = folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
    if (!Files.exists(hidden)) {
      try {
        // The platform cannot write it again without logging an error, and needs nothing in it.
        AtomicFile.write(
            hidden, out -> out.write("<projectDescription/>\n".getBytes(StandardCharsets.UTF_8)));
      } catch (IOException e) {
        Projects.remove(project);
        return false;
      }
    }
    return true;
  }
}
