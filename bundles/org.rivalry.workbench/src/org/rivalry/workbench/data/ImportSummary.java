package org.rivalry.workbench.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.explore.simulate.SimulatedReports;
import org.rivalry.statistics.Analysed;
import org.rivalry.views.work.KeyLabels;

/**
 * What came of reading some files.
 *
 * @param analysed empty if there is nothing to analyse
 * @param fault the first thing that went wrong, in words; empty if nothing did
 */
public record ImportSummary(Imported imported, Optional<Analysed> analysed, String fault) {
  static final ImportSummary NONE =
      new ImportSummary(new Imported(new DataSet(List.of()), List.of()), Optional.empty(), "");

  /** Call it off the UI thread. */
  public static ImportSummary of(LoadedData data, DataSource source, Progress progress) {
    Imported imported = data.imported(source, progress);
    try {
      return new ImportSummary(
          imported, Optional.of(Analysed.of(source, data, progress)), failures(imported));
    } catch (BadInputException e) {
      return new ImportSummary(imported, Optional.empty(), KeyLabels.spell(Message.describe(e)));
    }
  }

  /** The model's own reports. Call it off the UI thread. */
  static ImportSummary simulated(Experiment experiment, Progress progress) {
    try {
      Analysed analysed =
          Analysed.ofModel(
              SimulatedReports.of(experiment.setup(), experiment.simulation(), progress), progress);
      return new ImportSummary(analysed.imported(), Optional.of(analysed), "");
    } catch (BadInputException e) {
      return failed(KeyLabels.spell(Message.describe(e)));
    }
  }

  /** For a failure that left nothing at all. */
  public static ImportSummary failed(String fault) {
    return new ImportSummary(NONE.imported(), Optional.empty(), fault);
  }

  /** Each participant as read, before any exclusion. */
  Table participants() {
    return ParticipantCheck.of(imported.data());
  }

  /** The first file that has rival readings. */
  Optional<FileReport> unsettled() {
    return imported.files().stream().filter(file -> !file.preview().rivals().isEmpty()).findFirst();
  }

  /** The warnings of the import and of the analysis. */
  public List<String> warnings() {
    return Stream.concat(
            imported.notes().keySet().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .map(Note::message),
            analysed.stream().flatMap(each -> each.study().warnings().stream()))
        .map(KeyLabels::spell)
        .toList();
  }

  private static String failures(Imported imported) {
    List<BadInputException> failures = imported.failures();
    return failures.isEmpty()
        ? ""
        : (failures.size() == 1 ? "1 file is" : failures.size() + " files are")
            + " not read. "
            + KeyLabels.spell(Message.describe(failures.get(0)));
  }
}
