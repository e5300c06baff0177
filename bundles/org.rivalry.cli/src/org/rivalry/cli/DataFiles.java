package org.rivalry.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.statistics.Analysed;

/** Reads files of reports for a command, and tells of each guess and fault on standard error. */
final class DataFiles {
  private DataFiles() {}

  /** Empty if no file could be read; the faults have then been told. */
  static Optional<Analysed> analyse(DataSource source, Session session, Progress progress) {
    Imported imported = session.installed().importers().load(source, Path.of(""), progress);
    if (imported.data().trials().isEmpty()) {
      tell(imported, session.terminal());
      if (!imported.failures().isEmpty()) {
        return Optional.empty();
      }
    }
    Analysed analysed = Analysed.of(source, imported, progress);
    tell(analysed, session.terminal());
    return Optional.of(analysed);
  }

  static void tell(Analysed analysed, Terminal terminal) {
    tell(analysed.imported(), terminal);
    analysed.study().warnings().forEach(terminal::warn);
  }

  private static void tell(Imported imported, Terminal terminal) {
    // Guesses come first and name their files once, so that warnings stand out after them.
    Map<String, List<String>> guesses = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    imported
        .notes()
        .forEach(
            (note, files) -> {
              String start =
                  "rivalry: " + note.kind().label() + ": " + Imported.abridge(files) + ":";
              if (note.kind() == Note.Kind.GUESS) {
                guesses.computeIfAbsent(start, key -> new ArrayList<>()).add(note.text());
              } else {
                others.add(start + " " + note.text());
              }
            });
    guesses.forEach((start, texts) -> terminal.note(start + "\n  " + String.join("\n  ", texts)));
    others.forEach(terminal::note);
    imported.failures().forEach(fault -> terminal.error(String.valueOf(fault.getMessage())));
  }

  /** The exit status of a command that went on without its bad files. */
  static int status(List<Analysed> analyses, Terminal terminal) {
    int failed = analyses.stream().mapToInt(each -> each.imported().failures().size()).sum();
    if (failed == 0) {
      return Commands.DONE;
    }
    terminal.error(
        "The results lack "
            + (failed == 1 ? "1 file" : failed + " files")
            + " that could not be read, named above.");
    return Commands.BAD_INPUT;
  }
}
