package org.rivalry.workbench.editor.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Palette;

/** A parameter's symbol, with its subscript, and its name. */
final class ParameterLabel {
  private static final int SYMBOL_WIDTH = 26;

  private final Canvas canvas;
  private final String symbol;
  private final String name;
  private final Palette palette;
  private final Font italic;
  private final Font small;
  private Color colour;
  private String suffix = "";

  ParameterLabel(Composite parent, String symbol, String name) {
    this.symbol = symbol;
    this.name = name;
    palette = Palette.of(parent);
    colour = palette.text();
    canvas = new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    italic = Fonts.derived(canvas, SWT.ITALIC | SWT.BOLD, 0);
    small = Fonts.derived(canvas, SWT.NORMAL, -2);
    GC gc = new GC(canvas);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, gc.getFontMetrics().getHeight() + 2)
        .applyTo(canvas);
    gc.dispose();
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  Control control() {
    return canvas;
  }

  /** With a few small words after the name. */
  void show(Color wanted, String text) {
    if (!wanted.equals(colour) || !text.equals(suffix)) {
      colour = wanted;
      suffix = text;
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    int ascent = gc.getFontMetrics().getAscent();
    gc.setForeground(colour);
    int x = 1;
    for (Markup.Run run : Markup.runs(symbol)) {
      int rise =
          switch (run.level()) {
            case BASE -> 0;
            case SUBSCRIPT -> -ascent / 4;
            case SUPERSCRIPT -> ascent / 3;
          };
      x = draw(gc, run.text(), rise == 0 ? italic : small, x, ascent - rise);
    }
    x = symbol.isEmpty() ? 0 : Math.max(SYMBOL_WIDTH, x + 4);
    // Half a unit would mislead, where a shortened name does not.
    gc.setFont(small);
    int room = canvas.getSize().x - x - (suffix.isEmpty() ? 0 : gc.stringExtent(suffix).x + 6);
    gc.setFont(canvas.getFont());
    gc.setFont(gc.stringExtent(name).x <= room ? canvas.getFont() : small);
    String shown = name;
    for (int end = name.length(); end > 0 && gc.stringExtent(shown).x > room; end--) {
      shown = name.substring(0, end - 1) + "…";
    }
    x = draw(gc, shown, gc.getFont(), x, ascent);
    gc.setForeground(palette.muted());
    draw(gc, suffix, small, x + 6, ascent);
  }

  /** Returns where the text ends. */
  private static int draw(GC gc, String text, Font font, int x, int baseline) {
    gc.setFont(font);
    gc.drawString(text, x, baseline - gc.getFontMetrics().getAscent(), true);
    return x + gc.stringExtent(text).x;
  }
}
