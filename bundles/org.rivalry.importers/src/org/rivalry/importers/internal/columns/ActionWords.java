package org.rivalry.importers.internal.columns;

import java.util.Optional;
import java.util.regex.Pattern;

/** The words for a key that goes down or up, and for a trial's start or end. */
public final class ActionWords {
  private static final String WHAT =
      "(?:trial|block|run|session|experiment|exp|stimulus|stim|recording|presentation)";
  private static final String FILLER = "(?:" + WHAT + "|of|the|is|has)*";
  private static final Pattern START =
      Pattern.compile(
          FILLER
              + "(?:start(?:s|ed)?|begin(?:s|ning)?)"
              + FILLER
              + "|"
              + WHAT
              + "on(?:set)?|new"
              + WHAT);
  private static final Pattern END =
      Pattern.compile(
          FILLER
              + "(?:end(?:s|ed|e)?|stop(?:s|ped)?|finish(?:ed)?|done)"
              + FILLER
              + "|"
              + WHAT
              + "(?:is)?(?:off|offset|over|completed?)|timeout|time(?:is)?up|pause|iti");
  private static final int LONGEST = 60;

  private ActionWords() {}

  /** Down, up, start, end, or the folded text itself. */
  public static String of(String folded) {
    if (folded.matches("(key[ _]?)?(down|press|pressed)")) {
      return "down";
    }
    return folded.matches("(key[ _]?)?(up|release|released)") ? "up" : mark(folded).orElse(folded);
  }

  /** Start or end, for a word or a phrase such as "end of block 2". */
  public static Optional<String> mark(String folded) {
    String letters = folded.length() > LONGEST ? "" : folded.replaceAll("\\P{L}", "");
    if (START.matcher(letters).matches()) {
      return Optional.of("start");
    }
    return END.matcher(letters).matches() ? Optional.of("end") : Optional.empty();
  }
}
