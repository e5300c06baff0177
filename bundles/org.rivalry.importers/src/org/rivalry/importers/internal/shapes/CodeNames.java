package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.shapes.StateCodes.Meaning;
import org.rivalry.importers.internal.sheet.CellText;

/**
 * Gives each code in a file the name of its state: as the options say, or as the code makes plain.
 */
final class CodeNames {
  private static final String NO_CODE = "n/a";

  /** A word that names fewer than one in so many rows may be a slip, and no percept. */
  private static final int RARE = 20;

  private static final Pattern KEY_IN_WORDS =
      Pattern.compile("(.+?)[ _:-]+(press(?:ed)?|release[d]?|key_?down|key_?up|down|up)");
  private static final Map<String, String> USUAL =
      Map.of(
          States.DOMINANCE,
          "dominance|dominant|dom|visible|seen",
          States.BREAKTHROUGH,
          "breakthrough|break[ _-]through|bcfs|appear(ed|ance)?",
          States.SUPPRESSION,
          "(re-?)?suppression|suppressed|supp?|recfs|invisible|unseen|disappear(ed|ance)?",
          States.MIXED,
          "mixed|mix|mixture|unclear|piecemeal|transition|both|neither|none",
          "left",
          "left|l|left_?arrow|arrow_?left",
          "right",
          "right|r|right_?arrow|arrow_?right",
          "start",
          "((trial|block)[ _-]?)?(start|begin)|start[ _-]?(trial|block)",
          "end",
          "((trial|block)[ _-]?)?(stop|end)|(end|stop)[ _-]?(trial|block)");

  private CodeNames() {}

  /** Down, up, or the folded text itself. */
  static String action(String folded) {
    if (folded.matches("(key[ _]?)?(down|press|pressed)")) {
      return "down";
    }
    return folded.matches("(key[ _]?)?(up|release|released)") ? "up" : usual(folded).orElse(folded);
  }

  /** The state that the options give a code. */
  static Optional<String> given(DataOptions options, String code) {
    return options.states().entrySet().stream()
        .filter(entry -> code(entry.getKey()).equals(code))
        .map(Map.Entry::getValue)
        .reduce((first, last) -> last);
  }

  static String code(String cell) {
    String folded = CellText.fold(cell);
    return CellText.isMissing(folded) && !folded.equals("none") ? NO_CODE : folded;
  }

  static Optional<String> usual(String code) {
    Matcher key = KEY_IN_WORDS.matcher(code);
    // Alone, up and down are as likely to name an arrow or a direction.
    if (key.matches() && (!key.group(2).matches("down|up") || usual(key.group(1)).isPresent())) {
      return Optional.of(usual(key.group(1)).orElse(key.group(1)) + ":" + action(key.group(2)));
    }
    return USUAL.entrySet().stream()
        .filter(entry -> code.matches("(" + entry.getValue() + ")\\.?"))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** A word names itself. So does a number or a letter, if there are no more than two percepts. */
  static Map<String, String> settle(Rows rows, Map<String, Integer> counts) {
    boolean positions = rows.require(Role.STATE).name().equals(Lists.POSITION);
    Map<String, String> targets = new LinkedHashMap<>();
    List<String> unnamed = new ArrayList<>();
    for (String code : counts.keySet()) {
      Optional<String> target =
          given(rows.options(), code)
              .or(() -> usual(code))
              .or(() -> positions ? byPosition(code, rows) : Optional.empty());
      if (target.isEmpty() && !code.equals(NO_CODE)) {
        unnamed.add(code);
      }
      if (target.isPresent() || !code.equals(NO_CODE)) {
        targets.put(code, target.orElse(code));
      }
    }
    long percepts =
        targets.values().stream()
            .map(target -> Meaning.parse(target).state())
            .filter(state -> !state.isEmpty() && States.isClear(state))
            .distinct()
            .count();
    boolean closed = positions || isClosed(targets.values());
    List<String> doubtful =
        unnamed.stream().filter(code -> closed || percepts > 2 && !isWord(code)).toList();
    if (!doubtful.isEmpty() && !RoleGuess.isPeriodsTable(rows.sheet())) {
      targets.forEach(
          (code, target) -> rows.log().showState(code, doubtful.contains(code) ? "" : target));
      throw notPlain(rows, doubtful, counts);
    }
    announce(rows, targets);
    warnOfRare(rows, percepts > 2 ? unnamed : List.of(), counts);
    return targets;
  }

  private static boolean isWord(String code) {
    return code.matches("(?s).*\\p{L}{2}.*");
  }

  /** Beside both states of a target, or keys that go down and up, another word is no percept. */
  private static boolean isClosed(Collection<String> targets) {
    List<Meaning> meanings = targets.stream().map(Meaning::parse).toList();
    return meanings.stream().map(Meaning::state).filter(States::isOfTarget).distinct().count() == 2
        || meanings.stream().anyMatch(meaning -> meaning.kind() == StateCodes.Kind.RELEASE);
  }

  private static void warnOfRare(Rows rows, List<String> unnamed, Map<String, Integer> counts) {
    String rare =
        unnamed.stream()
            .filter(code -> counts.get(code) * RARE < rows.sheet().rows())
            .map(code -> "'" + CellText.abridge(code) + "' (" + counts.get(code) + "×)")
            .collect(Collectors.joining(", "));
    if (!rare.isEmpty() && !RoleGuess.isPeriodsTable(rows.sheet())) {
      rows.log()
          .warn(
              "Rare codes are read as percepts of their own: "
                  + rare
                  + ". If one is none, name it with --state CODE=STATE.");
    }
  }

  /** A tCFS trial starts with the target seen: in its first period, and until its first report. */
  private static Optional<String> byPosition(String code, Rows rows) {
    boolean tracking =
        rows.has(Role.CONTRAST)
            || rows.has(Role.RATE)
            || !rows.options().text(Setting.RATE).isEmpty();
    boolean seen = code.equals("odd") == rows.has(Role.DURATION);
    return tracking && !code.equals(NO_CODE)
        ? Optional.of(seen ? States.DOMINANCE : States.SUPPRESSION)
        : Optional.empty();
  }

  static void announce(Rows rows, Map<String, String> targets) {
    targets.forEach(rows.log()::showState);
    String guesses =
        targets.entrySet().stream()
            .filter(entry -> given(rows.options(), entry.getKey()).isEmpty())
            .map(
                entry ->
                    CellText.abridge(entry.getKey()) + "=" + CellText.abridge(entry.getValue()))
            .collect(Collectors.joining("; "));
    if (!guesses.isEmpty()) {
      rows.log().guess("States: " + guesses + ". Change one with --state CODE=STATE.");
      // A file may well lack a code, but one that is nearly spelt like another was meant for it.
      for (String typed : rows.options().states().keySet()) {
        if (!targets.containsKey(code(typed)) && typed.length() > 2) {
          Spelling.nearest(typed, targets.keySet())
              .filter(near -> given(rows.options(), near).isEmpty())
              .ifPresent(
                  near ->
                      rows.log()
                          .warn(
                              "No row has the code '" + typed + "'. Did you mean '" + near + "'?"));
        }
      }
    }
  }

  private static BadInputException notPlain(
      Rows rows, List<String> codes, Map<String, Integer> counts) {
    String column = rows.require(Role.STATE).name();
    if (column.equals(Lists.POSITION)) {
      return new BadInputException(
          "",
          "Nothing says which state each report is.",
          "Name it with --column state=NAME or, if they alternate, give --state odd=suppression"
              + " --state even=breakthrough.");
    }
    String found =
        codes.stream()
            .map(code -> CellText.abridge(code) + " (" + counts.get(code) + "×)")
            .collect(Collectors.joining(", "));
    return new BadInputException(
        "column '" + column + "'",
        "The file does not say what these codes mean: " + found + ".",
        "Give each with --state CODE=STATE: left, right, dominance, suppression, mixed, ignore,"
            + " start, end or a name of your own; for keys, STATE:down and STATE:up.");
  }
}
