package org.rivalry.importers.internal.codes;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.data.DataSet;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.internal.columns.ActionWords;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** What a code means by the options, or by the words that labs use. */
public final class CodeWords {
  /** The code of an empty cell. */
  public static final String NO_CODE = "n/a";

  private static final Pattern KEY_IN_WORDS =
      Pattern.compile(
          "(.+?)[ _:-]+(press(?:ed)?|release[d]?|key_?down|key_?up|down|up)|(left|right)(press(?:ed)?|release[d]?|down|up)");
  private static final Map<String, String> USUAL =
      Map.of(
          States.DOMINANCE,
          "dominance|dominant|dom|visible|seen",
          States.BREAKTHROUGH,
          "breakthrough|break[ _-]through|bcfs|appear(ed|ance)?",
          States.SUPPRESSION,
          "(re-?)?suppression|suppressed|supp?|recfs|invisible|unseen|disappear(ed|ance)?",
          States.MIXED,
          "mixed|mix|mixture|unclear|piecemeal|patchy|transition|both|neither|none",
          "left",
          "left|l|left_?arrow|arrow_?left",
          "right",
          "right|r|right_?arrow|arrow_?right");

  private static final Pattern SAYS_MIXED =
      Pattern.compile(
          "(?!.*\\b(no|not|non|without)\\b).*\\b(mix(ed|ture)?|piecemeal|patchy|unclear)\\b.*");
  private static final Pattern NO_STATE =
      Pattern.compile(
          "\\b(no|not|fix|stim|probe|cue|rest|break|trigger|onset|offset|release|miss)");

  private CodeWords() {}

  /** The state that the options give a code. */
  public static Optional<String> given(DataOptions options, String code) {
    return options.states().entrySet().stream()
        .filter(entry -> code(entry.getKey()).equals(code))
        .map(Map.Entry::getValue)
        .reduce((first, last) -> last);
  }

  /** The state that a code has by the options, or else by its words. */
  public static Optional<String> known(DataOptions options, String code) {
    // In plain rivalry, or when a target fades, "seen" and "unseen" are percepts like any other.
    boolean noTarget =
        options
            .facts()
            .paradigm()
            .filter(kind -> kind == DataSet.Kind.RIVALRY || kind == DataSet.Kind.INTERMITTENT)
            .isPresent();
    return given(options, code)
        .or(
            () ->
                usual(code)
                    .filter(
                        state ->
                            !options.strict()
                                && !(noTarget && States.isOfTarget(Meaning.parse(state).state()))));
  }

  /** The state that a code's value label gives it. A sentence can only say that it is mixed. */
  static Optional<String> labelled(Sheet.Field field, String code) {
    String label = CellText.fold(field.label(code).orElse(""));
    if (label.isEmpty() || usual(code).isPresent()) {
      return Optional.empty();
    }
    if (SAYS_MIXED.matcher(label).matches()) {
      return Optional.of(States.MIXED);
    }
    boolean name =
        !isWord(code)
            && label.matches("[^\\s:]+( [^\\s:]+){0,2}")
            && !NO_STATE.matcher(label).find();
    return usual(label).or(() -> Optional.of(label).filter(own -> name));
  }

  /** Whether it can be a name, as a number or a letter cannot. */
  public static boolean isWord(String code) {
    return code.matches("(?s).*\\p{L}{2}.*");
  }

  /** Whether it may stand for the release of whichever key is down. */
  public static boolean saysNoKey(String code) {
    return code.matches(
        "(all|any|keys?|button)?[ _-]?(released?|up|off)|none|no[ _-]?(key|press|response)|0");
  }

  static String code(String cell) {
    String folded = CellText.fold(cell);
    return CellText.isMissing(folded) && !folded.equals("none") ? NO_CODE : folded;
  }

  static Optional<String> usual(String code) {
    Matcher key = KEY_IN_WORDS.matcher(code);
    if (key.matches() && !saysNoKey(code)) {
      int group = key.group(1) == null ? 3 : 1;
      Optional<String> state = usual(key.group(group));
      // Alone, up and down are as likely to name an arrow or a direction.
      if (!key.group(group + 1).matches("down|up") || state.isPresent()) {
        return Optional.of(
            state.orElse(key.group(group)) + ":" + ActionWords.of(key.group(group + 1)));
      }
    }
    return USUAL.entrySet().stream()
        .filter(entry -> code.matches("(" + entry.getValue() + ")\\.?"))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> ActionWords.mark(code));
  }
}
