package org.rivalry.workbench.projects;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.Dialogs;

/** Deletes files after asking. A project can instead be taken off the list and left on the disk. */
public final class Delete extends ResourceCommand {
  private static final String REMOVE = "&Remove from List";
  private static final String DELETE = "&Delete from Disk";
  private static final int MOST_NAMED = 6;

  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException {
    boolean projects = chosen.stream().allMatch(IProject.class::isInstance);
    String names =
        chosen.stream()
                .limit(MOST_NAMED)
                .map(each -> Projects.pathOf(each).toString())
                .collect(Collectors.joining("\n"))
            + (chosen.size() > MOST_NAMED ? "\nand " + (chosen.size() - MOST_NAMED) + " more" : "");
    String question =
        projects
            ? "Removing a project from the list leaves its files where they are. Deleting it from the disk cannot be undone."
            : "Delete from the disk? This cannot be undone.";
    String unsaved =
        Stream.of(editorsOn(page, chosen))
            .filter(IEditorReference::isDirty)
            .map(IEditorReference::getName)
            .collect(Collectors.joining(", "));
    String warning =
        unsaved.isEmpty()
            ? ""
            : "\n\nThere are unsaved changes in " + unsaved + ". Deleting loses them too.";
    String[] answers =
        projects ? new String[] {REMOVE, "Cancel", DELETE} : new String[] {"Cancel", DELETE};
    int answer = Dialogs.ask(shell(page), "Delete", question + "\n\n" + names + warning, answers);
    if (answer >= 0 && answers[answer].equals(DELETE)) {
      page.closeEditors(editorsOn(page, chosen), false);
      Waiting.on(
          "Deleting",
          progress ->
              ResourcesPlugin.getWorkspace()
                  .delete(
                      chosen.toArray(IResource[]::new),
                      IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT,
                      null));
    } else if (answer >= 0 && answers[answer].equals(REMOVE)) {
      IEditorReference[] editors = editorsOn(page, chosen);
      if (editors.length == 0 || page.closeEditors(editors, true)) {
        Waiting.until(
            "Removing",
            () -> {
              for (IResource project : chosen) {
                Projects.remove(project.getProject());
              }
            });
      }
    }
  }

  private static IEditorReference[] editorsOn(IWorkbenchPage page, List<IResource> resources)
      throws CoreException {
    List<IEditorReference> editors = new ArrayList<>();
    for (IEditorReference editor : page.getEditorReferences()) {
      if (editor.getEditorInput() instanceof IFileEditorInput input
          && resources.stream().anyMatch(each -> each.contains(input.getFile()))) {
        editors.add(editor);
      }
    }
    return editors.toArray(IEditorReference[]::new);
  }
}
