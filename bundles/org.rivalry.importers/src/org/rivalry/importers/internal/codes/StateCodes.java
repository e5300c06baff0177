package org.rivalry.importers.internal.codes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ActionWords;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** What each row's code stands for: a state, a key going down or up, or a trial's start or end. */
public final class StateCodes {
  private final Meaning[] meanings;
  private final Map<String, String> targets;
  private final Optional<CodeColumn> column;
  private final Runnable account;

  /**
   * @param targets each code's state, as an option would give it
   * @param account what {@link #announce} does
   */
  StateCodes(
      Meaning[] meanings,
      Map<String, String> targets,
      Optional<CodeColumn> column,
      Runnable account) {
    this.column = column;
    this.meanings = meanings;
    this.targets = targets;
    this.account = account;
  }

  /**
   * From the state column. A code that nothing explains stands for itself, until {@link #announce}.
   *
   * @param assumed the states that the content suggests for some codes
   */
  public static StateCodes of(
      Rows rows, TrialKeys keys, CodeColumn column, Map<String, String> assumed) {
    Map<String, String> suggested = TrialMarks.of(rows, keys, column);
    suggested.putAll(assumed);
    Map<String, String> targets = new LinkedHashMap<>();
    List<String> unnamed = new ArrayList<>();
    for (String code : column.codes().stream().sorted(NaturalOrder::compare).toList()) {
      Optional<String> target =
          CodeWords.given(rows.options(), code)
              .or(() -> rows.field(Role.STATE).flatMap(field -> CodeWords.labelled(field, code)))
              .or(() -> Optional.ofNullable(suggested.get(code)))
              .or(() -> CodeWords.known(rows.options(), code));
      if (target.isPresent()) {
        targets.put(code, target.get());
      } else if (!code.equals(CodeWords.NO_CODE)) {
        targets.put(code, code);
        unnamed.add(code);
      }
    }
    Meaning[] byCode =
        column.codes().stream()
            .map(
                code ->
                    targets.containsKey(code) ? Meaning.parse(targets.get(code)) : Meaning.MISSING)
            .toArray(Meaning[]::new);
    Meaning[] meanings = new Meaning[column.ofRow().length];
    Arrays.setAll(meanings, row -> byCode[column.ofRow()[row]]);
    rows.field(Role.ACTION).ifPresent(actions -> applyActions(rows, actions, meanings));
    return new StateCodes(
        meanings,
        targets,
        Optional.of(column),
        () -> CodeNames.check(rows, column, targets, unnamed));
  }

  /** From a column for each button. A row with none or several held is mixed. */
  public static StateCodes ofButtons(Rows rows) {
    List<Sheet.Field> buttons = rows.fields(Role.STATE);
    Map<String, String> targets = new LinkedHashMap<>();
    for (Sheet.Field button : buttons) {
      String code = CodeWords.code(button.name());
      String side = code.replaceFirst(".*(left|right).*", "$1");
      String target =
          CodeWords.given(rows.options(), code)
              .or(() -> CodeWords.given(rows.options(), code.replaceFirst("^column ", "")))
              .orElse(CodeWords.usual(side).orElse(code));
      targets.put(code, target);
    }
    HeldKeys held = new HeldKeys(rows, targets.values());
    List<String> states =
        targets.values().stream().map(target -> Meaning.parse(target).state()).toList();
    Map<String, String> folded = new HashMap<>();
    Map<String, Meaning> byState = new HashMap<>();
    Meaning[] meanings = new Meaning[rows.sheet().rows()];
    for (int row = 0; row < meanings.length; row++) {
      if (row > 0 && areUnchanged(buttons, row)) {
        meanings[row] = meanings[row - 1];
        continue;
      }
      held.releaseAll();
      for (int i = 0; i < states.size(); i++) {
        String flag = folded.computeIfAbsent(buttons.get(i).cell(row), CellText::fold);
        if (!CellText.isFlag(flag) && !CellText.isMissing(flag)) {
          throw new BadInputException(
              rows.sheet().place(row, buttons.get(i)),
              "A button is 0 or 1, and this is '" + CellText.abridge(flag) + "'.",
              Message.format(
                  "Correct it, or name the buttons with %s.",
                  Flags.column(Role.STATE).placeholder("NAME,NAME")));
        }
        // Two buttons may stand for one state, so one that is up releases nothing.
        if (CellText.isTrue(flag)) {
          held.set(states.get(i), true);
        }
      }
      meanings[row] =
          byState.computeIfAbsent(held.state(), state -> new Meaning(Meaning.Kind.STATE, state));
    }
    return new StateCodes(
        meanings, targets, Optional.empty(), () -> CodeNames.announce(rows, targets));
  }

  /** Tells the log of the states. Throws {@link BadInputException} if a code is not plain. */
  public void announce() {
    account.run();
  }

  /** Empty if the states are those of buttons. */
  public Optional<CodeColumn> column() {
    return column;
  }

  /** Whether some rows only follow a press, and so show that it is one. */
  public boolean hasReleases() {
    return Stream.of(meanings).anyMatch(meaning -> meaning.kind() == Meaning.Kind.NO_NEWS)
        || targets.containsValue("ignore")
            && Stream.of(meanings).filter(meaning -> meaning.kind() == Meaning.Kind.IGNORED).count()
                    * 3
                > meanings.length;
  }

  public Meaning at(int row) {
    return meanings[row];
  }

  public Collection<String> targets() {
    return targets.values();
  }

  /** The states that codes stand for. */
  public Set<String> states() {
    return targets().stream()
        .map(target -> Meaning.parse(target).state())
        .filter(state -> !state.isEmpty())
        .collect(Collectors.toSet());
  }

  /** The codes of clear percepts that stand for themselves. */
  public List<String> percepts() {
    return targets.entrySet().stream()
        .filter(
            code ->
                code.getKey().equals(code.getValue())
                    && Meaning.parse(code.getValue()).isReport()
                    && States.isClear(code.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public boolean hasKeys() {
    return Stream.of(meanings).anyMatch(meaning -> meaning.kind() == Meaning.Kind.RELEASE);
  }

  /** Whether every state is one of a target that is seen or unseen. */
  public boolean areOfTarget() {
    return states().stream().allMatch(States::isOfTarget);
  }

  /**
   * With only the moments at which a key goes down.
   *
   * @param sampled whether a row with the state of the row before is the same press
   */
  public StateCodes pressesOnly(boolean sampled) {
    Meaning[] presses = meanings.clone();
    for (int row = 0; row < presses.length; row++) {
      Meaning meaning = meanings[row];
      boolean stillDown =
          (sampled || meaning.kind() == Meaning.Kind.PRESS)
              && row > 0
              && meaning.equals(meanings[row - 1]);
      if (meaning.kind() == Meaning.Kind.RELEASE
          || stillDown
          || column.isEmpty() && !States.isClear(meaning.state())) {
        presses[row] = Meaning.NO_NEWS;
      }
    }
    return with(presses);
  }

  StateCodes with(Meaning[] others) {
    return new StateCodes(others, targets, column, account);
  }

  private static boolean areUnchanged(List<Sheet.Field> buttons, int row) {
    for (Sheet.Field button : buttons) {
      if (!button.cell(row).equals(button.cell(row - 1))) {
        return false;
      }
    }
    return true;
  }

  private static void applyActions(Rows rows, Sheet.Field actions, Meaning[] meanings) {
    Map<String, String> words = new HashMap<>();
    for (int row = 0; row < meanings.length; row++) {
      String action =
          words.computeIfAbsent(actions.cell(row), cell -> ActionWords.of(CellText.fold(cell)));
      boolean down = action.equals("down") || CellText.isTrue(action);
      if (action.equals("start") || action.equals("end")) {
        meanings[row] = Meaning.parse(action);
      } else if (meanings[row].kind() == Meaning.Kind.STATE) {
        if (!down && !action.equals("up") && !CellText.isFlag(action)) {
          throw new BadInputException(
              rows.sheet().place(row, actions),
              "'" + CellText.abridge(action) + "' is neither a press nor a release.",
              "Write down or up, press or release, or 1 or 0.");
        }
        meanings[row] =
            new Meaning(down ? Meaning.Kind.PRESS : Meaning.Kind.RELEASE, meanings[row].state());
      }
    }
  }
}
