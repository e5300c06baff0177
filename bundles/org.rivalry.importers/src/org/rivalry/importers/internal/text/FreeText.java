package org.rivalry.importers.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;

/** Tells a log or prose from a table, to say why no reports were found in it. */
final class FreeText {
  private static final int LINES_LOOKED_AT = 200;
  private static final int LONGEST_LINE = 2000;
  private static final int WORDS_OF_A_SENTENCE = 3;
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  /** A dash or an arrow between words, key(action), key=value, [stamp] or a label's colon. */
  private static final Pattern LOG_MARK =
      Pattern.compile("\\s[-=>|:]+\\s|\\p{L}[(=]|\\w:\\s|^\\s*\\[[^]]*]\\s+\\p{L}");

  private FreeText() {}

  /** The error for text that has no header, and whose lines are mostly phrases. */
  static Optional<BadInputException> refusal(String sample, char separator) {
    List<String> lines =
        sample
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES_LOOKED_AT)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
            .toList();
    List<String> phrases =
        lines.stream()
            .filter(line -> isPhrase(line, separator))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    if (2 * phrases.size() <= lines.size()) {
      return Optional.empty();
    }
    String typical = phrases.get(phrases.size() / 2);
    if (lines.stream()
        .anyMatch(line -> isHeader(line, separator, cells(typical, separator).count()))) {
      return Optional.empty();
    }
    return Optional.of(
        new BadInputException(
            "",
            "This text is not a table: no line names its columns, and most are phrases such as '"
                + CellText.abridge(typical.strip())
                + "'.",
            "Save the reports as CSV, with a row for each and a header such as time,key,action."));
  }

  private static boolean isPhrase(String line, char separator) {
    return separator == ' '
        ? isSentence(line)
        : cells(line, separator).anyMatch(FreeText::isSentence);
  }

  private static boolean isSentence(String text) {
    return LOG_MARK.matcher(text).find()
        || cells(text, ' ').filter(word -> WORD.matcher(word).find()).count()
            >= WORDS_OF_A_SENTENCE;
  }

  /** A banner has words too, but also numbers or ornaments; a sentence has few usual names. */
  private static boolean isHeader(String line, char separator, long width) {
    List<String> names = cells(line, separator).toList();
    long known = names.stream().filter(Header::isKnown).count();
    boolean named = names.stream().allMatch(name -> name.matches("\"?(\\p{L}[^:=]*)?\"?"));
    // R's write.table puts spaces between quoted names.
    boolean plain = separator != ' ' || names.stream().allMatch(name -> name.matches("\".*\""));
    return named
        && names.size() > 1
        && (plain || 2 * known >= names.size() && names.size() + 1 >= width);
  }

  private static Stream<String> cells(String line, char separator) {
    return Stream.of(line.split(Pattern.quote(String.valueOf(separator))))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty());
  }
}
