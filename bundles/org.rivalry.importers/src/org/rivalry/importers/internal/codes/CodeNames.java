package org.rivalry.importers.internal.codes;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.OwnTables;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.CellText;

/** Accounts for the state that each code is given, and refuses those that nothing makes plain. */
final class CodeNames {
  /** A word that names fewer than one in so many rows may be a slip, and no percept. */
  private static final int RARE = 20;

  /** Events that a log holds beside the reports. */
  private static final Pattern NO_PERCEPT =
      Pattern.compile(
          "(stim(ulus)?|fix(ation)?|probe|cue|rest|break|baseline|instructions?|feedback|trigger|pulse|sync|scanner|volume|response|key[ _]?press)([ _-]?(on|off|onset|offset|cross|pulse|trigger))?");

  private CodeNames() {}

  /**
   * A word names itself. So does a number or a letter, if there are no more than two percepts.
   *
   * @param unnamed the codes that stand for themselves
   */
  static void check(
      Rows rows, CodeColumn column, Map<String, String> targets, List<String> unnamed) {
    long percepts =
        targets.values().stream()
            .map(target -> Meaning.parse(target).state())
            .filter(state -> !state.isEmpty() && States.isClear(state))
            .distinct()
            .count();
    boolean strict = rows.options().strict();
    boolean closed = strict || isClosed(targets.values());
    List<String> doubtful =
        unnamed.stream()
            .filter(
                code ->
                    closed
                        || percepts > 2 && !CodeWords.isWord(code)
                        || percepts > 1 && NO_PERCEPT.matcher(code).matches())
            .toList();
    boolean ours = OwnTables.isPeriods(rows.sheet());
    if (!doubtful.isEmpty() && !ours) {
      targets.forEach(
          (code, target) -> rows.log().showState(code, doubtful.contains(code) ? "" : target));
      throw new BadInputException(
          "column '" + rows.names(Role.STATE) + "'",
          (strict
                  ? "The layout does not have these codes: "
                  : "The file does not say what these codes mean: ")
              + counted(doubtful, column, "")
              + ".",
          Message.format(
              "Give each with %s: left, right, dominance, suppression, mixed, ignore, start, end or a name of your own; for keys, STATE:down and STATE:up.",
              Flags.ANY_STATE));
    }
    announce(rows, targets);
    if (percepts > 2 && !ours) {
      warnOfRare(rows, column, unnamed);
    }
  }

  static void announce(Rows rows, Map<String, String> targets) {
    targets.forEach(rows.log()::showState);
    String guesses =
        targets.entrySet().stream()
            .filter(entry -> CodeWords.given(rows.options(), entry.getKey()).isEmpty())
            .map(
                entry ->
                    CellText.abridge(entry.getKey()) + "=" + CellText.abridge(entry.getValue()))
            .collect(Collectors.joining("; "));
    if (!guesses.isEmpty()) {
      rows.log()
          .guess(
              Message.of(
                  "States: " + guesses + ".",
                  Message.terminalOnly(" Change one with ", Flags.ANY_STATE, ".")));
      rows.options()
          .states()
          .forEach((typed, state) -> warnOfSlip(rows, targets.keySet(), typed, state));
    }
  }

  /** A file may well lack a code, but one that is nearly spelt like another was meant for it. */
  private static void warnOfSlip(Rows rows, Set<String> codes, String typed, String state) {
    if (!codes.contains(CodeWords.code(typed)) && typed.length() > 2) {
      Spelling.nearest(typed, codes)
          .filter(near -> CodeWords.given(rows.options(), near).isEmpty())
          .ifPresent(
              near ->
                  rows.log()
                      .warn(
                          Message.format(
                              "No row has the code '%s'. If you meant '%s', give %s.",
                              typed, near, Flags.state(near, state))));
    }
  }

  /** Beside both states of a target, or keys that go down and up, another word is no percept. */
  private static boolean isClosed(Collection<String> targets) {
    List<Meaning> meanings = targets.stream().map(Meaning::parse).toList();
    return meanings.stream().map(Meaning::state).filter(States::isOfTarget).distinct().count() == 2
        || meanings.stream().anyMatch(meaning -> meaning.kind() == Meaning.Kind.RELEASE);
  }

  private static void warnOfRare(Rows rows, CodeColumn column, List<String> unnamed) {
    List<String> rare =
        unnamed.stream().filter(code -> column.count(code) * RARE < rows.sheet().rows()).toList();
    if (!rare.isEmpty()) {
      rows.log()
          .warn(
              Message.format(
                  "Rare codes are read as percepts of their own: %s. If they are slips, give %s; a code can also be mixed or end.",
                  counted(rare, column, "'"),
                  Message.keys(rare.stream().map(code -> Flags.state(code, "ignore")).toList())));
    }
  }

  private static String counted(List<String> codes, CodeColumn column, String quote) {
    return codes.stream()
        .map(code -> quote + CellText.abridge(code) + quote + " (" + column.count(code) + "×)")
        .collect(Collectors.joining(", "));
  }
}
