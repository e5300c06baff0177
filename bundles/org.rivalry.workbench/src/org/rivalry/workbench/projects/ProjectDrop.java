package org.rivalry.workbench.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.ui.navigator.resources.ResourceDropAdapterAssistant;

/** Dragging within the Project Explorer moves files, or copies them with Ctrl held. */
public final class ProjectDrop extends ResourceDropAdapterAssistant {
  @Override
  @NonNullByDefault({})
  public boolean isSupportedType(TransferData type) {
    return LocalSelectionTransfer.getTransfer().isSupportedType(type);
  }
}
