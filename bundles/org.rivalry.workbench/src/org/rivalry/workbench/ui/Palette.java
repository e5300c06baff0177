package org.rivalry.workbench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.rivalry.common.toml.Problem;

/** The window's colours, for a light or a dark desktop. */
public record Palette(
    Color ground,
    Color text,
    Color muted,
    Color faint,
    Color accent,
    Color error,
    Color warning,
    Color literal) {
  public static Palette of(Control control) {
    Color ground = control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    Color text = control.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    boolean dark = ground.getRGB().getHSB()[2] < 0.5;
    return new Palette(
        ground,
        text,
        blend(ground, text, 0.62),
        blend(ground, text, 0.18),
        dark ? new Color(110, 190, 245) : new Color(0, 108, 178),
        dark ? new Color(255, 135, 120) : new Color(190, 35, 25),
        dark ? new Color(240, 190, 80) : new Color(150, 95, 0),
        dark ? new Color(110, 210, 165) : new Color(0, 120, 85));
  }

  public Color of(Problem.Severity severity) {
    return switch (severity) {
      case ERROR -> error;
      case WARNING -> warning;
      case NOTE -> muted;
    };
  }

  /** A pale shade of a colour, to put behind text. */
  public Color tint(Color color) {
    return blend(ground, color, 0.13);
  }

  private static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
