package org.rivalry.statistics;

import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;

/** Files that were read, and the study of their trials. */
public record Analysed(DataSource source, Imported imported, Study study) {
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
                      "Check the values given to --where."));
    }
    return new Analysed(source, imported, Study.of(imported.data(), source.options(), progress));
  }

  /** What was read, in a sentence. */
  public String summary() {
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
