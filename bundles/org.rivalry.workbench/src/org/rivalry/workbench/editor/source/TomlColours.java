package org.rivalry.workbench.editor.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.rivalry.workbench.ui.Palette;

/** Colours TOML text. It also copes with text that is half typed. */
final class TomlColours {
  private static final String QUOTED = "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?|'[^'\\r\\n]*+'?";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>#[^\\r\\n]*+)"
              + "|(?<table>^\\h*+\\[\\[?\\h*+[A-Za-z_][\\w.\\h-]*+]]?)"
              + "|(?<string>\"\"\"(?s:.*?)(?:\"\"\"|\\z)|'''(?s:.*?)(?:'''|\\z)|"
              + QUOTED
              + ")"
              + "|(?<key>[\\w.-]++(?=\\h*+=))"
              + "|(?<number>[-+]?\\d[\\w.+:-]*+|true\\b|false\\b)"
              + "|[\\w.-]++",
          Pattern.MULTILINE);

  private TomlColours() {}

  static void paint(String text, Palette palette, TextPresentation presentation) {
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      StyleRange style = new StyleRange(token.start(), token.end() - token.start(), null, null);
      if (token.start("comment") >= 0) {
        style.foreground = palette.muted();
      } else if (token.start("table") >= 0) {
        style.fontStyle = SWT.BOLD;
      } else if (token.start("string") >= 0) {
        style.foreground = palette.literal();
      } else if (token.start("number") >= 0) {
        style.foreground = palette.accent();
      }
      if (!style.isUnstyled()) {
        presentation.addStyleRange(style);
      }
    }
  }
}
