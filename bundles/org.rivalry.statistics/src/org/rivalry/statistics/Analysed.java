package org.rivalry.statistics;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.experiment.task.LoadedData;

/** Files that were read, and the study of their trials. */
public record Analysed(DataSource source, Imported imported, Study study) {
  /** What a model's reports are called. */
  public static final String SIMULATED = "Simulated reports";

  /** Throws {@link BadInputException} if no file gives a trial. */
  public static Analysed of(DataSource source, Imported imported, Progress progress) {
    if (imported.data().trials().isEmpty()) {
      throw imported.failures().stream()
          .findFirst()
          .orElseGet(
              () ->
                  new BadInputException(
                      source.title(),
                      "No trial is left to analyse.",
                      Message.format("Check the values given to %s.", KeyRef.to("data.where"))));
    }
    return new Analysed(source, imported, Study.of(imported, source.options(), progress));
  }

  /**
   * Reads the files unless they are known. Throws {@link BadInputException} if none gives a trial.
   */
  public static Analysed of(DataSource source, LoadedData data, Progress progress) {
    return data.derived(
        Analysed.class, source, progress, imported -> of(source, imported, progress));
  }

  /** A model's reports, with the default exclusions. */
  public static Analysed ofModel(DataSet reports, Progress progress) {
    return of(
        new DataSource(SIMULATED, List.of(), DataOptions.NONE),
        new Imported(reports, List.of()),
        progress);
  }

  /** What was read, in a few lines that the files' owner can check at a glance. */
  public String summary() {
    return counts() + "\n" + Overview.of(study).text();
  }

  private String counts() {
    return "%s, %s and %s from %s; %s of the periods are kept."
        .formatted(
            Wording.count(study.all().participants().size(), "participant"),
            Wording.count(study.data().trials().size(), "trial"),
            Wording.count(study.removals().periods(), "period"),
            imported.files().isEmpty()
                ? "the model"
                : Wording.count(
                    imported.files().stream().filter(file -> file.trials() > 0).count(), "file"),
            study.removals().periods(Verdict.KEPT));
  }
}
