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
import org.rivalry.views.help.ManualBlock.Words;

/**
 * The manual's fonts and shade, and how much room its words take. It lasts as long as its widget.
 */
final class ManualLook {
  private final StyledText widget;
  private final ResourceManager resources;
  private final TextLayout layout;
  private final Map<List<Boolean>, Font> fonts = new HashMap<>();

  ManualLook(StyledText widget) {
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

  Font fontOf(Words words) {
    return fonts.computeIfAbsent(
        List.of(words.code(), words.bold(), words.italic()),
        key ->
            resources.create(
                FontDescriptor.createFrom(
                        words.code() ? JFaceResources.getTextFont() : widget.getFont())
                    .setHeight(
                        widget.getFont().getFontData()[0].getHeight() - (words.code() ? 1 : 0))
                    .setStyle((words.bold() ? SWT.BOLD : 0) | (words.italic() ? SWT.ITALIC : 0))));
  }

  /** A little off the ground, on a light or a dark desktop. */
  Color shade() {
    RGB ground = widget.getBackground().getRGB();
    int step = ground.getHSB()[2] < 0.5 ? 16 : -13;
    IntUnaryOperator moved = value -> Math.max(0, Math.min(255, value + step));
    return new Color(
        moved.applyAsInt(ground.red),
        moved.applyAsInt(ground.green),
        moved.applyAsInt(ground.blue));
  }

  int widthOf(List<Words> all) {
    lay(all, SWT.DEFAULT);
    return layout.getBounds().width;
  }

  /** The words as lines of at most a width. */
  List<List<Words>> wrapped(List<Words> all, int width) {
    lay(all, width);
    int[] starts = layout.getLineOffsets();
    return IntStream.range(0, starts.length - 1)
        .mapToObj(i -> between(all, starts[i], starts[i + 1]))
        .toList();
  }

  private void lay(List<Words> all, int width) {
    layout.setText("");
    layout.setText(Words.textOf(all));
    layout.setWidth(width);
    int start = 0;
    for (Words words : all) {
      layout.setStyle(
          new TextStyle(fontOf(words), null, null), start, start + words.text().length() - 1);
      start += words.text().length();
    }
  }

  private static List<Words> between(List<Words> all, int from, int to) {
    List<Words> part = new ArrayList<>();
    int start = 0;
    for (Words words : all) {
      int end = start + words.text().length();
      if (Math.max(from, start) < Math.min(to, end)) {
        part.add(
            words.saying(
                words.text().substring(Math.max(from, start) - start, Math.min(to, end) - start)));
      }
      start = end;
    }
    return part;
  }
}
