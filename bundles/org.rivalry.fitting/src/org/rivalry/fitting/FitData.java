package org.rivalry.fitting;

import java.util.List;
import java.util.Optional;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.Progress;
import org.rivalry.data.States;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Request;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Study;

/**
 * The data that a request fits, and what they add to its settings.
 *
 * @param experiment the request's; for a likelihood, with the column of contrasts that the data
 *     have
 * @param study empty for typed targets
 * @param notes on what was taken from the data
 * @param warnings on what was not
 */
public record FitData(
    Experiment experiment, Optional<Study> study, List<String> notes, List<String> warnings) {
  /** Reads the files unless they are known, so a window calls it off its own thread. */
  public static FitData of(Request request, Progress progress) {
    Experiment asked = request.experiment();
    Fit fit = FitKeys.of(asked);
    Optional<String> column =
        Fitting.sourceIn(asked)
            .filter(any -> asked.get(FitKeys.CONTRAST_BY).isEmpty())
            .flatMap(source -> contrastColumn(request.data().imported(source, progress)))
            .filter(
                name ->
                    fit.by().stream().noneMatch(name::equalsIgnoreCase)
                        && !name.equalsIgnoreCase(fit.per().factor()));
    if (column.isEmpty()) {
      return read(request, List.of(), List.of(), progress);
    }
    String name = column.get();
    Experiment shown = asked.with(FitKeys.CONTRAST_BY, name);
    DataSource source = Fitting.sourceIn(shown).orElseThrow();
    List<String> levels =
        request.data().imported(source, progress).data().trials().stream()
            .flatMap(trial -> trial.labels().entrySet().stream())
            .filter(label -> label.getKey().equalsIgnoreCase(name))
            .map(label -> label.getValue())
            .distinct()
            .toList();
    if (levels.size() < 2) {
      return read(request, List.of(), List.of(), progress);
    }
    boolean usable = levels.stream().allMatch(Observations::isContrast);
    // A summed loss has always pooled them, and its numbers stay.
    return usable && fit.isLikelihood()
        ? read(
            request.with(shown),
            List.of(
                "The column '"
                    + name
                    + "' is taken as both images' contrast. Each drive falls by one unit for 100 dB."),
            List.of(),
            progress)
        : read(
            request,
            List.of(),
            List.of(
                "The "
                    + levels.size()
                    + " values of '"
                    + name
                    + "' are all shown to the model as full contrast. "
                    + (usable
                        ? "To model them, name that column as the contrast (--contrast-by "
                            + name
                            + ")."
                        : "To model them, give the contrast as a number above 0 and up to 1.")),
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
      Request request, List<String> notes, List<String> warnings, Progress progress) {
    return new FitData(
        request.experiment(),
        Fitting.sourceIn(request.experiment())
            .map(source -> Analysed.told(source, request, progress).study()),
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
