package org.rivalry.common.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** A file's text while it is read: parses it, finds places in it and collects its problems. */
public final class Source {
  /** The most characters that a file may hold. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final int MAX_PROBLEMS = 100;

  private static final Pattern STRING_OPENING =
      Pattern.compile("=\\s*(\"\"\"|'{3}|[\"'])(?:\\r?\\n)?");

  /** Its group is the white space after a backslash that joins two lines. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\s+)|x..|u.{4}|U.{8}|.)");

  private final String text;
  private final boolean marked;
  private final boolean endsLinesWithCr;
  private final List<Problem> problems = new ArrayList<>();

  public Source(String original) {
    // Both replacements keep every offset. A caller may have decoded the byte-order mark as text.
    marked = original.startsWith("\uFEFF");
    String unmarked = marked ? " " + original.substring(1) : original;
    endsLinesWithCr = original.contains("\r") && !original.contains("\n");
    text = endsLinesWithCr ? unmarked.replace('\r', '\n') : unmarked;
  }

  public static BadInputException tooLong() {
    return new BadInputException(
        "",
        "An experiment file may hold up to "
            + String.format(Locale.ROOT, "%,d", MAX_LENGTH)
            + " characters, and this has more.",
        "Check that it is the right file, and give long lists of values as { from, to, count }.");
  }

  /** The document, or nothing after reporting why the text is not TOML. */
  public Optional<TomlParseResult> parse() {
    if (text.length() > MAX_LENGTH) {
      report(Problem.Severity.ERROR, "", 0, 0, tooLong().problem(), tooLong().remedy());
      return Optional.empty();
    }
    Optional<TomlParseResult> parsed = parseUpTo(text.length());
    if (parsed.isEmpty()) {
      int start = lineStart(shortestFailingLength() - 1);
      report(
          Problem.Severity.ERROR,
          "",
          start,
          lineEnd(start) - start,
          "This is not valid TOML.",
          "Check the brackets and braces on this line and the one before.");
      return parsed;
    }
    TomlParseResult document = parsed.get();
    int lastLine = 0;
    for (TomlParseError error : document.errors()) {
      // Further errors on one line only echo its first.
      if (error.position().line() != lastLine && !isFull()) {
        int offset = offsetOf(error.position());
        int start = lineStart(offset);
        report(
            Problem.Severity.ERROR,
            "",
            offset,
            Math.max(0, lineEnd(offset) - offset),
            "This is not valid TOML: "
                + SyntaxHints.reworded(String.valueOf(error.getMessage()))
                + ".",
            SyntaxHints.remedy(
                String.valueOf(error.getMessage()), text.substring(start, lineEnd(offset))));
      }
      lastLine = error.position().line();
    }
    return document.hasErrors() ? Optional.empty() : Optional.of(document);
  }

  /**
   * The library throws, where it should list an error, on some brackets and braces out of place.
   */
  private Optional<TomlParseResult> parseUpTo(int length) {
    try {
      return Optional.of(Toml.parse(text.substring(0, length)));
    } catch (RuntimeException | AssertionError e) {
      return Optional.empty();
    }
  }

  private int shortestFailingLength() {
    int passing = 0;
    int failing = text.length();
    while (failing - passing > 1) {
      int middle = (passing + failing) / 2;
      if (parseUpTo(middle).isPresent()) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return failing;
  }

  /** Edited text with the mark and the line ends that were taken out for the parser. */
  public String restored(String edited) {
    String ended = endsLinesWithCr ? edited.replace('\n', '\r') : edited;
    return marked ? "\uFEFF" + ended.replaceFirst("^ ", "") : ended;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Reports a problem at a key or a value, underlined up to a comment or the line's end. */
  void report(
      Problem.Severity severity,
      String key,
      TomlPosition position,
      CharSequence cause,
      CharSequence remedy) {
    if (!isFull()) {
      int offset = offsetOf(position);
      String rest = text.substring(offset, lineEnd(offset));
      int comment = rest.indexOf(" #");
      report(
          severity,
          key,
          offset,
          (comment < 0 ? rest : rest.substring(0, comment)).stripTrailing().length(),
          cause,
          remedy);
    }
  }

  public void report(
      Problem.Severity severity,
      String key,
      int offset,
      int length,
      CharSequence cause,
      CharSequence remedy) {
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    int column = 1 + text.codePointCount(lineStart(offset), offset);
    Problem problem = new Problem(severity, key, line, column, offset, length, cause, remedy);
    // What is said after an error, of the same value or of its whole section, mostly echoes it.
    if (key.isEmpty()
        || problems.stream()
            .noneMatch(
                each ->
                    each.isError()
                        && (problem.isError()
                            ? each.key().equals(key) && each.offset() == offset
                            : each.section().equals(key)))) {
      problems.add(problem);
    }
  }

  private boolean isFull() {
    return problems.size() >= MAX_PROBLEMS && problems.stream().anyMatch(Problem::isError);
  }

  /** Where each char of a string came from, past quotes, escapes and line ends of any kind. */
  int[] offsetsOfString(int keyOffset, String value) {
    int[] offsets = new int[value.length()];
    Matcher opening = STRING_OPENING.matcher(text);
    boolean found = opening.find(keyOffset);
    boolean escapes = found && opening.group(1).startsWith("\"");
    int at = found ? opening.end() : keyOffset;
    Matcher escape = ESCAPE.matcher(text);
    for (int i = 0; i < offsets.length; ) {
      offsets[i] = Math.min(at, text.length());
      if (escapes && escape.region(offsets[i], text.length()).lookingAt()) {
        at = escape.end();
        i += escape.start(1) < 0 ? Character.charCount(value.codePointAt(i)) : 0;
      } else {
        at += text.startsWith("\r\n", at) && value.charAt(i) == '\n' ? 2 : 1;
        i++;
      }
    }
    return offsets;
  }

  int offsetOf(TomlPosition position) {
    int offset = 0;
    for (int line = 1; line < position.line() && text.indexOf('\n', offset) >= 0; line++) {
      offset = text.indexOf('\n', offset) + 1;
    }
    int width = text.codePointCount(offset, lineEnd(offset));
    return text.offsetByCodePoints(offset, Math.min(width, position.column() - 1));
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    if (end < 0) {
      return text.length();
    }
    return end > offset && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }
}
