package org.rivalry.experiment.task;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;

/**
 * One thing that the product can do. Listing it in the catalogue of tasks gives it a command, its
 * section of the file and a part in a run. One object serves all threads, so it holds no state. Any
 * method may throw {@link BadInputException}.
 *
 * @param <S> its settings, once they are checked
 * @param <R> its result
 */
public interface Task<S, R> {
  Usage usage();

  /**
   * Reads its keys into a record, and checks them. A run asks this of all its tasks first, so it
   * should be quick.
   */
  S settings(Request request) throws IOException;

  /**
   * A result that holds a temporary file is {@link java.io.Closeable}, and the caller closes it.
   */
  R compute(S settings, Progress progress) throws IOException;

  /**
   * Computes for a command. Only a result that may be too long to keep, even on disk, goes to the
   * output here as it comes.
   */
  default R stream(S settings, Output output) throws IOException {
    return compute(settings, output.progress());
  }

  /** The result for people, as the terminal, the window and report.html all show it. */
  Report report(R result);

  /** What is printed as CSV. */
  default Table table(R result) {
    return report(result).tables().stream()
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "", "This result has no table to print as CSV.", "Choose another format."));
  }

  /** What is printed as JSON: maps, lists, tables and cells. */
  default Object json(R result) {
    Map<String, Table> tables = new LinkedHashMap<>();
    report(result).tables().forEach(table -> tables.put(table.name(), table));
    return tables;
  }

  /** Why its command ends as after bad input, although there is a result to print. */
  default Optional<String> failure(R result) {
    return Optional.empty();
  }

  /** Adds the report to a results folder, with any files that go with it. */
  default void save(R result, Results results, Progress progress) throws IOException {
    results.add(report(result));
  }

  /** Only a result that is too long to hold in memory needs to be printed in another way. */
  default void print(R result, Output output) throws IOException {
    output.print(report(result), () -> table(result), () -> json(result));
  }

  /** The section of the file that it owns. */
  default Optional<Section> section() {
    return Optional.empty();
  }

  /** The options of its command, beyond those of its input. */
  default List<Key<?>> options() {
    return section().map(Section::keys).orElse(List.of());
  }

  /**
   * Makes its command's own changes to an experiment, once the options are applied. Only this
   * method may ask which of them were typed.
   */
  default Experiment prepare(Request request) throws IOException {
    return request.experiment();
  }

  /** Whether a run of an experiment includes it. */
  default boolean isAskedBy(Experiment experiment) {
    return section().filter(own -> own.implicit() || experiment.has(own.name())).isPresent();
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
   * For a task that sets its own rates and trials: the sentence over the table of parameters, on
   * what it does with them.
   */
  default Optional<String> parametersNote() {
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
