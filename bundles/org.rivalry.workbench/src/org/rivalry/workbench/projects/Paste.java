package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.CopyFilesAndFoldersOperation;

/** Copies the files on the clipboard into the chosen folder. */
public final class Paste extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) throws IOException, CoreException {
    Clipboard clipboard = new Clipboard(shell(page).getDisplay());
    @Nullable Object contents = clipboard.getContents(FileTransfer.getInstance());
    clipboard.dispose();
    if (!(contents instanceof String[] paths)) {
      return;
    }
    List<IResource> known = new ArrayList<>();
    for (String path : paths) {
      Projects.find(Path.of(path)).ifPresent(known::add);
    }
    IContainer folder = folderOf(chosen.get(0));
    CopyFilesAndFoldersOperation copy = new CopyFilesAndFoldersOperation(shell(page));
    if (known.size() < paths.length) {
      copy.copyFiles(paths, folder);
    } else if (known.stream().anyMatch(IProject.class::isInstance)) {
      new Duplicate().run(page, known);
    } else {
      copy.copyResources(known.toArray(IResource[]::new), folder);
    }
  }
}
