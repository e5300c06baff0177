package org.rivalry.fitting.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitData;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.Fitting;
import org.rivalry.fitting.Target;
import org.rivalry.fitting.likelihood.LikelihoodFitting;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.report.AnalyzeTask;

/** {@code rivalry fit} and {@code [fit]}. */
public final class FitTask implements Task<Request, FitOutcome> {
  @Override
  public Usage usage() {
    return new Usage(
        "fit",
        "Fit",
        Usage.Input.EXPERIMENT_OR_DATA,
        """
        Fits a model's parameters to typed targets or to reports.
        The group is always fitted. The import options are those of 'rivalry analyze'.
        rivalry fit reports.csv --loss likelihood --by participant --out fit
        rivalry fit reports.csv --loss likelihood --per condition=a
        rivalry fit study.rivalry --loss likelihood --compare wilson2003:h,sigma
        rivalry fit --target 2.1=4.61,4.2=3.45,6.3=3.08 --free g_m,reaction_time
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(FitKeys.SECTION);
  }

  /** A command names its data as files. */
  @Override
  public List<Key<?>> options() {
    return FitKeys.SECTION.keys().stream().filter(key -> !key.equals(FitKeys.DATA)).toList();
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return experiment.has(FitKeys.SECTION.name())
        && !(FitKeys.of(experiment).targets().isEmpty() && experiment.data().isEmpty());
  }

  @Override
  public double work(Experiment experiment) {
    return experiment.get(FitKeys.BY).isEmpty() ? 30_000 : 300_000;
  }

  @Override
  public Optional<String> basis() {
    return Optional.of(
        "These are the values before the fit, which changes the free ones and sets its own rates.");
  }

  /**
   * Data or targets on the command line replace all those of the file, and only the data that are
   * fitted stay.
   */
  @Override
  public Experiment prepare(Request request) {
    boolean hasFiles = !request.caller().paths().isEmpty();
    boolean hasTargets = FitKeys.TARGETS.stream().anyMatch(request::isTyped);
    if (hasFiles && hasTargets) {
      throw new BadInputException(
          "", "There are both data and typed targets.", "Give one or the other.");
    }
    Experiment experiment = request.experiment();
    if (hasFiles || hasTargets) {
      for (Key<List<Target>> key : FitKeys.TARGETS) {
        experiment = request.isTyped(key) ? experiment : experiment.with(key, List.of());
      }
      experiment = experiment.with(FitKeys.DATA, "");
    }
    if (request.isTyped(FitKeys.GRID) && !request.isTyped(FitKeys.METHOD)) {
      experiment = experiment.with(FitKeys.METHOD, Fit.Method.GRID);
    }
    if (!isAskedBy(experiment)) {
      throw Fitting.nothingToFit();
    }
    return experiment.withData(Fitting.sourceIn(experiment).stream().toList());
  }

  @Override
  public Request settings(Request request) {
    return request;
  }

  @Override
  public FitOutcome compute(Request request, Progress progress) {
    FitData data = FitData.of(request, progress.silent());
    if (FitKeys.of(request.experiment()).isLikelihood()) {
      return new LikelihoodOutcome(
          new LikelihoodFitting(data).run(request.wantsFigures(), request.threads(), progress),
          data.styles());
    }
    Fitting fitting = new Fitting(data);
    return new LossOutcome(
        request.wantsFigures()
            ? fitting.explore(request.threads(), progress)
            : fitting.estimate(request.threads(), progress));
  }

  @Override
  public void report(FitOutcome result, Request request, Results results, Progress progress)
      throws IOException {
    results.add(result.report());
    Optional<Analysed> data =
        Fitting.sourceIn(FitData.of(request, progress).experiment())
            .map(source -> Analysed.told(source, request, progress));
    if (data.isPresent() && !request.caller().isRun()) {
      AnalyzeTask.addTo(results, AnalyzeTask.PREFIX, data.get());
    }
  }

  @Override
  public void print(FitOutcome result, Request request, Output output) throws IOException {
    result.warnings().forEach(request.messages()::warn);
    output.print(result::describe, result::table, result::json);
    if (result.values().isEmpty()) {
      request
          .messages()
          .fault(
              "No fit was found. Widen the bounds, free other parameters, or --set values at which the model alternates.");
    }
  }
}
