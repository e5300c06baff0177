package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonDropAdapter;
import org.eclipse.ui.navigator.CommonDropAdapterAssistant;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.Projects;

/** Files and folders that are dropped on a project from outside go to the import wizard. */
@NonNullByDefault({})
public final class DataDrop extends CommonDropAdapterAssistant {
  @Override
  public boolean isSupportedType(TransferData type) {
    return FileTransfer.getInstance().isSupportedType(type);
  }

  @Override
  public IStatus validateDrop(Object target, int operation, TransferData type) {
    if (!(target instanceof IResource resource
        && resource.isAccessible()
        && resource.getProject() != null)) {
      return Status.CANCEL_STATUS;
    }
    // After a move the file manager would delete the originals.
    getCommonDropAdapter().overrideOperation(DND.DROP_COPY);
    return Status.OK_STATUS;
  }

  @Override
  public IStatus handleDrop(CommonDropAdapter adapter, DropTargetEvent event, Object target) {
    if (!(target instanceof IResource resource && event.data instanceof String[] names)) {
      return Status.CANCEL_STATUS;
    }
    event.detail = DND.DROP_COPY;
    // The program that the files came from waits until this returns.
    Display.getCurrent()
        .asyncExec(
            () ->
                dropped(
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
                    resource,
                    Stream.of(names).map(Path::of).toList()));
    return Status.OK_STATUS;
  }

  /** Experiments are opened; all else is imported. */
  static void dropped(IWorkbenchPage page, IResource target, List<Path> files) {
    Failures.attempt(
        page.getWorkbenchWindow().getShell(),
        () -> {
          if (files.stream().allMatch(file -> file.toString().endsWith(Projects.EXTENSION))) {
            for (Path file : files) {
              Opening.open(page, file);
            }
          } else {
            ImportData.into(page, target, files);
          }
        });
  }
}
