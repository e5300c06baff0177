package org.rivalry.experiment.task;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;

/**
 * One thing that the product can do. Listing it in the catalogue of tasks gives it a command, its
 * section of the file, a part in a run and a page in the editor. One object serves all threads, so
 * it holds no state. Any method may throw {@link BadInputException}.
 *
 * @param <S> its settings, once they are checked
 * @param <R> its result
 */
public interface Task<S, R> {
  Usage usage();

  /** Gathers what the work needs. A run asks this of all its tasks first, so it should be quick. */
  S settings(Request request) throws IOException;

  R compute(S settings, Progress progress) throws IOException;

  /** Adds a result's paragraphs, figures and tables to a results folder. */
  void report(R result, Request request, Results results, Progress progress) throws IOException;

  /** Prints a result: its summary, its main table or its JSON. */
  void print(R result, Request request, Output output) throws IOException;

  /** The section of the file that it owns. */
  default Optional<Section> section() {
    return Optional.empty();
  }

  /** The options of its command, beyond those of its input. */
  default List<Key<?>> options() {
    return section().map(Section::keys).orElse(List.of());
  }

  /** Makes its command's own changes to an experiment, once the options are applied. */
  default Experiment prepare(Request request) throws IOException {
    return request.experiment();
  }

  /** Whether a run of an experiment includes it. */
  default boolean isAskedBy(Experiment experiment) {
    return section().filter(own -> own.standing() || experiment.has(own.name())).isPresent();
  }

  /** A rough guess of its work in settled cycles, by which a run shares out its progress. */
  default double work(Experiment experiment) {
    return 30;
  }

  /** Whether it draws random numbers, so that a seed must be recorded. */
  default boolean isRandom(Experiment experiment) {
    return experiment.isNoisy();
  }

  /**
   * For a task that sets its own rates and trials: a sentence on what it does with the experiment's
   * values.
   */
  default Optional<String> basis() {
    return Optional.empty();
  }

  /** Whether its command makes a results folder. Without {@code --out} that is a new one. */
  default boolean makesResults(Request request) {
    return request.get(Request.OUT).isPresent();
  }

  /** The start of the name of a new results folder. */
  default String folderStem() {
    return usage().id();
  }
}
