package org.rivalry.workbench.editor.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern EQUATION_TOKEN =
      Pattern.compile(
          "(?<comment>#[^\\r\\n]*+)"
              + "|(?<defined>^\\h*+[A-Za-z]\\w*+(?:'|/dt)?+(?=[^=\\r\\n]*+(?<![<>!])=(?!=)))"
              + "|(?<function>[A-Za-z]\\w*+(?=\\h*+\\())"
              + "|(?<given>(?:S|m|t|pi)\\b)"
              + "|(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|\\w++",
          Pattern.MULTILINE);

  private TomlColours() {}

  /** In the order of the text. The string of a model's {@code equations} is coloured as those. */
  static List<StyleRange> of(String text, Palette palette) {
    List<StyleRange> styles = new ArrayList<>();
    String key = "";
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      StyleRange style = new StyleRange(token.start(), token.end() - token.start(), null, null);
      if (token.start("key") >= 0) {
        key = token.group();
      } else if (token.start("comment") >= 0) {
        style.foreground = palette.muted();
      } else if (token.start("table") >= 0) {
        style.fontStyle = SWT.BOLD;
      } else if (token.start("string") >= 0 && key.equals("equations")) {
        addEquations(
            EQUATION_TOKEN.matcher(text).region(token.start(), token.end()), palette, styles);
      } else if (token.start("string") >= 0) {
        style.foreground = palette.literal();
      } else if (token.start("number") >= 0) {
        style.foreground = palette.accent();
      }
      if (!style.isUnstyled()) {
        styles.add(style);
      }
    }
    return styles;
  }

  private static void addEquations(Matcher token, Palette palette, List<StyleRange> styles) {
    while (token.find()) {
      StyleRange style = new StyleRange(token.start(), token.end() - token.start(), null, null);
      if (token.start("comment") >= 0) {
        style.foreground = palette.muted();
      } else if (token.start("defined") >= 0) {
        style.fontStyle = SWT.BOLD;
      } else if (token.start("function") >= 0) {
        style.foreground = palette.literal();
      } else if (token.start("given") >= 0) {
        style.foreground = palette.warning();
        style.fontStyle = SWT.BOLD;
      } else if (token.start("number") >= 0) {
        style.foreground = palette.accent();
      }
      if (!style.isUnstyled()) {
        styles.add(style);
      }
    }
  }
}
