package org.rivalry.importers.internal.sheet;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Spelling;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;

/** The choice among a workbook's sheets or an R file's tables. */
public final class SheetChoice {
  private SheetChoice() {}

  /** The position of the one that the options name; empty if they name none. */
  public static OptionalInt given(
      String noun, List<String> names, DataOptions options, ImportLog log) {
    log.showSheets(names);
    String wanted = options.text(Setting.SHEET);
    if (wanted.isEmpty()) {
      return OptionalInt.empty();
    }
    if (names.contains(wanted)) {
      return OptionalInt.of(names.indexOf(wanted));
    }
    OptionalInt found =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted))
            .findFirst();
    if (found.isEmpty()) {
      throw new BadInputException(
          "", "There is no " + noun + " '" + wanted + "'.", Spelling.suggest(wanted, names));
    }
    return found;
  }

  public static BadInputException ask(String problem, List<String> names) {
    return new BadInputException(
        "",
        problem + ": " + String.join(", ", names) + ".",
        Message.format("Choose one with %s.", Flags.of(Setting.SHEET).placeholder("NAME")));
  }
}
