package org.rivalry.extensions.run;

import java.io.IOException;
import java.nio.file.Path;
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
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Project;
import org.rivalry.statistics.LoadedData;

/** Runs an analysis of the extension point, for the window and the command line alike. */
public final class AnalysisRun {
  /** The tables of a results folder that are not the analysis's own. */
  private static final Set<String> TAKEN = Set.of("parameters");

  private static final Pattern FILE_STEM = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

  private final Analysis analysis;
  private final Experiment experiment;
  private final Path base;
  private final PluginInput input;

  /**
   * @param data knows the folder that the experiment's paths start from
   */
  public AnalysisRun(Analysis analysis, Experiment experiment, LoadedData data) {
    this.analysis = analysis;
    this.experiment = experiment;
    base = data.folder();
    input = new PluginInput(experiment, data);
  }

  /** Throws {@link PluginException} if the analysis fails, or its report cannot be written. */
  public Report compute(Progress progress) {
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
          return report;
        });
  }

  /** The experiment as it is to be saved in a results folder, or in a folder beside that. */
  public Experiment experimentIn(Path folder) {
    return experiment.moved(base, folder);
  }

  /** Adds the computed report, and the hashes of the files that it drew on. */
  public void addTo(Results results, Report report) {
    input.hashes().forEach(results::addInput);
    results.add(report);
  }

  /** Runs into a new folder under the results of a file's project, and returns it. */
  public Path intoNewFolder(Path file, Map<String, String> versions, Progress progress)
      throws IOException {
    Path parent = Project.resultsFolderFor(file);
    try (Results results = new Results(parent, analysis.title(), versions)) {
      Report report = compute(progress.part(0, 0.8));
      results.addInput(file);
      results.add(experimentIn(parent.resolve(analysis.id())));
      addTo(results, report);
      return results.finishAsNewFolder(analysis.id(), progress.part(0.8, 1));
    }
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
