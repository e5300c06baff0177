package org.rivalry.fitting;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.task.Request;
import org.rivalry.statistics.DataReader;

/**
 * What a fit to data will do, for a form to show before it starts.
 *
 * @param setup under the paradigm of the data
 * @param factors those besides the stimulus in which the trials differ
 * @param design the paradigm, the participants and the stimuli, in a sentence
 */
public record FitOutline(Setup setup, List<String> free, List<String> factors, String design) {
  /** Empty for typed targets. It reads the data, and throws what the fit would throw of them. */
  public static Optional<FitOutline> of(Request request, Progress progress) {
    FitData data = FitData.of(request.experiment(), DataReader.of(request), progress);
    Fit fit = FitKeys.of(data.experiment());
    return data.study()
        .map(
            study -> {
              Observations trials = new Observations(study, fit);
              Setup setup = SetupFactory.of(data.experiment(), trials).setup();
              return new FitOutline(
                  setup,
                  fit.isLikelihood() && fit.free().isEmpty()
                      ? fit.freeBeside(DefaultFree.of(setup, trials, fit).ids())
                      : fit.freeIn(setup),
                  trials.factors(),
                  setup.paradigm().title() + ": " + trials.describe() + ".");
            });
  }
}
