package org.rivalry.importers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;

/** Warns of what shows only when the files of a study are set side by side. */
final class StudyDoubts {
  /** Fewer periods than this can be equal by chance. */
  private static final int TELLING_PERIODS = 4;

  private static final int PERIODS_COMPARED = 100;
  private static final int MOST_NAMED = 4;

  private StudyDoubts() {}

  static void warnOf(List<FileImport> files, DataOptions options) {
    ofCopies(files);
    ofTasks(files);
    ofLetterCase(files, options);
    if (!options.strict() && !options.facts().has(Facts.PARTICIPANTS)) {
      ofSharedParticipants(files);
    }
  }

  private static void ofCopies(List<FileImport> files) {
    Map<List<Period>, FileImport> byStart = new HashMap<>();
    for (FileImport file : files) {
      List<Period> start =
          file.trials().stream()
              .flatMap(trial -> trial.periods().stream())
              .limit(PERIODS_COMPARED)
              .toList();
      FileImport twin = byStart.computeIfAbsent(start, first -> file);
      if (start.size() >= TELLING_PERIODS && twin != file) {
        file.log()
            .warn(
                "Its periods are those of "
                    + twin.name()
                    + ". If it is a copy, they now count twice: import only one of the two.");
      }
    }
  }

  private static void ofTasks(List<FileImport> files) {
    String first = files.stream().flatMap(file -> file.task().stream()).findFirst().orElse("");
    for (FileImport file : files) {
      file.task()
          .filter(task -> !task.equals(first))
          .ifPresent(
              task ->
                  file.log()
                      .warn(
                          Message.format(
                              "The tasks %s and %s are read as one. Choose with %s, or compare with %s.",
                              first,
                              task,
                              Flags.WHERE.value("task=" + first),
                              Flags.BY.value("task"))));
    }
  }

  /** Within a file such names are joined, with a warning of their own. */
  private static void ofLetterCase(List<FileImport> files, DataOptions options) {
    Map<List<String>, String> spellings = new HashMap<>();
    for (FileImport file :
        files.size() < 2 || !options.text(Setting.LETTER_CASE).isEmpty()
            ? List.<FileImport>of()
            : files) {
      Stream<Map.Entry<String, String>> names =
          Stream.concat(
              participants(file).stream().map(name -> Map.entry(ReportedTrial.PARTICIPANT, name)),
              file.trials().stream()
                  .map(ReportedTrial::labels)
                  .distinct()
                  .flatMap(labels -> labels.entrySet().stream()));
      names.forEach(
          name -> {
            String first =
                spellings.computeIfAbsent(
                    List.of(name.getKey(), name.getValue().toLowerCase(Locale.ROOT)),
                    key -> name.getValue());
            if (!first.equals(name.getValue())) {
              file.log()
                  .warn(
                      Message.format(
                          "The %s '%s' differs only by letter case from '%s' in another file, and is kept apart. Spell them alike if they are one; if not, give %s.",
                          name.getKey(),
                          name.getValue(),
                          first,
                          Flags.of(Setting.LETTER_CASE, "keep")));
            }
          });
    }
  }

  /** A number that a column gives may start again in each file, or never have been typed in. */
  private static void ofSharedParticipants(List<FileImport> files) {
    Map<String, FileImport> firstFiles = new HashMap<>();
    for (FileImport file : files.size() < 2 ? List.<FileImport>of() : files) {
      String column = file.log().preview().columns().getOrDefault(Role.PARTICIPANT, "");
      List<String> own =
          column.isEmpty() || file.log().findings().describesItself()
              ? List.of()
              : participants(file);
      List<String> shared =
          own.stream()
              .filter(
                  name ->
                      firstFiles.computeIfAbsent(name, first -> file) != file
                          && !isNamedAfter(file, name))
              .toList();
      if (!shared.isEmpty()) {
        file.log()
            .warn(
                Message.format(
                    "Other files have the same participants in '%s' (%s), and each is taken for one person. If the files are of different people, give %s. Saying how many took part settles it: %s.",
                    column,
                    Wording.abridged(shared, MOST_NAMED, ", "),
                    Flags.column(
                        Role.PARTICIPANT, own.size() > 1 ? "file:name," + column : "file:name"),
                    Flags.EXPECT.placeholder("participants=N")));
      }
    }
  }

  /** A single digit stands in many a name by chance. */
  private static boolean isNamedAfter(FileImport file, String participant) {
    return participant.length() > 1
        && file.name().toLowerCase(Locale.ROOT).contains(participant.toLowerCase(Locale.ROOT));
  }

  private static List<String> participants(FileImport file) {
    return new DataSet(file.trials()).participants();
  }
}
