package org.rivalry.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.Values;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;

/** The command of a task. */
record TaskCommand<S, R>(Task<S, R> task) implements Command {
  @Override
  public String help() {
    return task.usage().help();
  }

  @Override
  public List<Operand> operands() {
    return switch (input()) {
      case EXPERIMENT -> List.of(Operand.FILE);
      case DATA -> List.of(new Operand("DATA", "1..*", "Files, folders and zips."));
      case EXPERIMENT_OR_DATA ->
          List.of(
              new Operand(
                  "DATA",
                  "0..*",
                  "Files, folders and zips of reports, and at most one experiment file."));
      case FILES ->
          List.of(new Operand("FILES", "1..*", "Files, or folders that hold them, in any order."));
      case NOTHING -> List.of();
    };
  }

  @Override
  public List<Key<?>> options() {
    return Stream.of(
            task.options(),
            input().hasExperiment() ? RequestReader.EXPERIMENT_OPTIONS : List.<Key<?>>of(),
            RequestReader.OUTPUT_OPTIONS,
            input().hasData() ? DataKeys.OPTIONS : List.<Key<?>>of())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    List<String> files = arguments.operands().stream().filter(this::isExperiment).toList();
    if (files.size() > 1) {
      throw new BadInputException(
          files.get(1), "This is a second experiment file.", "Give only one.");
    }
    run(
        arguments,
        files.stream().findFirst().map(Request::path),
        arguments.operands().stream().filter(path -> !isExperiment(path)).toList(),
        session);
  }

  void run(Arguments arguments, Optional<Path> file, List<String> paths, Session session)
      throws IOException {
    RequestReader reader = new RequestReader(arguments, file, session);
    Predicate<String> own =
        name -> task.section().filter(section -> section.name().equals(name)).isPresent();
    Predicate<String> needed =
        own.or(name -> input().hasData() && paths.isEmpty() && name.equals(DataKeys.SECTION));
    Predicate<String> implicit =
        name ->
            session.installed().format().sections().stream()
                .anyMatch(each -> each.implicit() && each.name().equals(name));
    Request given = withData(reader.read(options(), needed, needed.or(implicit), paths), arguments);
    given =
        given.with(
            task.section()
                .map(Section::name)
                .map(given.experiment()::withSection)
                .orElse(given.experiment()));
    Request reviewed = reader.reviewed(given.with(task.prepare(given)));
    task.section().ifPresent(section -> reviewed.experiment().requireValid(section.name()));
    reader.warnOfUnused(reviewed, task.parametersNote().isPresent());
    Request request = Run.seeded(List.of(task), reviewed);
    S settings = task.settings(request);
    if (request.isTyped(Request.OUT)) {
      StagingFolder.requireWritable(request.get(Request.OUT).orElseThrow());
    }
    Output output = session.output(request, task.makesResults(request));
    R result = task.stream(settings, output);
    try (Closeable temporary = Run.temporaryFilesOf(result)) {
      if (task.makesResults(request)) {
        session.announce(Run.write(task, result, request, session.terminal()));
      }
      task.print(result, output);
      task.failure(result).ifPresent(session.terminal()::fault);
    }
  }

  /** Files on the command line take the place of the experiment's data. */
  private Request withData(Request request, Arguments arguments) {
    if (!input().hasData()) {
      return request;
    }
    List<String> paths = request.paths();
    ValueType.Context context =
        new ValueType.Context(
            request.experiment().setup(), request.environment().format().catalogue());
    Values values = Values.NONE;
    for (Key<?> key : DataKeys.OPTIONS) {
      if (task.options().stream().noneMatch(each -> each.option().equals(key.option()))) {
        values = arguments.applyTo(values, key, context);
      }
    }
    if (paths.isEmpty() && !values.equals(Values.NONE)) {
      throw new BadInputException(
          "",
          "Import options need files of data on the command line.",
          "Name the files, or put the options under [[data]].");
    }
    return paths.isEmpty()
        ? request
        : request.with(
            request
                .experiment()
                .withData(List.of(new DataSource("", paths, DataKeys.options(values)))));
  }

  private boolean isExperiment(String operand) {
    return input() == Usage.Input.EXPERIMENT
        || input().hasExperiment()
            && operand.toLowerCase(Locale.ROOT).endsWith("." + ExperimentFile.EXTENSION);
  }

  private Usage.Input input() {
    return task.usage().input();
  }
}
