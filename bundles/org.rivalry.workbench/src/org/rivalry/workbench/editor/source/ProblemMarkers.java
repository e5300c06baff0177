package org.rivalry.workbench.editor.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.rivalry.common.toml.Problem;
import org.rivalry.views.work.KeyLabels;

/** Lists the problems of an open file in the Problems view. */
public final class ProblemMarkers {
  private static final String TYPE = "org.rivalry.workbench.problem";
  private static final int MOST = 100;

  private record Listing(Optional<IFile> file, List<Problem> problems) {}

  private volatile Listing wanted = new Listing(Optional.empty(), List.of());
  private Optional<IFile> marked = Optional.empty();

  // A job, because changing markers waits for whatever else holds the workspace.
  private final Job update =
      Job.createSystem(
          "Listing problems",
          monitor -> {
            mark(wanted);
          });

  /** A file outside every project can carry no markers. */
  public void show(IEditorInput input, List<Problem> problems) {
    Listing listing =
        new Listing(
            input instanceof IFileEditorInput known
                ? Optional.of(known.getFile())
                : Optional.empty(),
            problems);
    if (!listing.equals(wanted)) {
      wanted = listing;
      update.schedule();
    }
  }

  private static Map<String, Object> attributes(Problem problem) {
    String message = KeyLabels.spell(problem.message());
    return Map.of(
        IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), 1000)),
        IMarker.LINE_NUMBER, problem.line(),
        IMarker.CHAR_START, problem.offset(),
        IMarker.CHAR_END, problem.offset() + problem.length());
  }

  private void mark(Listing listing) throws CoreException {
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              for (IFile file :
                  Stream.concat(marked.stream(), listing.file().stream())
                      .filter(IFile::exists)
                      .toList()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
              }
              marked = listing.file().filter(IFile::exists);
              if (marked.isPresent()) {
                for (Problem problem : listing.problems().stream().limit(MOST).toList()) {
                  marked.get().createMarker(TYPE, attributes(problem));
                }
              }
            },
            // Held so that no file is deleted between the look and the change.
            ResourcesPlugin.getWorkspace().getRoot(),
            IWorkspace.AVOID_UPDATE,
            null);
  }
}
