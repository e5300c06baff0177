package org.rivalry.workbench.application;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.rivalry.workbench.ui.WindowCommand;

/** Saves the editor in front. The platform's own Save asks the part that has the focus. */
final class SaveInFront extends WindowCommand {
  private final IWorkbenchPage page;
  private final boolean underNewName;

  private SaveInFront(IWorkbenchPage page, boolean underNewName) {
    this.page = page;
    this.underNewName = underNewName;
  }

  static void install(IWorkbenchWindow window) {
    IHandlerService service = window.getService(IHandlerService.class);
    service.activateHandler(
        IWorkbenchCommandConstants.FILE_SAVE, new SaveInFront(window.getActivePage(), false));
    service.activateHandler(
        IWorkbenchCommandConstants.FILE_SAVE_AS, new SaveInFront(window.getActivePage(), true));
  }

  @Override
  public boolean isEnabled() {
    @Nullable IEditorPart editor = page.getActiveEditor();
    return editor != null && (underNewName ? editor.isSaveAsAllowed() : editor.isDirty());
  }

  @Override
  protected void run(IWorkbenchPage active) {
    if (underNewName) {
      page.getActiveEditor().doSaveAs();
    } else {
      page.saveEditor(page.getActiveEditor(), false);
    }
  }
}
