package org.rivalry.workbench.projects;

import org.eclipse.core.resources.IContainer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ViewerComparator;

/** The order of the Project Explorer. */
public final class FoldersFirst extends ViewerComparator {
  @Override
  @NonNullByDefault({})
  public int category(Object element) {
    return element instanceof IContainer ? 0 : 1;
  }
}
