package org.rivalry.explore.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;

/** One of {@code count} nearly equal runs of a sweep's rows, numbered from 1. */
public record Shard(int number, int count) {
  private static final int MAX_COUNT = 100_000;
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (number < 1 || number > count || count > MAX_COUNT) {
      throw new BadInputException(
          "",
          "There is no shard " + number + "/" + count + ".",
          "In K/N, K runs from 1 to N, and N is at most " + MAX_COUNT + ".");
    }
  }

  /** Reads {@code K/N}, or throws {@link BadInputException}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "", "'" + text + "' is not a shard.", "Write K/N, as in 2/8 for the second of eight.");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Its first cell, in a sweep of so many. */
  int start(int cells) {
    return (int) ((long) cells * (number - 1) / count);
  }

  /** The cell after its last. */
  int end(int cells) {
    return (int) ((long) cells * number / count);
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
