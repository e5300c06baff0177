package org.rivalry.experiment.task;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.EditedFigures;
import org.rivalry.charts.results.Manifest;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.SimulationKeys;

/**
 * Does tasks, and writes their results folder. The window and the command line both call this, so
 * they write the same tables. A cancel throws {@link CancellationException} and leaves nothing
 * behind.
 */
public final class Run {
  /** Drawing the figures, in settled cycles. */
  private static final double FIGURES_WORK = 50_000;

  private static final double EULER_STEPS_PER_EXACT_CYCLE = 5000;

  /** A task whose settings are checked. */
  private record Stage<S, R>(Task<S, R> task, S settings, double work) {
    static <S, R> Stage<S, R> of(Task<S, R> task, Request request) throws IOException {
      return new Stage<>(task, task.settings(request), task.work(request.experiment()));
    }

    void addTo(Results results, Progress progress) throws IOException {
      progress.stopIfCancelled();
      R result = task.compute(settings, progress.part(0, 0.5));
      try (Closeable temporary = temporaryFilesOf(result)) {
        task.save(result, results, progress.part(0.5, 1));
      }
    }
  }

  private Run() {}

  /**
   * Does all that an experiment file asks for, and returns the folder. A task whose section is at
   * fault is left out, and the report says so.
   */
  public static Path all(List<Task<?, ?>> tasks, Request asked, Progress progress)
      throws IOException {
    Request request = seeded(tasks, asked).forRun();
    Path file = request.file().orElseThrow();
    String stem =
        String.valueOf(file.getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "")
            .replaceFirst("^\\.", "_");
    List<Stage<?, ?>> stages = new ArrayList<>();
    List<Report> omissions = new ArrayList<>();
    for (Task<?, ?> task : tasks) {
      try {
        if (task.isAskedBy(request.experiment())) {
          stages.add(Stage.of(task, request));
        }
      } catch (BadInputException e) {
        omissions.add(omission(task, e, request));
      }
    }
    try (Results results = open(request, stem)) {
      omissions.forEach(results::add);
      save(request, results);
      double total =
          stages.stream().mapToDouble(Stage::work).sum()
              + FIGURES_WORK / cycleCost(request.experiment());
      double done = 0;
      for (Stage<?, ?> stage : stages) {
        perform(
            stage, results, request, progress.part(done / total, (done + stage.work()) / total));
        done += stage.work();
      }
      results.add(
          ExperimentReport.parameters(
              request.experiment(), ExperimentReport.describe(request.experiment()), false));
      return finish(request, results, stem, progress.part(done / total, 1));
    }
  }

  /**
   * The same with a fresh seed if it has none and one of the tasks needs it, so that the one used
   * is recorded.
   */
  public static Request seeded(List<Task<?, ?>> tasks, Request request) {
    Experiment experiment = request.experiment();
    if (experiment.simulation().seed().isPresent()
        || tasks.stream().noneMatch(task -> task.isRandom(experiment))) {
      return request;
    }
    Simulation seeded = experiment.simulation().seeded();
    request
        .messages()
        .note(
            Message.of(
                "No seed was given. To repeat this, add ",
                SimulationKeys.SEED.ref().value(seeded.seed().getAsLong())));
    return request.with(experiment.withSimulation(seeded));
  }

  /** Does one task, and returns its results folder. */
  public static <S, R> Path one(Task<S, R> task, Request asked, Progress progress)
      throws IOException {
    Request request = seeded(List.of(task), asked);
    R result = task.compute(task.settings(request), progress.part(0, 0.5));
    try (Closeable temporary = temporaryFilesOf(result)) {
      return write(task, result, request, progress.part(0.5, 1));
    }
  }

  /** Closing this deletes the temporary files that a result holds, if any. */
  public static <R> Closeable temporaryFilesOf(R result) {
    return result instanceof Closeable files ? files : () -> {};
  }

  /** Writes the results folder of one task's result, and returns it. */
  public static <R> Path write(Task<?, R> task, R result, Request request, Progress progress)
      throws IOException {
    Experiment experiment = request.experiment();
    Usage.Input input = task.usage().input();
    try (Results results = open(request, task.usage().title())) {
      if (input != Usage.Input.NOTHING) {
        save(request, results);
      }
      task.save(result, results, progress.part(0, 0.5));
      if (input != Usage.Input.NOTHING && input != Usage.Input.DATA) {
        results.add(
            ExperimentReport.parameters(
                experiment,
                task.parametersNote()
                    .map(use -> experiment.setup().model().title() + ". " + use)
                    .orElseGet(() -> ExperimentReport.describe(experiment)),
                true));
      }
      return finish(request, results, task.folderStem(), progress.part(0.5, 1));
    }
  }

  /** What one of an experiment's cycles costs, in exact ones. */
  public static double cycleCost(Experiment experiment) {
    Simulation simulation = experiment.simulation();
    return simulation.methodFor(experiment.setup()) == Simulation.Method.EXACT
            && !experiment.isNoisy()
        ? 1
        : (experiment.isNoisy() ? simulation.trials() : 1)
            * simulation.durationMs()
            / simulation.stepMsFor(experiment.setup())
            / EULER_STEPS_PER_EXACT_CYCLE;
  }

  private static void perform(
      Stage<?, ?> stage, Results results, Request request, Progress progress) throws IOException {
    try {
      stage.addTo(results, progress);
    } catch (BadInputException e) {
      // Every run simulates, so a fault there is no task's own.
      if (stage.task().section().isEmpty() && !stage.task().usage().input().hasData()) {
        throw e;
      }
      results.add(omission(stage.task(), e, request));
    }
  }

  private static Report omission(Task<?, ?> task, BadInputException fault, Request request) {
    Message text =
        Message.of("The run leaves out '", task.usage().title(), "'. ", Message.describe(fault));
    request.messages().fault(text);
    return Report.titled("").warning(text.mapped(Markup::literal)).build();
  }

  private static Results open(Request request, String untitled) throws IOException {
    String title = request.experiment().title();
    return new Results(
        request.resultsParent(),
        title.isBlank() ? untitled : title,
        request.environment().versions());
  }

  /** With the text of its models, and without its faulty sections, whose values are not known. */
  private static void save(Request request, Results results) throws IOException {
    if (request.file().isPresent()) {
      results.addInput(request.file().get());
    }
    Experiment experiment = request.experiment();
    Experiment sound =
        experiment
            .only(section -> !experiment.faults().containsKey(section))
            .moved(request.data().folder(), request.get(Request.OUT).orElse(results.folder()));
    Experiment whole = sound.inCopies();
    for (Map.Entry<String, String> text : sound.texts().entrySet()) {
      results.addFile(text.getKey(), out -> out.write(text.getValue()));
    }
    results.addFile(
        Manifest.EXPERIMENT,
        out ->
            out.write(ExperimentText.resolved(whole, request.environment().format().sections())));
  }

  private static void editFigures(Request request, Results results) {
    Messages messages = request.messages();
    try {
      results.editFigures(
          new EditedFigures(
              request.figureEdits(),
              request.destination() == Request.Destination.SHARED_REPORT,
              messages::warn));
    } catch (BadInputException e) {
      Message text = Message.of("The figures are drawn without your edits. ", Message.describe(e));
      messages.fault(text);
      results.add(Report.titled("").warning(text.mapped(Markup::literal)).build());
    }
  }

  private static Path finish(Request request, Results results, String stem, Progress progress)
      throws IOException {
    editFigures(request, results);
    Workers workers = new Workers(request.threads(), progress);
    return request.get(Request.OUT).isPresent()
        ? results.finishInPlace(workers)
        : results.finishAsNewFolder(stem, workers);
  }
}
