package org.rivalry.experiment.toml;

/** Replaces {@code length} chars at {@code offset}. */
public record TextEdit(int offset, int length, String replacement) {
  /** The shortest single edit that turns one text into another. */
  public static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    if (splitsPair(before, start) || splitsPair(after, start)) {
      start--;
    }
    int kept = 0;
    while (kept < shorter - start
        && before.charAt(before.length() - 1 - kept) == after.charAt(after.length() - 1 - kept)) {
      kept++;
    }
    if (kept > 0
        && (splitsPair(before, before.length() - kept)
            || splitsPair(after, after.length() - kept))) {
      kept--;
    }
    return new TextEdit(
        start, before.length() - kept - start, after.substring(start, after.length() - kept));
  }

  /** Whether it changes nothing. */
  public boolean isEmpty() {
    return length == 0 && replacement.isEmpty();
  }

  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }

  /** Text widgets refuse an edit between CR and LF, or between the halves of a character. */
  private static boolean splitsPair(String text, int at) {
    return at > 0
        && at < text.length()
        && (text.startsWith("\r\n", at - 1) || Character.isLowSurrogate(text.charAt(at)));
  }
}
