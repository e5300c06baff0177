package org.rivalry.importers.internal.codes;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.data.States;

/** What a code stands for. The state is empty where the kind has none. */
public record Meaning(Kind kind, String state) {
  static final Meaning MISSING = new Meaning(Kind.MISSING, "");
  static final Meaning NO_NEWS = new Meaning(Kind.NO_NEWS, "");
  private static final Pattern KEY = Pattern.compile("(?i)(.+?) *: *(down|up)");

  /** The kind of thing that a code stands for. */
  public enum Kind {
    STATE,
    PRESS,
    RELEASE,
    START,
    END,
    IGNORED,
    MISSING,
    /** What follows a tap until the next: its release, or more samples. */
    NO_NEWS
  }

  static Meaning parse(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    Matcher key = KEY.matcher(text);
    if (key.matches()) {
      boolean down = key.group(2).equalsIgnoreCase("down");
      return new Meaning(down ? Kind.PRESS : Kind.RELEASE, parse(key.group(1)).state());
    }
    return switch (name) {
      case "start" -> new Meaning(Kind.START, "");
      case "end", "stop" -> new Meaning(Kind.END, "");
      case "ignore" -> new Meaning(Kind.IGNORED, "");
      case States.BREAKTHROUGH -> new Meaning(Kind.STATE, States.DOMINANCE);
      case States.DOMINANCE, States.SUPPRESSION, States.MIXED, "left", "right" ->
          new Meaning(Kind.STATE, name);
      default -> new Meaning(Kind.STATE, text);
    };
  }

  /** Whether a state begins here. */
  public boolean isReport() {
    return kind == Kind.STATE || kind == Kind.PRESS;
  }

  /** Whether it is a trial's start or end. */
  public boolean isMark() {
    return kind == Kind.START || kind == Kind.END;
  }
}
