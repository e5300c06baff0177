package org.rivalry.extensions.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.rivalry.analytic.Theory;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.source.DataLoader;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Project;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.SimulatedReports;
import org.rivalry.explore.sweep.Sweep;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.trials.Block;
import org.rivalry.fitting.Fitting;
import org.rivalry.fitting.overlay.OverlayReport;
import org.rivalry.fitting.report.FitReport;
import org.rivalry.planning.PlanReport;
import org.rivalry.planning.PlannedStudy;
import org.rivalry.statistics.Analysed;

/**
 * Does all that an experiment asks for. The window and the command line both call this, so they
 * write the same tables. A cancel throws {@link CancellationException} and leaves nothing behind.
 */
public final class Run {
  private final Experiment experiment;
  private final Path file;
  private final Map<String, String> versions;
  private final DataLoader loader;
  private final int threads;
  private final List<Analysed> analyses = new ArrayList<>();

  /**
   * @param file where the experiment came from
   * @param versions of the product and its plug-ins
   */
  public Run(
      Experiment experiment,
      Path file,
      Map<String, String> versions,
      DataLoader loader,
      int threads) {
    this.experiment = experiment.seeded();
    this.file = file;
    this.versions = versions;
    this.loader = loader;
    this.threads = threads;
  }

  /** Runs on all cores into a new folder under the project's {@code results}, and returns it. */
  public static Path perform(
      Experiment experiment,
      Path file,
      Map<String, String> versions,
      DataLoader loader,
      Progress progress)
      throws IOException {
    return new Run(experiment, file, versions, loader, Workers.allCores()).intoNewFolder(progress);
  }

  public Path intoNewFolder(Progress progress) throws IOException {
    Path parent = Project.resultsFolderFor(file);
    try (Results results = new Results(parent, title(), versions)) {
      return results.finishAsNewFolder(stem(), compute(results, parent.resolve(stem()), progress));
    }
  }

  /** Runs into a given folder, over any files of the same names. */
  public Path into(Path folder, Progress progress) throws IOException {
    try (Results results = new Results(folder, title(), versions)) {
      return results.finishInPlace(compute(results, folder, progress));
    }
  }

  /**
   * What the last run made of each {@code [[data]]} entry, with the files that it could not read.
   */
  public List<Analysed> analyses() {
    return List.copyOf(analyses);
  }

  /**
   * Returns the part of the progress that is left for the figures.
   *
   * @param folder where the results will be, or a folder beside that
   */
  private Progress compute(Results results, Path folder, Progress progress) throws IOException {
    Optional<Sweep> sweep =
        experiment.sweep().isEmpty()
            ? Optional.empty()
            : Optional.of(new Sweep(experiment, threads));
    Stages stages = new Stages(experiment, progress);
    results.addInput(file);
    Path base = file.toAbsolutePath().resolveSibling("");
    analyses.clear();
    for (DataSource source : experiment.data()) {
      Progress reading = stages.data();
      analyses.add(Analysed.of(source, loader.load(source, base, reading), reading));
    }
    results.add(experiment.moved(base, folder));
    for (int i = 0; i < analyses.size(); i++) {
      results.add(analyses.get(i), i == 0 ? "data-" : "data" + (i + 1) + "-");
    }
    Optional<Fitting> fitting = fitting(base, progress.silent());
    if (experiment.plan().isPresent()) {
      results.add(PlanReport.of(PlannedStudy.of(experiment, threads, stages.plan())));
    }
    Setup setup = experiment.setup();
    Simulated simulated = simulate(results, stages.simulation());
    results.add(ModelReports.regimes(setup, simulated.cycle()));
    Progress theory = stages.theory();
    TheoryCheck check =
        new TheoryCheck(
            setup.rate(),
            Theory.predict(setup, experiment.delay(), theory.part(0, 0.5)),
            simulated.cycle());
    results.add(ModelReports.theory(experiment, check, theory.part(0.5, 1)));
    if (sweep.isPresent()) {
      results.add(sweep.get(), stages.sweep());
    }
    if (fitting.isPresent()) {
      results.add(FitReport.of(fitting.get().explore(threads, stages.fit())));
    }
    return stages.figures();
  }

  private Simulated simulate(Results results, Progress progress) throws IOException {
    Setup setup = experiment.setup();
    Simulation simulation =
        setup.isNoisy() ? experiment.simulation() : experiment.simulation().withTrials(1);
    SimulatedReports reports =
        SimulatedReports.of(new Block(Block.MODEL, setup, simulation), threads, progress);
    results.add(reports, progress.silent());
    for (int i = 0; i < analyses.size(); i++) {
      results.add(
          OverlayReport.of(
              experiment,
              analyses.get(i),
              "model-over-data" + (i == 0 ? "" : i + 1),
              threads,
              progress.silent()));
    }
    return reports.simulated();
  }

  /** Reads the fit's data again only if it groups them by columns that their entry does not. */
  private Optional<Fitting> fitting(Path base, Progress progress) {
    if (!Fitting.isAskedBy(experiment)) {
      return Optional.empty();
    }
    Optional<Analysed> data =
        Fitting.sourceIn(experiment)
            .map(
                source ->
                    analyses.stream()
                        .filter(each -> each.source().equals(source))
                        .findFirst()
                        .orElseGet(
                            () ->
                                Analysed.of(
                                    source, loader.load(source, base, progress), progress)));
    return Optional.of(new Fitting(experiment, data.map(Analysed::study)));
  }

  private String title() {
    return experiment.title().isBlank() ? stem() : experiment.title();
  }

  private String stem() {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?<=.)\\.[^.]*$", "")
        .replaceFirst("^\\.", "_");
  }
}
