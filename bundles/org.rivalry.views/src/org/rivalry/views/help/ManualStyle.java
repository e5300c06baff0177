package org.rivalry.views.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.rivalry.views.help.ManualBlock.TextRun;

/** The manual's fonts and shade, and the width of its text. It lasts as long as its widget. */
final class ManualStyle {
  private final StyledText widget;
  private final ResourceManager resources;
  private final TextLayout layout;
  private final Map<List<Boolean>, Font> fonts = new HashMap<>();

  ManualStyle(StyledText widget) {
    this.widget = widget;
    resources = JFaceResources.managerFor(widget);
    layout = new TextLayout(widget.getDisplay());
    widget.addDisposeListener(event -> layout.dispose());
  }

  Font heading(int level) {
    return resources.create(
        FontDescriptor.createFrom(widget.getFont())
            .setStyle(SWT.BOLD)
            .increaseHeight(Math.max(1, 9 - 3 * level)));
  }

  Font fontOf(TextRun run) {
    return fonts.computeIfAbsent(
        List.of(run.code(), run.bold(), run.italic()),
        key ->
            resources.create(
                FontDescriptor.createFrom(
                        run.code() ? JFaceResources.getTextFont() : widget.getFont())
                    .setHeight(widget.getFont().getFontData()[0].getHeight() - (run.code() ? 1 : 0))
                    .setStyle((run.bold() ? SWT.BOLD : 0) | (run.italic() ? SWT.ITALIC : 0))));
  }

  /** Slightly different from the background, on a light or a dark desktop. */
  Color shade() {
    RGB background = widget.getBackground().getRGB();
    int step = background.getHSB()[2] < 0.5 ? 16 : -13;
    IntUnaryOperator moved = value -> Math.max(0, Math.min(255, value + step));
    return new Color(
        moved.applyAsInt(background.red),
        moved.applyAsInt(background.green),
        moved.applyAsInt(background.blue));
  }

  int widthOf(List<TextRun> runs) {
    layOut(runs, SWT.DEFAULT);
    return layout.getBounds().width;
  }

  /** The words as lines of at most a width. */
  List<List<TextRun>> wrapped(List<TextRun> runs, int width) {
    layOut(runs, width);
    int[] starts = layout.getLineOffsets();
    return IntStream.range(0, starts.length - 1)
        .mapToObj(i -> between(runs, starts[i], starts[i + 1]))
        .toList();
  }

  private void layOut(List<TextRun> runs, int width) {
    layout.setText("");
    layout.setText(TextRun.textOf(runs));
    layout.setWidth(width);
    int start = 0;
    for (TextRun run : runs) {
      layout.setStyle(
          new TextStyle(fontOf(run), null, null), start, start + run.text().length() - 1);
      start += run.text().length();
    }
  }

  private static List<TextRun> between(List<TextRun> runs, int from, int to) {
    List<TextRun> part = new ArrayList<>();
    int start = 0;
    for (TextRun run : runs) {
      int end = start + run.text().length();
      if (Math.max(from, start) < Math.min(to, end)) {
        part.add(
            run.withText(
                run.text().substring(Math.max(from, start) - start, Math.min(to, end) - start)));
      }
      start = end;
    }
    return part;
  }
}
