package org.rivalry.charts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Subscripts and superscripts in a label, written {@code g_{M}} and {@code ms^{-1}}. */
public final class Markup {
  /** Where a run of text stands. */
  public enum Level {
    BASE,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  /** Text on one level. */
  public record Run(String text, Level level) {}

  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");

  /** The word joiner, which has no width wherever it is shown. */
  private static final String GUARD = "\u2060";

  private Markup() {}

  /** A user's text, such as a condition's name, made to show exactly as it was typed. */
  public static String literal(String text) {
    return text.replace("{", GUARD + "{");
  }

  public static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    Matcher script = SCRIPT.matcher(text);
    int done = 0;
    while (script.find()) {
      add(runs, text.substring(done, script.start()), Level.BASE);
      add(runs, script.group(2), script.group(1).equals("_") ? Level.SUBSCRIPT : Level.SUPERSCRIPT);
      done = script.end();
    }
    add(runs, text.substring(done), Level.BASE);
    return runs;
  }

  /** The text for places that have one level only: {@code g_M} and {@code ms^-1}. */
  public static String plain(String text) {
    return SCRIPT.matcher(text).replaceAll("$1$2").replace(GUARD + "{", "{");
  }

  private static void add(List<Run> runs, String text, Level level) {
    if (!text.isEmpty()) {
      runs.add(new Run(text.replace(GUARD + "{", "{"), level));
    }
  }
}
