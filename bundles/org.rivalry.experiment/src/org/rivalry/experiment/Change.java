package org.rivalry.experiment;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rivalry.analytic.Delay;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.internal.DataSection;
import org.rivalry.experiment.internal.TomlText;

/**
 * One change to an experiment file, for {@link ExperimentText#edit}.
 *
 * @param toml the new value as TOML text; empty to remove the key
 */
public record Change(List<String> key, String toml) {
  public Change {
    key = List.copyOf(key);
  }

  public static Change title(String title) {
    return new Change(List.of("title"), title.isEmpty() ? "" : TomlText.string(title));
  }

  public static Change model(String id) {
    return new Change(List.of("model"), TomlText.string(id));
  }

  public static Change paradigm(String id) {
    return new Change(List.of("paradigm"), TomlText.string(id));
  }

  public static Change parameter(String id, double value) {
    return new Change(List.of("parameters", id), TomlText.number(value));
  }

  /** Removes a parameter, so that its default holds. */
  public static Change resetParameter(String id) {
    return new Change(List.of("parameters", id), "");
  }

  public static Change solver(Simulation.Method method) {
    return new Change(List.of("simulation", "solver"), TomlText.string(method.id()));
  }

  public static Change duration(double ms) {
    return new Change(List.of("simulation", "duration"), TomlText.string(Quantities.timeText(ms)));
  }

  public static Change step(double ms) {
    return new Change(List.of("simulation", "step"), TomlText.string(Quantities.timeText(ms)));
  }

  /** Removes the step, so that the model's own holds. */
  public static Change resetStep() {
    return new Change(List.of("simulation", "step"), "");
  }

  public static Change trials(int count) {
    return new Change(List.of("simulation", "trials"), Integer.toString(count));
  }

  /** Without a seed, each run draws its own. */
  public static Change seed(OptionalLong seed) {
    return new Change(
        List.of("simulation", "seed"), seed.isPresent() ? Long.toString(seed.getAsLong()) : "");
  }

  /** With 0, a trial runs for its whole duration. */
  public static Change reportsPerTrial(int count) {
    return new Change(
        List.of("simulation", "reports_per_trial"), count == 0 ? "" : Integer.toString(count));
  }

  public static Change contrastLimits(boolean limited) {
    return new Change(List.of("simulation", "contrast_limits"), Boolean.toString(limited));
  }

  public static Change delay(Delay delay) {
    return new Change(List.of("theory", "delay"), TomlText.string(delay.text()));
  }

  /** Adds an axis to the sweep, or replaces the one of its name. */
  public static Change axis(Axis axis) {
    return new Change(List.of("sweep", axis.name()), TomlText.axis(axis));
  }

  /** Makes an entry of {@code [[data]]} say this; one past the last adds an entry. */
  public static List<Change> data(int index, DataSource source) {
    return DataSection.values(source).entrySet().stream()
        .map(
            each ->
                new Change(
                    List.of(DataSection.NAME, Integer.toString(index), each.getKey()),
                    each.getValue()))
        .toList();
  }

  /**
   * Changes only the keys in which an entry differs from what it was, so the rest keep their
   * spelling.
   */
  public static List<Change> data(int index, DataSource before, DataSource after) {
    List<Change> unchanged = data(index, before);
    return data(index, after).stream().filter(change -> !unchanged.contains(change)).toList();
  }

  /** Makes one key of {@code [fit]} say what a fit does, or removes it if that is nothing. */
  public static Change fit(FitKey key, Fit fit) {
    return new Change(List.of("fit", key.key()), key.toml(fit));
  }

  /** Sets the values that a fit's grid tries for one parameter. */
  public static Change fitAxis(Axis axis) {
    return new Change(List.of("fit", "grid", axis.name()), TomlText.axis(axis));
  }

  public static Change removeFitAxis(String name) {
    return new Change(List.of("fit", "grid", name), "");
  }

  public static Change removeFit() {
    return new Change(List.of("fit"), "");
  }

  /** Removes what a fit says of parameters, which another model would not know. */
  public static List<Change> forgetFitParameters() {
    return Stream.of(FitKey.FREE.key(), FitKey.BOUNDS.key(), "grid")
        .map(key -> new Change(List.of("fit", key), ""))
        .toList();
  }

  public static Change removeData(int index) {
    return new Change(List.of(DataSection.NAME, Integer.toString(index)), "");
  }

  public static Change removeAxis(String name) {
    return new Change(List.of("sweep", name), "");
  }
}
