package org.rivalry.workbench.editor.form;

import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Control;

/** Names controls for screen readers. */
final class Accessibility {
  /** The key under which a control also keeps its name as data. */
  static final String NAME = "name";

  private Accessibility() {}

  static void name(Control control, String name) {
    control.setData(NAME, name);
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }
}
