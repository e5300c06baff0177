package org.rivalry.workbench.projects;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;

/** Opens the chosen folder, or the one that holds the chosen file, outside the product. */
public final class ShowInFileManager extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) {
    Opening.inSystem(Projects.pathOf(folderOf(chosen.get(0))));
  }
}
