package org.rivalry.workbench.projects;

import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.rivalry.charts.results.Manifest;
import org.rivalry.workbench.ui.Icons;

/** Names and icons in the Project Explorer. */
@NonNullByDefault({})
public final class ProjectLabels extends LabelProvider {
  private final WorkbenchLabelProvider files =
      new WorkbenchLabelProvider() {
        @Override
        protected ImageDescriptor decorateImage(ImageDescriptor usual, Object element) {
          if (element instanceof IFolder folder && folder.getFile(Manifest.FILE).exists()) {
            return Icons.named("results.svg");
          }
          return element instanceof IProject ? Icons.named("project.svg") : usual;
        }
      };

  @Override
  public String getText(Object element) {
    return element instanceof MissingProject missing ? missing.label() : files.getText(element);
  }

  @Override
  public Image getImage(Object element) {
    return element instanceof MissingProject
        ? PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED)
        : files.getImage(element);
  }

  @Override
  public void dispose() {
    files.dispose();
    super.dispose();
  }
}
