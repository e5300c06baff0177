package org.rivalry.common.toml;

import java.util.List;
import java.util.regex.Pattern;

/** Turns the parser's complaints about the slips that people make into advice. */
final class SyntaxHints {
  private static final int LONGEST_LINE = 500;

  private record Hint(String pattern, String remedy) {}

  private static final List<Hint> HINTS =
      List.of(
          new Hint("^(<{7}|={7}|>{7})", "Resolve this merge conflict."),
          new Hint(
              "^[^#]*[\\u00a0\\u202f\\u200b\\ufeff]",
              "The line has an invisible character, such as a no-break space. Type it again."),
          new Hint("^[^#\"]*[“”„‘’]", "Use straight quotes: \"text\"."),
          new Hint("^[^#\"]*[−–]", "Type the minus sign as a plain hyphen."),
          new Hint(
              "^[^#\"]*=\\s*[-+]?\\d+,\\d",
              "Write a decimal point, as in 1.5, or a list in brackets, as in [1, 5]."),
          new Hint(
              "^[^#\"]*([^\\w.]\\.\\d|\\d\\.(?![\\w\"]))",
              "Put a digit on both sides of the point, as in 0.5."),
          new Hint(
              "^[^#\"]*=\\s*[\\d.]+\\s*(ms|s|min|h|dB/s)\\b",
              "Put a value with a unit in quotes, as in \"200s\"."),
          new Hint("^[^#\"]*=\\s*[\\d.e-]+:", "Write a range as { from = 3, to = 4, count = 11 }."),
          new Hint("^[^#\"]*=\\s*\\[?\\s*\\p{L}", "Put text in quotes, as in \"tcfs\"."),
          new Hint("^[^#]*\"[^\"]*\\\\", "In a path, write / for each backslash."),
          new Hint("^\\s*(%|//|;)", "Start a comment with #."),
          new Hint("^[^#]*;\\s*(#.*)?$", "Leave out the semicolon."));

  private SyntaxHints() {}

  static String reworded(String complaint) {
    return complaint
        .replaceFirst("^Unexpected", "unexpected")
        .replace("a newline or end-of-input", "the end of the line")
        .replace("previously defined", "is already given");
  }

  static String remedy(String complaint, String line) {
    if (complaint.contains("previously defined")) {
      return "Keep one of the two.";
    }
    String start = line.substring(0, Math.min(line.length(), LONGEST_LINE));
    return HINTS.stream()
        .filter(hint -> Pattern.compile(hint.pattern()).matcher(start).find())
        .map(Hint::remedy)
        .findFirst()
        .orElse(
            "A line holds name = value, a [section] or a # comment; check its quotes and brackets.");
  }
}
