package org.rivalry.importers.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.Sheet;

/** Finds the columns that each say, sample by sample, whether a button is held. */
final class ButtonColumns {
  private static final Pattern BUTTON = Pattern.compile(".*(button|btn|key|press|held|trigger).*");
  private static final Pattern SIDE = Pattern.compile(".*(left|right).*|[lr]");
  private static final Pattern EYE_TRACKER =
      Pattern.compile(".*(pupil|gaze|blink|valid|open|closed|track|sacc|fixat).*");

  /** Buttons are held together, or change, in fewer than one in so many samples. */
  private static final int SELDOM = 3;

  private ButtonColumns() {}

  /**
   * Two or more, or none.
   *
   * @param free the columns that have no role
   * @param byContent whether columns of any name may be taken, if they behave as buttons do
   */
  static List<Sheet.Field> among(Sheet sheet, List<Sheet.Field> free, boolean byContent) {
    List<Sheet.Field> flags =
        free.stream()
            .filter(field -> !is(EYE_TRACKER, field) && (byContent || isNamed(field)))
            .filter(field -> new ColumnContent(sheet, field).holdsFlags())
            .toList();
    List<Sheet.Field> varying =
        flags.stream().filter(field -> new ColumnContent(sheet, field).varies()).toList();
    List<Sheet.Field> named = varying.stream().filter(ButtonColumns::isNamed).toList();
    List<Sheet.Field> buttons = named.stream().filter(field -> is(BUTTON, field)).toList();
    if (named.size() >= 2) {
      return buttons.size() >= 2 && !takeTurns(sheet, named) ? buttons : named;
    }
    if (varying.size() >= 2 && takeTurns(sheet, varying)) {
      return varying;
    }
    // An observer may never have pressed one of two buttons.
    List<Sheet.Field> idleToo = flags.stream().filter(ButtonColumns::isNamed).toList();
    return named.size() == 1 && idleToo.size() == 2 ? idleToo : List.of();
  }

  private static boolean isNamed(Sheet.Field field) {
    return is(BUTTON, field) || is(SIDE, field);
  }

  private static boolean is(Pattern kind, Sheet.Field field) {
    return kind.matcher(Header.of(field.name()).stem()).matches();
  }

  private static boolean takeTurns(Sheet sheet, List<Sheet.Field> buttons) {
    Map<String, Boolean> down = new HashMap<>();
    int any = 0;
    int several = 0;
    for (int row = 0; row < Math.min(sheet.rows(), 50_000); row++) {
      int held = 0;
      for (Sheet.Field button : buttons) {
        held +=
            down.computeIfAbsent(button.cell(row), cell -> CellText.isTrue(CellText.fold(cell)))
                ? 1
                : 0;
      }
      any += held > 0 ? 1 : 0;
      several += held > 1 ? 1 : 0;
    }
    return several * SELDOM < any
        && buttons.stream()
            .allMatch(button -> new ColumnContent(sheet, button).changeRate() * SELDOM < 1);
  }
}
