package org.rivalry.importers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;

/** What the earlier files of an import held, to doubt a later one that should not join them. */
final class SeenSoFar {
  /** Fewer periods than this can be equal by chance. */
  private static final int TELLING_PERIODS = 4;

  private static final int PERIODS_COMPARED = 100;

  private final Map<List<Period>, String> filesByStart = new HashMap<>();
  private String firstTask = "";

  void warnOfCopy(List<ReportedTrial> trials, String file, ImportLog log) {
    List<Period> start =
        trials.stream().flatMap(trial -> trial.periods().stream()).limit(PERIODS_COMPARED).toList();
    if (start.size() >= TELLING_PERIODS) {
      @Nullable String twin = filesByStart.putIfAbsent(start, file);
      if (twin != null) {
        log.warn(
            "Its periods are those of "
                + twin
                + ". If it is a copy, they now count twice: import only one of the two.");
      }
    }
  }

  void warnOfAnotherTask(String task, ImportLog log) {
    firstTask = firstTask.isEmpty() ? task : firstTask;
    if (!task.equals(firstTask)) {
      log.warn(
          "The tasks %s and %s are read as one. Choose with --where task=%s, or compare with --by task."
              .formatted(firstTask, task, firstTask));
    }
  }
}
