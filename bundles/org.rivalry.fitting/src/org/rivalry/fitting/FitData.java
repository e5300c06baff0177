package org.rivalry.fitting;

import java.util.List;
import java.util.Optional;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.data.States;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.experiment.Experiment;
import org.rivalry.statistics.DataReader;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Study;

/**
 * The data that an experiment fits, and what they add to its settings.
 *
 * @param experiment for a likelihood, with the column of contrasts that the data have
 * @param study empty for typed targets
 * @param notes on what was taken from the data
 * @param warnings on what was not
 */
public record FitData(
    Experiment experiment, Optional<Study> study, List<String> notes, List<CharSequence> warnings) {
  /** Reads the files unless they are known, so a window calls it off its own thread. */
  public static FitData of(Experiment asked, DataReader reader, Progress progress) {
    Fit fit = FitKeys.of(asked);
    Optional<String> column =
        Fitting.sourceIn(asked)
            .filter(any -> asked.get(FitKeys.CONTRAST_BY).isEmpty())
            .flatMap(source -> contrastColumn(reader.files().imported(source, progress)))
            .filter(
                name ->
                    fit.by().stream().noneMatch(name::equalsIgnoreCase)
                        && !name.equalsIgnoreCase(fit.per().factor()));
    if (column.isEmpty()) {
      return read(asked, reader, List.of(), List.of(), progress);
    }
    String name = column.get();
    Experiment shown = asked.with(FitKeys.CONTRAST_BY, name);
    DataSource source = Fitting.sourceIn(shown).orElseThrow();
    List<String> levels =
        reader.files().imported(source, progress).data().trials().stream()
            .flatMap(trial -> trial.labels().entrySet().stream())
            .filter(label -> label.getKey().equalsIgnoreCase(name))
            .map(label -> label.getValue())
            .distinct()
            .toList();
    if (levels.size() < 2) {
      return read(asked, reader, List.of(), List.of(), progress);
    }
    boolean usable = levels.stream().allMatch(Observations::isContrast);
    // A summed loss has always pooled them, and its numbers stay.
    return usable && fit.isLikelihood()
        ? read(
            shown,
            reader,
            List.of(
                "The column '"
                    + name
                    + "' is taken as both images' contrast. Each drive falls by one unit for 100 dB."),
            List.of(),
            progress)
        : read(
            asked,
            reader,
            List.of(),
            List.of(
                Message.format(
                    "The %s values of '%s' are all shown to the model as full contrast. To model them, %s.",
                    levels.size(),
                    name,
                    usable
                        ? Message.of("give ", FitKeys.CONTRAST_BY.ref().value(name))
                        : "give the contrast as a number above 0 and up to 1")),
            progress);
  }

  /** How the levels look at which parameters may differ. */
  public LevelStyles styles() {
    String factor = experiment.get(FitKeys.PER).factor();
    return study
        .filter(any -> !factor.isEmpty())
        .map(each -> each.styles(Factor.nameIn(each.data(), factor)))
        .orElse(new LevelStyles(List.of()));
  }

  private static FitData read(
      Experiment experiment,
      DataReader reader,
      List<String> notes,
      List<CharSequence> warnings,
      Progress progress) {
    return new FitData(
        experiment,
        Fitting.sourceIn(experiment)
            .map(source -> reader.analysis().apply(source, progress).study()),
        notes,
        warnings);
  }

  /** Of plain rivalry. With a target, a column of that name has the thresholds. */
  private static Optional<String> contrastColumn(Imported imported) {
    return imported.files().stream()
        .flatMap(file -> file.preview().choices().stream())
        .filter("contrast"::equalsIgnoreCase)
        .findFirst()
        .filter(any -> imported.data().states().stream().noneMatch(States::isOfTarget));
  }
}
