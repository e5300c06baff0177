package org.rivalry.experiment.task;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.results.Manifest;
import org.rivalry.common.BadInputException;
import org.rivalry.common.work.Workers;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;

/**
 * What a task is asked to work on.
 *
 * @param file where the experiment came from, if from a file
 * @param data knows the folder that the experiment's paths start from
 * @param shared what the tasks of one run have worked out so far
 */
public record Request(
    Experiment experiment,
    Optional<Path> file,
    LoadedData data,
    Environment environment,
    Messages messages,
    CommandLine commandLine,
    Destination destination,
    Map<Object, Object> shared) {
  public static final Key<Optional<Integer>> THREADS =
      new Key<>(
          "command.threads",
          "Threads",
          ValueTypes.optional(
              "N", text -> Quantities.count(text, "threads", 1, Workers.MAX_THREADS)),
          Optional.empty(),
          "How many threads compute. Without it, one for each core; the results do not depend on it.");
  public static final Key<Optional<Path>> OUT =
      new Key<>(
          "command.out",
          "Folder",
          ValueTypes.optional("DIR", Request::path),
          Optional.empty(),
          "Writes tables, figures and report.html into this folder, over any of the same names.");

  /**
   * What a command was given. It is empty for any other request.
   *
   * @param paths its arguments, but for its experiment file
   * @param typed its options, and the names of the parameters that they gave values
   * @param filed the sections that its experiment file has
   */
  public record CommandLine(List<String> paths, Set<String> typed, Set<String> filed) {}

  /** Where the result goes. */
  public enum Destination {
    /** Only to standard output. */
    TEXT,
    /** To a page or a folder of its own. */
    OWN_REPORT,
    /** To one folder with the results of other tasks. */
    SHARED_REPORT
  }

  /** For the window, which shows no messages beside a report. */
  public static Request of(
      Experiment experiment, Optional<Path> file, LoadedData data, Environment environment) {
    return new Request(
        experiment,
        file,
        data,
        environment,
        Messages.NONE,
        new CommandLine(List.of(), Set.of(), Set.of()),
        Destination.OWN_REPORT,
        new HashMap<>());
  }

  /** Reads an option that names a file. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException("", "This cannot name a file.", "Check the path.");
    }
  }

  public <T> T get(Key<T> key) {
    return experiment.get(key);
  }

  public int threads() {
    return get(THREADS).orElseGet(Workers::allCores);
  }

  /**
   * Those of the experiment file, or else those made on the folder that is written again.
   *
   * @throws BadInputException if their file is at fault
   */
  public FigureEdits figureEdits() {
    return file.or(() -> get(OUT).map(out -> out.resolve(Manifest.EXPERIMENT)))
        .map(EditsFile::beside)
        .map(EditsFile::read)
        .orElse(FigureEdits.NONE);
  }

  /** A command's arguments, but for its experiment file. */
  public List<String> paths() {
    return commandLine.paths();
  }

  /** Whether the experiment's file has a section, which a command would otherwise add. */
  public boolean fileHas(Section section) {
    return commandLine.filed().contains(section.name());
  }

  /** The folder that the task has to itself, if one is named. A run's tasks share theirs. */
  public Optional<Path> ownFolder() {
    return get(OUT).filter(any -> destination != Destination.SHARED_REPORT);
  }

  /** The folder that gets the results, or a new folder of them. */
  public Path resultsParent() {
    return get(OUT)
        .or(() -> file.map(Project::resultsFolderFor))
        .orElse(data.folder().resolve(Project.RESULTS));
  }

  /** False for a command that only prints, which may skip the work that only figures need. */
  public boolean wantsFigures() {
    return destination != Destination.TEXT;
  }

  /** Whether a key's option was given. */
  public boolean isTyped(Key<?> key) {
    return commandLine.typed().contains(key.option());
  }

  /** Whether an option gave one value for this parameter, or for the paradigm. */
  public boolean fixes(String name) {
    return commandLine.typed().contains(name);
  }

  public Request with(Experiment other) {
    return new Request(other, file, data, environment, messages, commandLine, destination, shared);
  }

  /**
   * Works something out for the first task of a run that needs it, and remembers it for the rest.
   */
  public <T> T once(Class<T> type, Object inputs, Supplier<T> work) {
    Object key = List.of(type, inputs);
    if (!shared.containsKey(key)) {
      shared.put(key, Objects.requireNonNull(work.get()));
    }
    return type.cast(shared.get(key));
  }

  Request forRun() {
    return new Request(
        experiment,
        file,
        data,
        environment,
        messages,
        commandLine,
        Destination.SHARED_REPORT,
        shared);
  }
}
