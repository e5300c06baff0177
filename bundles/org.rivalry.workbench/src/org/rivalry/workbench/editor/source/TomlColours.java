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
              + "|(?<heading>^\\h*+\\[\\[?\\h*+[A-Za-z_][\\w.\\h-]*+]]?)"
              + "|(?<literal>\"\"\"(?s:.*?)(?:\"\"\"|\\z)|'''(?s:.*?)(?:'''|\\z)|"
              + QUOTED
              + ")"
              + "|(?<key>[\\w.-]++(?=\\h*+=))"
              + "|(?<number>[-+]?\\d[\\w.+:-]*+|true\\b|false\\b)"
              + "|[\\w.-]++",
          Pattern.MULTILINE);

  /** What a line defines is set as a heading, and a function as a literal. */
  private static final Pattern EQUATION_TOKEN =
      Pattern.compile(
          "(?<comment>#[^\\r\\n]*+)"
              + "|(?<heading>^\\h*+[A-Za-z]\\w*+(?:'|/dt)?+(?=[^=\\r\\n]*+(?<![<>!])=(?!=)))"
              + "|(?<literal>[A-Za-z]\\w*+(?=\\h*+\\())"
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
      if (token.start("key") >= 0) {
        key = token.group();
      } else if (token.start("literal") >= 0 && key.equals("equations")) {
        Matcher inner = EQUATION_TOKEN.matcher(text).region(token.start(), token.end());
        while (inner.find()) {
          addStyle(inner, palette, styles);
          if (inner.start("given") >= 0) {
            styles.add(
                new StyleRange(
                    inner.start(), inner.group().length(), palette.warning(), null, SWT.BOLD));
          }
        }
      } else {
        addStyle(token, palette, styles);
      }
    }
    return styles;
  }

  /** By the groups that both patterns have. */
  private static void addStyle(Matcher token, Palette palette, List<StyleRange> styles) {
    StyleRange style = new StyleRange(token.start(), token.group().length(), null, null);
    if (token.start("comment") >= 0) {
      style.foreground = palette.muted();
    } else if (token.start("heading") >= 0) {
      style.fontStyle = SWT.BOLD;
    } else if (token.start("literal") >= 0) {
      style.foreground = palette.literal();
    } else if (token.start("number") >= 0) {
      style.foreground = palette.accent();
    }
    if (!style.isUnstyled()) {
      styles.add(style);
    }
  }
}
