package org.rivalry.importers.internal.shapes;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** What each row's code stands for: a state, a key going down or up, or a trial's start or end. */
final class StateCodes {
  /** The kind of thing that a code stands for. */
  enum Kind {
    STATE,
    PRESS,
    RELEASE,
    START,
    END,
    IGNORED,
    MISSING
  }

  /** A code's meaning. The state is empty where the kind has none. */
  record Meaning(Kind kind, String state) {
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
  }

  private static final Pattern KEY = Pattern.compile("(?i)(.+?) *: *(down|up)");
  private static final Meaning MISSING = new Meaning(Kind.MISSING, "");
  private static final int MOST_CODES = 40;
  private final Meaning[] meanings;
  private final Map<String, String> targets;

  private StateCodes(Meaning[] meanings, Map<String, String> targets) {
    this.meanings = meanings;
    this.targets = targets;
  }

  /** From the state column. Throws {@link BadInputException} if its codes are not plain. */
  static StateCodes of(Rows rows) {
    Sheet.Field field = rows.require(Role.STATE);
    String[] codes = new String[rows.sheet().rows()];
    Map<String, String> folded = new HashMap<>();
    Map<String, Integer> counts = new TreeMap<>(NaturalOrder::compare);
    Map<String, Integer> unsorted = new HashMap<>();
    for (int row = 0; row < codes.length; row++) {
      codes[row] = folded.computeIfAbsent(field.cell(row), CodeNames::code);
      unsorted.merge(codes[row], 1, Integer::sum);
      if (unsorted.size() > MOST_CODES) {
        throw new BadInputException(
            "column '" + field.name() + "'",
            "It has more than " + MOST_CODES + " values, so they are not states.",
            "Name another with --column state=NAME, or choose rows with --where COLUMN=VALUE.");
      }
    }
    counts.putAll(unsorted);
    Map<String, String> targets = CodeNames.settle(rows, counts);
    Map<String, Meaning> byCode = new HashMap<>();
    targets.forEach((code, target) -> byCode.put(code, Meaning.parse(target)));
    Meaning[] meanings = new Meaning[codes.length];
    Arrays.setAll(meanings, row -> byCode.getOrDefault(codes[row], MISSING));
    rows.field(Role.ACTION).ifPresent(actions -> applyActions(rows, actions, meanings));
    return new StateCodes(meanings, targets);
  }

  /** From a column for each button. A row with none or several held is mixed. */
  static StateCodes ofButtons(Rows rows) {
    List<Sheet.Field> buttons = rows.fields(Role.STATE);
    Map<String, String> targets = new LinkedHashMap<>();
    for (Sheet.Field button : buttons) {
      String code = CodeNames.code(button.name());
      String side = code.replaceFirst(".*(left|right).*", "$1");
      String target =
          CodeNames.given(rows.options(), code)
              .or(() -> CodeNames.given(rows.options(), code.replaceFirst("^column ", "")))
              .orElse(CodeNames.usual(side).orElse(code));
      targets.put(code, target);
    }
    CodeNames.announce(rows, targets);
    HeldKeys held = new HeldKeys(rows, targets.values());
    List<String> states =
        targets.values().stream().map(target -> Meaning.parse(target).state()).toList();
    Map<String, String> folded = new HashMap<>();
    Map<String, Meaning> byState = new HashMap<>();
    Meaning[] meanings = new Meaning[rows.sheet().rows()];
    for (int row = 0; row < meanings.length; row++) {
      held.releaseAll();
      for (int i = 0; i < states.size(); i++) {
        String flag = folded.computeIfAbsent(buttons.get(i).cell(row), CellText::fold);
        if (!CellText.isFlag(flag) && !CellText.isMissing(flag)) {
          throw new BadInputException(
              rows.sheet().place(row, buttons.get(i)),
              "A button is 0 or 1, and this is '" + CellText.abridge(flag) + "'.",
              "Correct it, or name the buttons with --column state=NAME,NAME.");
        }
        // Two buttons may stand for one state, so one that is up releases nothing.
        if (CellText.isTrue(flag)) {
          held.set(states.get(i), true);
        }
      }
      meanings[row] =
          byState.computeIfAbsent(held.state(), state -> new Meaning(Kind.STATE, state));
    }
    return new StateCodes(meanings, targets);
  }

  Meaning at(int row) {
    return meanings[row];
  }

  Collection<String> targets() {
    return targets.values();
  }

  boolean hasKeys() {
    return Stream.of(meanings).anyMatch(meaning -> meaning.kind() == Kind.RELEASE);
  }

  /** Whether every state is one of a target that is seen or unseen. */
  boolean areOfTarget() {
    return targets().stream()
        .map(target -> Meaning.parse(target).state())
        .allMatch(state -> state.isEmpty() || States.isOfTarget(state));
  }

  /** Whether far more rows repeat the state before than a careless observer would give. */
  boolean mostlyRepeat() {
    long changes =
        IntStream.range(1, meanings.length)
            .filter(row -> !meanings[row].equals(meanings[row - 1]))
            .count();
    return changes * 5 < meanings.length - 1;
  }

  private static void applyActions(Rows rows, Sheet.Field actions, Meaning[] meanings) {
    Map<String, String> words = new HashMap<>();
    for (int row = 0; row < meanings.length; row++) {
      String action =
          words.computeIfAbsent(actions.cell(row), cell -> CodeNames.action(CellText.fold(cell)));
      boolean down = action.equals("down") || CellText.isTrue(action);
      if (action.equals("start") || action.equals("end")) {
        meanings[row] = Meaning.parse(action);
      } else if (meanings[row].kind() == Kind.STATE) {
        if (!down && !action.equals("up") && !CellText.isFlag(action)) {
          throw new BadInputException(
              rows.sheet().place(row, actions),
              "'" + CellText.abridge(action) + "' is neither a press nor a release.",
              "Write down or up, press or release, or 1 or 0.");
        }
        meanings[row] = new Meaning(down ? Kind.PRESS : Kind.RELEASE, meanings[row].state());
      }
    }
  }
}
