package org.rivalry.workbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.toml.Change;

/**
 * All that a task's result depends on, in a form that can be stored and compared in a later
 * session.
 *
 * @param settings the lines of the experiment that the task reads, with every default spelt out,
 *     and a typed model named by a hash of its text
 * @param data a hash of the data files' content
 */
public record ResultInputs(List<String> settings, String data) {
  public ResultInputs {
    settings = List.copyOf(settings);
    Objects.requireNonNull(data);
  }

  /** Reads the data files, so call it off the UI thread. */
  public static ResultInputs of(Task<?, ?> task, Request request, Progress progress) {
    String own = task.section().orElseThrow().name();
    boolean readsData = task.usage().input().hasData();
    Experiment read =
        request
            .experiment()
            .only(section -> section.equals(own) || readsData && section.equals(DataKeys.SECTION))
            .withSection(own)
            .with(Experiment.TITLE, "")
            .inCopies();
    read.requireValid(own);
    Sha256 data = new Sha256();
    for (DataSource source : read.data()) {
      request.data().imported(source, progress).files().forEach(file -> data.add(file.sha256()));
    }
    return new ResultInputs(
        ExperimentText.resolved(read, request.environment().format().sections()).lines().toList(),
        data.finish());
  }

  /**
   * The format that reads settings in which a request's typed models and paradigms are named by
   * their hashes.
   */
  public static ExperimentFormat formatFor(Request request) {
    Map<String, String> texts = request.experiment().texts();
    Function<Path, String> textOf =
        file ->
            Optional.ofNullable(texts.get(file.toString()))
                .orElseThrow(
                    () -> new BadInputException("", "The model or the paradigm has changed.", ""));
    return request.environment().format().finding(models -> models.reading(textOf));
  }

  /** The same once some changes are made to the experiment. */
  ResultInputs after(List<Change> changes, ExperimentFormat format) {
    String text = String.join("\n", settings);
    return format
        .read(ExperimentText.edit(text, changes).applyTo(text))
        .draft()
        .map(
            changed ->
                new ResultInputs(
                    ExperimentText.resolved(changed, format.sections()).lines().toList(), data))
        .orElse(this);
  }

  /** Whether another has the same settings, but for the values of some parameters. */
  boolean hasSettingsOf(ResultInputs other, Set<String> ignored) {
    return without(ignored).equals(other.without(ignored));
  }

  private List<String> without(Set<String> parameters) {
    List<String> kept = new ArrayList<>();
    boolean inParameters = false;
    for (String line : settings) {
      inParameters = line.startsWith("[") ? line.equals("[parameters]") : inParameters;
      if (!inParameters || !parameters.contains(line.split(" ", 2)[0])) {
        kept.add(line);
      }
    }
    return kept;
  }
}
