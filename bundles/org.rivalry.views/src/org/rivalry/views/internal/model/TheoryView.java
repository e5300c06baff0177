package org.rivalry.views.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.theory.TheoryFigure;

/** The closed-form theory against the simulation, over the contrast rate. */
@NonNullByDefault({})
public final class TheoryView extends ChartView<Chart> {

  @Override
  protected Computation<Chart> computation(Experiment current) {
    List<Experiment> pins = viewState().pins();
    return (progress, drafts) -> {
      Setup setup = current.setup();
      TheoryCheck own =
          TheoryCheck.of(current, viewState().cycle(current, progress.silent()), progress.silent());
      if (setup.constraintOn(setup.model().roles().rate()).isPresent()) {
        throw new BadInputException(
            "",
            "This view varies the contrast rate, which the paradigm fixes.",
            "Choose a paradigm with a contrast ramp.");
      }
      if ((setup.yields() != Schedule.Yield.PERIODS || !setup.hasStandardSchedule())
          && !own.theory().applies()) {
        throw new BadInputException(
            "", own.verdict(), "Choose a tracking paradigm with even ramps.");
      }
      List<TheoryCheck> checks = viewState().overRates(current, progress);
      if (checks.stream()
          .noneMatch(
              each -> each.theory().applies() || Double.isFinite(each.simulated().depth()))) {
        throw new BadInputException(
            "", own.verdict(), "The simulation has no periodic alternation at these rates either.");
      }
      Figure figure =
          withPins(
              TheoryFigure.of(checks, setup.rate()),
              current,
              pins,
              pin -> TheoryFigure.of(viewState().overRates(pin, progress), Double.NaN));
      return new Chart(
          figure,
          sentences(
              "At " + Numbers.forPeople(own.rateDbPerS()) + " dB/s: " + own.verdict(),
              own.theory().caveats()));
    };
  }

  @Override
  protected void show(Chart chart) {
    showChart(chart);
  }
}
