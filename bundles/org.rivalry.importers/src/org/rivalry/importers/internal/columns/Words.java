package org.rivalry.importers.internal.columns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Kinds of word that labs use in names and labels. They are listed in {@code words.properties}. */
public enum Words {
  CFS,
  DETECTION_TASK,
  BISTABLE,
  ACCURACY,
  CATCH_TRIAL,
  PRACTICE,
  INSTRUCTIONS,
  SCREEN,
  REPORT,
  INCIDENTAL,
  OUTCOME,
  TRIAL_LABEL,
  RIGHT_ANSWER,
  WRONG_ANSWER;

  private static final int LONGEST = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("\\P{L}+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Map<Words, Pattern> PATTERNS = load();

  /** Whether a whole name or label is of this kind. */
  public boolean match(String text) {
    return text.length() <= LONGEST
        && Objects.requireNonNull(PATTERNS.get(this)).matcher(text).matches();
  }

  /** Whether a word of a name is of this kind, or two words together. A part of a word is not. */
  public boolean occurIn(String name) {
    String[] words = BETWEEN_WORDS.split(name.substring(0, Math.min(name.length(), LONGEST)));
    return IntStream.range(0, words.length)
        .anyMatch(i -> match(words[i]) || i > 0 && match(words[i - 1] + words[i]));
  }

  private static Map<Words, Pattern> load() {
    Properties lists = new Properties();
    try (InputStream in = Words.class.getResourceAsStream("words.properties")) {
      lists.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Words, Pattern> patterns = new EnumMap<>(Words.class);
    for (Words kind : values()) {
      String words =
          Objects.requireNonNull(lists.getProperty(kind.name().toLowerCase(Locale.ROOT)));
      patterns.put(
          kind,
          Pattern.compile(words.replaceAll(", *", "|"), Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
    }
    return patterns;
  }
}
