package org.rivalry.importers.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/** Scans text with nested brackets and quotes, as Python, R and JSON print it. */
public final class Brackets {
  private static final String OPENING = "[({<";
  private static final String CLOSING = "])}>";

  /** Also keeps text of nothing but opening brackets from taking long. */
  private static final int DEEPEST = 16;

  private Brackets() {}

  /** Where the bracket or quote at a place is closed: that place if it is neither, -1 if never. */
  public static int end(String text, int start) {
    return end(text, start, 0);
  }

  /** The parts between those of these characters that stand in no brackets or quotes. */
  static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at >= 0 && at < text.length()) {
      if (separators.indexOf(text.charAt(at)) >= 0) {
        parts.add(CellText.strip(text.substring(start, at)));
        start = at + 1;
      }
      int end = end(text, at);
      at = end < 0 ? end : end + 1;
    }
    parts.add(CellText.strip(text.substring(start)));
    return parts;
  }

  private static int end(String text, int start, int depth) {
    char first = text.charAt(start);
    if (first == '\'' || first == '"') {
      return endOfQuote(text, start);
    }
    int kind = OPENING.indexOf(first);
    if (kind < 0 || first == '<' && !isObject(text, start)) {
      return start;
    }
    int at = start + 1;
    while (at < text.length() && depth < DEEPEST) {
      if (text.charAt(at) == CLOSING.charAt(kind)) {
        return at;
      }
      int end = end(text, at, depth + 1);
      if (end < 0) {
        break;
      }
      at = end + 1;
    }
    return -1;
  }

  /** Python prints an object in angle brackets; a lone one is an arrow or a key. */
  private static boolean isObject(String text, int start) {
    return start + 1 < text.length()
        && Character.isJavaIdentifierStart(text.charAt(start + 1))
        && text.indexOf('>', start) > 0;
  }

  /** An apostrophe inside a word opens nothing, but for Python's u'' and b''. */
  private static int endOfQuote(String text, int start) {
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if (Character.isLetterOrDigit(before) && before != 'u' && before != 'b') {
      return start;
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(start)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() ? at : start;
  }
}
