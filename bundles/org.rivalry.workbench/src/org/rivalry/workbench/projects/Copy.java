package org.rivalry.workbench.projects;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IWorkbenchPage;

/** Puts the chosen files on the clipboard, for this window or the system's file manager. */
public final class Copy extends ResourceCommand {
  @Override
  void run(IWorkbenchPage page, List<IResource> chosen) {
    String[] paths =
        chosen.stream().map(each -> Projects.pathOf(each).toString()).toArray(String[]::new);
    Clipboard clipboard = new Clipboard(shell(page).getDisplay());
    clipboard.setContents(
        new Object[] {paths, String.join("\n", paths)},
        new Transfer[] {FileTransfer.getInstance(), TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
