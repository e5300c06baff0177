package org.rivalry.workbench.ui;

import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The pop-up menu of a text. */
public final class TextMenu {
  private TextMenu() {}

  public static void addTo(Control text) {
    MenuManager menu = new MenuManager();
    for (String command :
        List.of(
            IWorkbenchCommandConstants.EDIT_CUT,
            IWorkbenchCommandConstants.EDIT_COPY,
            IWorkbenchCommandConstants.EDIT_PASTE,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL,
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)) {
      menu.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(
                  PlatformUI.getWorkbench(), null, command, CommandContributionItem.STYLE_PUSH)));
    }

    text.setMenu(menu.createContextMenu(text));
    text.addListener(SWT.Dispose, event -> menu.dispose());
  }
}
