package org.rivalry.importers.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;

/**
 * What a column's name says.
 *
 * @param stem the name in lower case, without its unit and its punctuation
 * @param unit s, ms, us, frames, db or percent; empty if it names none
 */
public record Header(String stem, String unit) {
  /** Names of a breakthrough time. */
  public static final List<String> BREAKTHROUGH =
      words(
          "breakthroughtime breakthroughrt breakthrough breaktime bt suppressiontime detectiontime"
              + " detection");

  /** Names of a response's time from the start of its trial. */
  public static final List<String> LATENCY = words("rt rts responsetime reactiontime latency");

  /** Names of what holds several trials, the widest first. */
  public static final List<String> GROUPS_OF_TRIALS =
      words("session sessionid ses run block blocknumber blocknum blockno blockid");

  /** Names of a flag that is true where a period is whole, the opposite of a cut. */
  public static final List<String> WHOLE = words("detected complete completed responded");

  /** The usual names for each role, the most telling first. */
  private static final Map<Role, List<String>> NAMES =
      Map.ofEntries(
          names(
              Role.PARTICIPANT,
              "participant participantid subject subjectid subjectnr subj subjid sub observer id"),
          names(
              Role.TRIAL,
              "trial trialnumber trialnum trialno trialnr trialid trialindex trialn thisn"),
          names(Role.CONDITION, "condition cond"),
          names(
              Role.STATE,
              "state percept perception report reports states percepts keys key keyname keycode"
                  + " button response responses eventtype trialtype event code ttl trigger marker"),
          names(
              Role.TIME,
              "time onset times onsets onsettime reporttime presstime starttime start timestamp t"
                  + " frame frames flip switch"),
          names(Role.DURATION, "duration durations dur dominanceduration perceptduration"),
          names(Role.END, "end offset endtime offsettime releasetime"),
          names(Role.ACTION, "action event eventtype type keystate edge"),
          names(Role.CONTRAST, "contrast targetcontrast contrasts threshold"),
          names(Role.RATE, "ratedbpers ratedbs contrastrate rate"),
          names(Role.CUT, "cut censored truncated timeout timedout " + String.join(" ", WHOLE)));

  private static final Pattern UNIT =
      Pattern.compile(
          "(?<=\\S)[ _.\\-/(\\[]+(?:in[ _])?(?:(s|secs?|seconds)|(ms|msecs?|millis|milliseconds)"
              + "|([uµμ]s|usecs?|microseconds)|(frames)|(db)|(%|pct|percent))[)\\]]?$");
  private static final List<String> UNITS = words("s ms us frames db percent");

  public static Header of(String name) {
    String text =
        CellText.tidy(name).replaceAll("(?<=[a-z]{2})(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    Matcher suffix = UNIT.matcher(text);
    String unit = "";
    if (!text.contains("rate") && suffix.find()) {
      for (int i = 0; i < UNITS.size(); i++) {
        unit = suffix.group(i + 1) == null ? unit : UNITS.get(i);
      }
      text = text.substring(0, suffix.start());
    }
    String stem = text.replaceAll("[^\\p{L}\\d]", "");
    return new Header(stem, stem.matches("frames?") ? "frames" : unit);
  }

  public static List<String> namesOf(Role role) {
    return NAMES.getOrDefault(role, List.of());
  }

  /** Whether a cell is a usual name for any role. */
  public static boolean isKnown(String cell) {
    String stem = of(CellText.abridge(cell)).stem();
    return NAMES.values().stream().anyMatch(names -> names.contains(stem))
        || Stream.of(BREAKTHROUGH, LATENCY, GROUPS_OF_TRIALS)
            .anyMatch(names -> names.contains(stem));
  }

  private static Map.Entry<Role, List<String>> names(Role role, String names) {
    return Map.entry(role, words(names));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
