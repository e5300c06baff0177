package org.rivalry.workbench.projects;

import java.util.stream.Stream;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.model.WorkbenchContentProvider;

/** What the Project Explorer lists: the projects' files, and the projects that cannot be found. */
@NonNullByDefault({})
public final class ProjectTree extends WorkbenchContentProvider {
  @Override
  public Object[] getChildren(Object parent) {
    Object[] found = super.getChildren(parent);
    return parent instanceof IWorkspaceRoot
        ? Stream.concat(Stream.of(found), MissingProject.all().stream()).toArray()
        : found;
  }
}
