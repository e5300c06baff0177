package org.rivalry.workbench.projects;

import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.rivalry.charts.results.Manifest;
import org.rivalry.workbench.ui.Icons;

/** Names and icons in the Project Explorer. */
public final class ProjectLabels extends WorkbenchLabelProvider {
  @Override
  @NonNullByDefault({})
  protected String decorateText(String name, Object element) {
    return element instanceof IProject project && !project.isOpen() ? name + " (not found)" : name;
  }

  @Override
  @NonNullByDefault({})
  protected ImageDescriptor decorateImage(ImageDescriptor usual, Object element) {
    if (element instanceof IFolder folder && folder.getFile(Manifest.FILE).exists()) {
      return Icons.named("results.svg");
    }
    return element instanceof IProject ? Icons.named("project.svg") : usual;
  }
}
