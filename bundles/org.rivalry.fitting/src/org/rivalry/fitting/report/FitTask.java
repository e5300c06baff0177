package org.rivalry.fitting.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Imported;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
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
import org.rivalry.statistics.DataReader;
import org.rivalry.statistics.report.AnalyzeTask;

/** {@code rivalry fit} and {@code [fit]}. */
public final class FitTask implements Task<FitTask.Settings, FitTask.Result> {
  /**
   * @param experiment has the model, the data and the {@link FitKeys}
   * @param figures whether to do the work that only figures need
   */
  public record Settings(Experiment experiment, DataReader reader, boolean figures, int threads) {}

  /**
   * @param data empty for typed targets
   */
  public record Result(FitOutcome outcome, Optional<Analysed> data) {}

  @Override
  public Usage usage() {
    return new Usage(
        "fit",
        "Fit",
        Usage.Input.EXPERIMENT_OR_DATA,
        """
        Fits a model's parameters to reports, or to summary statistics that you type.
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
  public Optional<String> parametersNote() {
    return Optional.of(
        "These are the values before the fit, which changes the free ones and sets its own rates.");
  }

  /**
   * Data or targets on the command line replace all those of the file, and only the data that are
   * fitted stay.
   */
  @Override
  public Experiment prepare(Request request) {
    boolean hasFiles = !request.paths().isEmpty();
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
  public Settings settings(Request request) {
    return new Settings(
        request.experiment(), DataReader.of(request), request.wantsFigures(), request.threads());
  }

  @Override
  public Result compute(Settings settings, Progress progress) {
    FitData data = FitData.of(settings.experiment(), settings.reader(), progress.silent());
    return new Result(
        fit(data, settings, progress),
        Fitting.sourceIn(data.experiment())
            .map(source -> settings.reader().analysis().apply(source, progress.silent())));
  }

  @Override
  public Report report(Result result) {
    Report.Builder report = Report.titled("Fit").section("Fit");
    report.answer(Markup.literal(result.outcome().answer()));
    Optional<Imported> reading = result.data().map(Analysed::imported);
    reading
        .flatMap(Imported::unconfirmed)
        .ifPresent(text -> report.warning(Message.of(text).mapped(Markup::literal)));
    result.outcome().addTo(report);
    reading.map(FitTask::confirmation).ifPresent(report::attachment);
    return report.build();
  }

  @Override
  public Table table(Result result) {
    return result.outcome().table();
  }

  @Override
  public Object json(Result result) {
    Map<String, Object> json = result.outcome().json();
    result.data().ifPresent(data -> json.put("confirmed", data.imported().confirmed()));
    return json;
  }

  @Override
  public Optional<String> failure(Result result) {
    return result.outcome().values().isEmpty()
        ? Optional.of(
            "No fit was found. Widen the bounds, free other parameters, or give the fixed ones values at which the model alternates.")
        : Optional.empty();
  }

  /** The analysis of the data goes with the fit, unless the folder has one. */
  @Override
  public void save(Result result, Results results, Progress progress) throws IOException {
    results.add(report(result));
    if (result.data().isPresent() && !results.hasTable(AnalyzeTask.PREFIX + "periods")) {
      AnalyzeTask.addTo(results, AnalyzeTask.PREFIX, result.data().get());
    }
  }

  private static FitOutcome fit(FitData data, Settings settings, Progress progress) {
    if (FitKeys.of(data.experiment()).isLikelihood()) {
      return new LikelihoodOutcome(
          new LikelihoodFitting(data).run(settings.figures(), settings.threads(), progress),
          data.styles());
    }
    Fitting fitting = new Fitting(data);
    return new LossOutcome(
        settings.figures()
            ? fitting.explore(settings.threads(), progress)
            : fitting.estimate(settings.threads(), progress));
  }

  /** A plan that takes this fit as its pilot reads this table. */
  private static Table confirmation(Imported reading) {
    return Table.named("fit-reading", "Whether the reading of the data was confirmed")
        .column("confirmed", "Confirmed")
        .column("missing_facts", "Facts that were not given")
        .row(reading.confirmed(), String.join(",", reading.missingFacts()))
        .build();
  }
}
