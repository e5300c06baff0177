package org.rivalry.importers.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.importers.internal.sheet.Brackets;

/** Delimited text, with quotes put around each list that lacks them, so that it is one cell. */
final class UnquotedLists extends Reader {
  private static final Pattern OPENING =
      Pattern.compile(" *+(?:(?:np\\.)?(?:array|tensor|deque|c)(?=\\())?[\\[({]");

  /** NumPy prints at most 1,000 numbers, on lines of 75 characters. */
  private static final int LONGEST_WRAPPED = 1 << 15;

  private static final int BLOCK = 1 << 16;

  private final BufferedReader source;
  private final char separator;
  private String line = "";
  private int served;
  private boolean inQuotes;

  UnquotedLists(Reader source, char separator) {
    this.source = new BufferedReader(source);
    this.separator = separator;
  }

  /** Whether text in any encoding may hold a list. */
  static boolean mayBeIn(byte[] bytes) {
    for (int at = 0; at < bytes.length; at += BLOCK) {
      if (hasBracket(
          new String(bytes, at, Math.min(BLOCK, bytes.length - at), StandardCharsets.ISO_8859_1))) {
        return true;
      }
    }
    return false;
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (served < line.length() || advance())) {
      int taken = Math.min(length - count, line.length() - served);
      line.getChars(served, served + taken, into, offset + count);
      served += taken;
      count += taken;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private static boolean hasBracket(String text) {
    return text.indexOf('[') >= 0 || text.indexOf('(') >= 0 || text.indexOf('{') >= 0;
  }

  private boolean advance() throws IOException {
    @Nullable String next = source.readLine();
    if (next == null) {
      return false;
    }
    boolean plain = next.indexOf('"') < 0 && (inQuotes || !hasBracket(next));
    line = (plain ? next : enclosed(next)) + "\n";
    served = 0;
    return true;
  }

  private String enclosed(String first) throws IOException {
    String text = first;
    StringBuilder result = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      Matcher opening = OPENING.matcher(text).region(start, text.length());
      int end = -1;
      if (!inQuotes && text.charAt(start) != separator && opening.lookingAt()) {
        text = withWrappedLines(text, opening.end() - 1);
        end = endOfList(text, opening.end() - 1);
      }
      if (end < 0) {
        end = endOfCell(text, start);
        result.append(text, start, end);
      } else {
        result.append('"').append(text.substring(start, end).replace("\"", "\"\"")).append('"');
      }
      result.append(text, end, Math.min(end + 1, text.length()));
      start = end + 1;
    }
    return result.toString();
  }

  /** NumPy breaks a long array into lines, and indents each further one. */
  private String withWrappedLines(String first, int opening) throws IOException {
    String text = first;
    while (Brackets.end(text, opening) < 0 && text.length() < LONGEST_WRAPPED) {
      source.mark(1);
      boolean indented = source.read() == ' ';
      source.reset();
      if (!indented) {
        break;
      }
      text = text.concat("\n" + source.readLine());
    }
    return text;
  }

  /** Where the cell ends; -1 unless it ends with the list. */
  private int endOfList(String text, int opening) {
    int end = Brackets.end(text, opening) + 1;
    while (end > 0 && end < text.length() && text.charAt(end) == ' ' && separator != ' ') {
      end++;
    }
    return end > 0 && (end == text.length() || text.charAt(end) == separator) ? end : -1;
  }

  private int endOfCell(String text, int start) {
    boolean quoted = inQuotes;
    boolean blank = true;
    int at = start;
    while (at < text.length() && (inQuotes || text.charAt(at) != separator)) {
      char next = text.charAt(at++);
      if (next == '"' && (quoted || blank)) {
        quoted = true;
        inQuotes = !inQuotes;
      }
      blank &= next == ' ';
    }
    return at;
  }
}
