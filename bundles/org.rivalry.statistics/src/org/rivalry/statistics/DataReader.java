package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Wording;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Messages;
import org.rivalry.experiment.task.Request;

/**
 * How a task reads its data. The user is told of each guess and fault once, however many tasks of a
 * run read the same files.
 */
public record DataReader(LoadedData files, BiFunction<DataSource, Progress, Analysed> analysis) {
  public static DataReader of(Request request) {
    return new DataReader(
        request.data(),
        (source, progress) ->
            request.once(Analysed.class, source, () -> read(source, request, progress)));
  }

  private static Analysed read(DataSource source, Request request, Progress progress) {
    Imported imported = request.data().imported(source, progress);
    Messages messages = request.messages();
    tell(imported, messages);
    Analysed analysed = Analysed.of(source, imported, progress);
    analysed.study().warnings().forEach(messages::warn);
    imported.unconfirmed().ifPresent(text -> messages.note("rivalry: " + text));
    return analysed;
  }

  private static void tell(Imported imported, Messages messages) {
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
    guesses.forEach((start, texts) -> messages.note(start + "\n  " + String.join("\n  ", texts)));
    others.forEach(messages::note);
    // With no trial at all, the first fault is thrown.
    imported.failures().stream()
        .skip(imported.data().trials().isEmpty() ? 1 : 0)
        .forEach(fault -> messages.fault(String.valueOf(fault.getMessage())));
    if (!imported.failures().isEmpty() && !imported.data().trials().isEmpty()) {
      messages.fault(
          "The results lack "
              + Wording.count(imported.failures().size(), "file")
              + " that could not be read, named above.");
    }
  }
}
