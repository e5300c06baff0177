package org.rivalry.workbench.ui;

import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Control;

/** What controls say, on the screen and to screen readers. */
public final class Labels {
  private Labels() {}

  /** Text for a label, which would take an ampersand for the mark of a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Names a control for screen readers. It also keeps the name as data, under "name". */
  public static void name(Control control, String name) {
    control.setData("name", name);
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }
}
