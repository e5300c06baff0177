package org.rivalry.workbench.application;

import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;

/**
 * Has GTK end a drop-down list's text with an ellipsis where it is too long. Otherwise SWT cuts it
 * in mid-letter, and then repaints the list without end, which takes most of a core. SWT has no
 * public way to ask for this.
 */
final class ComboEllipsis {
  private static final int PANGO_ELLIPSIZE_END = 3;
  private static final byte[] PROPERTY = "ellipsize\0".getBytes(StandardCharsets.US_ASCII);

  private ComboEllipsis() {}

  /** For every list that is made from now on. */
  static void install(Display display) {
    if (SWT.getPlatform().equals("gtk")) {
      display.addListener(
          SWT.Skin,
          event -> {
            if (event.widget instanceof Combo list && (list.getStyle() & SWT.READ_ONLY) != 0) {
              shorten(list);
            }
          });
    }
  }

  private static void shorten(Combo list) {
    try {
      Field renderer = Combo.class.getDeclaredField("textRenderer");
      renderer.setAccessible(true);
      Class.forName("org.eclipse.swt.internal.gtk.OS", true, Combo.class.getClassLoader())
          .getMethod("g_object_set", long.class, byte[].class, int.class, long.class)
          .invoke(null, renderer.getLong(list), PROPERTY, PANGO_ELLIPSIZE_END, 0L);
    } catch (ReflectiveOperationException e) {
      ILog.get().error("This version of SWT has no way to shorten a list's text", e);
    }
  }
}
