package org.rivalry.data.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.DataSet;

/**
 * What a lab ran, as its owner says. Facts select among the readings of the files, and a reading
 * that contradicts one is never taken.
 *
 * @param given each fact's value by its name, as it is typed
 */
public record Facts(Map<String, String> given) {
  public static final String PARADIGM = "paradigm";
  public static final String RESPONSE = "response";
  public static final String PARTICIPANTS = "participants";
  public static final String TRIALS = "trials";
  public static final String TRIAL_LENGTH = "trial_length";

  private static final List<String> NAMES =
      List.of(PARADIGM, RESPONSE, PARTICIPANTS, TRIALS, TRIAL_LENGTH);
  private static final String COUNT = "[1-9]\\d{0,6}";

  /** Nothing is known. */
  public static final Facts NONE = new Facts(Map.of());

  /** How people reported in rivalry. */
  public enum Response {
    /** A key is down while its percept lasts. */
    HOLD,
    /** A key is pressed at each change. */
    TAP,
    /** The files have the periods already. */
    PERIODS
  }

  /** Throws {@link BadInputException}, with no place, for a fact that is not valid. */
  public Facts {
    Map<String, String> checked = new TreeMap<>(Comparator.comparing(NAMES::indexOf));
    given.forEach((name, value) -> checked.put(name, valuesOf(name).checked(name, value)));
    given = Collections.unmodifiableMap(new LinkedHashMap<>(checked));
  }

  /** An empty value takes a fact back. */
  public Facts with(String name, String value) {
    Map<String, String> changed = new HashMap<>(given);
    changed.put(name, value);
    changed.values().removeIf(String::isBlank);
    return new Facts(changed);
  }

  /** A fact's value; empty if it is not given. */
  public String text(String name) {
    return given.getOrDefault(name, "");
  }

  public boolean has(String name) {
    return given.containsKey(name);
  }

  public Optional<DataSet.Kind> paradigm() {
    return Stream.of(DataSet.Kind.values())
        .filter(kind -> kind.id().equals(text(PARADIGM)))
        .findFirst();
  }

  public Optional<Response> response() {
    return Stream.of(Response.values())
        .filter(each -> each.name().equalsIgnoreCase(text(RESPONSE)))
        .findFirst();
  }

  /** Whether a number of {@link #PARTICIPANTS}, or of one person's {@link #TRIALS}, is as told. */
  public boolean allows(String name, long count) {
    String[] range = text(name).split(":");
    return !has(name)
        || count >= Long.parseLong(range[0]) && count <= Long.parseLong(range[range.length - 1]);
  }

  /** NaN if it is not given. */
  public double trialLengthS() {
    return has(TRIAL_LENGTH) ? SettingValues.number(text(TRIAL_LENGTH)) : Double.NaN;
  }

  private static SettingValues valuesOf(String name) {
    return switch (name) {
      case PARADIGM -> SettingValues.oneOf("tcfs", "bcfs", "rivalry", "intermittent");
      case RESPONSE -> SettingValues.oneOf("hold", "tap", "periods");
      case PARTICIPANTS ->
          SettingValues.words(text -> text.matches(COUNT), "the number of people, such as 28");
      case TRIALS ->
          SettingValues.words(
              Facts::isRange,
              "each person's trials, such as 4, or the fewest and the most, as in 4:6");
      case TRIAL_LENGTH -> SettingValues.time("a time such as 120s", "").aboveZero();
      default ->
          throw new BadInputException(
              "", "There is no fact '" + name + "'.", Spelling.suggest(name, NAMES));
    };
  }

  private static boolean isRange(String text) {
    String[] ends = text.split(":");
    return text.matches(COUNT + "(:" + COUNT + ")?")
        && Long.parseLong(ends[0]) <= Long.parseLong(ends[ends.length - 1]);
  }
}
