package org.rivalry.workbench.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout for results and other files, which need the width that the charts would take. */
public final class ReadingPerspective implements IPerspectiveFactory {
  static final String ID = "org.rivalry.workbench.reading";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    Perspective.addProjects(layout);
    layout
        .createPlaceholderFolder("views", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea())
        .addPlaceholder("*");
  }
}
