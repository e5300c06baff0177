package org.rivalry.experiment.task;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.plugin.PluginException;

/** An analysis of the extension point as a task. */
public record AnalysisTask(Analysis analysis) implements Task<PluginInput, AnalysisTask.Result> {
  /** The tables of a results folder that are not the analysis's own. */
  private static final Set<String> TAKEN = Set.of("parameters");

  private static final Pattern FILE_STEM = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

  /** A report, with the hashes of the files that it drew on. */
  public record Result(Report report, Map<String, String> hashes) {}

  @Override
  public Usage usage() {
    return new Usage(analysis.id(), analysis.title(), Usage.Input.EXPERIMENT_OR_DATA, "");
  }

  @Override
  public PluginInput settings(Request request) {
    return new PluginInput(request.experiment(), request.data());
  }

  /** Throws {@link PluginException} if the analysis fails, or its report cannot be written. */
  @Override
  public Result compute(PluginInput input, Progress progress) {
    progress.starting(analysis.title());
    return PluginException.blaming(
        "analysis",
        analysis.id(),
        analysis,
        () -> {
          Report report =
              Objects.requireNonNull(analysis.run(input, progress), "it returned no report");
          requireFileNames(report.tables().stream().map(Table::name), TAKEN);
          requireFileNames(report.figures().stream().map(Figure::name), Set.of());
          return new Result(report, input.hashes());
        });
  }

  @Override
  public Report report(Result result) {
    return result.report();
  }

  @Override
  public void save(Result result, Results results, Progress progress) {
    result.hashes().forEach(results::addInput);
    results.add(result.report());
  }

  private static void requireFileNames(Stream<String> names, Set<String> taken) {
    Set<String> seen = new HashSet<>(taken);
    for (String name : names.toList()) {
      if (!FILE_STEM.matcher(name).matches() || !seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "the name '" + name + "' is taken, or cannot name a file");
      }
    }
  }
}
