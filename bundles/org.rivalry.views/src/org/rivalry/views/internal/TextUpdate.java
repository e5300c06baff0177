package org.rivalry.views.internal;

import java.util.Arrays;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;

/**
 * Changes a text that follows a slider. Setting it whole, or its styles, has the system lay it out
 * anew and ask the display for the pointer, which takes longer than drawing a chart.
 */
public final class TextUpdate {
  private TextUpdate() {}

  public static void show(StyledText text, String words, StyleRange... styles) {
    String[] lines = words.split("\n", -1);
    if (lines.length == text.getLineCount()) {
      for (int i = 0; i < lines.length; i++) {
        replaceEnd(text, i, lines[i]);
      }
    } else {
      int top = text.getTopPixel();
      text.setText(words);
      text.setTopPixel(top);
    }
    if (!Arrays.equals(styles, text.getStyleRanges())) {
      text.setStyleRanges(styles);
    }
  }

  private static void replaceEnd(StyledText text, int line, String words) {
    String old = text.getLine(line);
    int same = Arrays.mismatch(old.toCharArray(), words.toCharArray());
    if (same >= 0) {
      text.getContent()
          .replaceTextRange(
              text.getOffsetAtLine(line) + same, old.length() - same, words.substring(same));
    }
  }
}
