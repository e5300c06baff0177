package org.rivalry.data.source;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;

/** An option of an import or an analysis that takes one value. */
public enum Setting {
  SHAPE("periods", "reports", "keys", "samples", "trials"),
  TIME_UNIT("s", "ms", "us", "frames"),
  /** Frames or samples a second. */
  FRAME_RATE,
  /** In dB/s, for files that do not give it. */
  RATE,
  CONTRAST_UNIT("linear", "percent", "db"),
  SHEET,
  ENCODING,
  DECIMAL("point", "comma"),
  /** Whether the same report twice is one period or two. */
  REPEATS("merge", "keep"),
  /** A period that reaches it is cut; 0 says that none is. */
  TRIAL_LENGTH,
  EXCLUSIONS("paper", "none"),
  /** See {@link org.rivalry.data.Exclusions}, as for the next two. */
  CONTRAST_RANGE,
  SKIP_FIRST,
  MIN_DURATION,
  /** See {@link Margin}. */
  MARGIN,
  /** See {@link org.rivalry.data.ParticipantRules}, as for the next three. */
  OUTLIERS,
  OUTLIERS_PER("participant", "condition"),
  MAX_MIXED,
  MAX_TIMEOUTS,
  /** The keys of the measures that a report leads with, parted by commas. */
  MEASURES;

  private static final Pattern AMOUNT =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?) *(\\S*)");
  private static final double LARGEST = 1e6;

  private final List<String> choices;

  Setting(String... choices) {
    this.choices = List.of(choices);
  }

  /** Its key in an experiment file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its option on the command line. */
  public String flag() {
    return "--" + key().replace('_', '-');
  }

  /** The values that it can take; empty if they are not a short list. */
  public List<String> choices() {
    return choices;
  }

  /** Whether it changes how files are read, and not only how they are analysed. */
  public boolean affectsImport() {
    return compareTo(EXCLUSIONS) < 0;
  }

  /** The value in its standard spelling. Throws {@link BadInputException} if it is not one. */
  String checked(String text) {
    String value = this == SHEET ? text.strip() : text.strip().toLowerCase(Locale.ROOT);
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw refusal(text, Spelling.suggest(value, choices));
    }
    switch (this) {
      case FRAME_RATE, RATE, TRIAL_LENGTH, CONTRAST_RANGE, SKIP_FIRST, MIN_DURATION, MARGIN ->
          number(value);
      case OUTLIERS, MAX_MIXED, MAX_TIMEOUTS -> number(value);
      case ENCODING -> checkEncoding(value);
      default -> {}
    }
    return value;
  }

  /** The amount that a value stands for: in seconds if it is a time, in per cent if it has %. */
  double number(String value) {
    Matcher amount = AMOUNT.matcher(value);
    double number = amount.matches() ? Double.parseDouble(amount.group(1)) : Double.NaN;
    boolean positive = this == FRAME_RATE || this == MARGIN;
    if (!(number <= LARGEST)
        || !(units().contains(amount.group(2)) || isOff(value))
        || (this == MAX_MIXED || this == MAX_TIMEOUTS) && number > 100
        || positive && number == 0
        || this == SKIP_FIRST && number != Math.rint(number)) {
      throw refusal(value, "Give " + example() + ".");
    }
    return amount.group(2).equals("ms") ? number / 1000 : number;
  }

  /** A plain 0 turns a rule off, even one whose other values need a unit. */
  static boolean isOff(String value) {
    return value.equals("0");
  }

  private List<String> units() {
    return switch (this) {
      case FRAME_RATE -> List.of("", "hz");
      case RATE -> List.of("", "db/s");
      case CONTRAST_RANGE -> List.of("", "db");
      case TRIAL_LENGTH, MIN_DURATION -> List.of("", "s", "ms");
      case MARGIN -> List.of("%", "s", "ms");
      case OUTLIERS -> List.of("sd", "mad");
      case MAX_MIXED, MAX_TIMEOUTS -> List.of("%");
      default -> List.of("");
    };
  }

  private String example() {
    return switch (this) {
      case FRAME_RATE -> "the frames a second, such as 60 or 59.94";
      case RATE -> "a rate in dB/s, such as 4.2";
      case CONTRAST_RANGE -> "a range in dB, such as 33.98, or 0 for no rule";
      case TRIAL_LENGTH -> "a time such as 60s, or 0 for no limit";
      case MIN_DURATION -> "a time such as 0.5s or 500ms, or 0 for no rule";
      case MARGIN -> "a margin above zero with its unit, such as 10% or 0.3s";
      case OUTLIERS -> "a distance with its unit, such as 2.5sd or 3mad, or 0 for no rule";
      case MAX_MIXED, MAX_TIMEOUTS -> "a share up to 100%, such as 30%, or 0 for no rule";
      default -> "a whole number, such as 2, or 0 for no rule";
    };
  }

  private void checkEncoding(String name) {
    try {
      Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw refusal(name, "Give a name such as utf-8, windows-1252, macroman or shift_jis.");
    }
  }

  private BadInputException refusal(String value, String remedy) {
    return new BadInputException(
        "", "'" + value + "' is not a value for " + key().replace('_', ' ') + ".", remedy);
  }
}
