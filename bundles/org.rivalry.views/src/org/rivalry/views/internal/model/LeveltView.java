package org.rivalry.views.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.figure.Figure;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.levelt.Levelt;
import org.rivalry.explore.levelt.LeveltReport;
import org.rivalry.explore.levelt.Proposition;

/** Which of Levelt's propositions the experiment's model satisfies. */
@NonNullByDefault({})
public final class LeveltView extends ChartView<Chart> {

  @Override
  protected Computation<Chart> computation(Experiment current) {
    List<Experiment> pins = viewState().pins();
    return (progress, drafts) -> {
      Levelt levelt = Levelt.of(current.setup(), current.simulation(), progress);
      Figure figure =
          withPins(
              LeveltReport.figure(levelt),
              current,
              pins,
              pin ->
                  LeveltReport.figure(Levelt.of(pin.setup(), pin.simulation(), progress.silent())));
      List<String> failures =
          levelt.propositions().stream()
              .filter(each -> each.verdict() != Proposition.Verdict.MET)
              .map(Proposition::evidence)
              .toList();
      // There is room for the evidence of one.
      List<String> evidence =
          failures.size() > 1 ? List.of("Run > Run One Analysis gives the evidence.") : failures;
      return new Chart(
          figure,
          sentences(
              "Tested in plain rivalry, around the first image's drive. " + levelt.summary(),
              evidence));
    };
  }

  @Override
  protected void show(Chart chart) {
    showChart(chart);
  }
}
