package org.rivalry.workbench.editor;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The problems of the open experiments, as a plain list. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.rivalry.workbench.problems";

  public ProblemsView() {
    super(ID);
  }
}
