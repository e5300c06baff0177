package org.rivalry.workbench.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.TextEditor;
import org.rivalry.workbench.ui.TextMenu;

/** The platform's text editor without its menus for programmers: for notes and other plain text. */
public final class NotesEditor extends TextEditor {
  static final String ID = "org.rivalry.workbench.notes";

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getVerticalRuler().getControl().setMenu(null);
    TextMenu.addTo(getSourceViewer().getTextWidget());
    setWordWrap(getEditorInput().getName().matches("(?i).*\\.md"));
  }

  @Override
  protected boolean isOverviewRulerVisible() {
    return false;
  }
}
