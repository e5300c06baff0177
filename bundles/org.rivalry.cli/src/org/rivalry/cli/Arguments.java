package org.rivalry.cli;

import java.util.List;
import java.util.Map;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.Values;

/**
 * What was typed after a command's name.
 *
 * @param options each use of each option that was given, by its name
 */
record Arguments(List<String> operands, Map<String, List<String>> options) {
  List<String> typed(Key<?> key) {
    return options.getOrDefault(key.option(), List.of());
  }

  /** What the option says, or else the value that holds without it. */
  <T> T read(Key<T> key, T otherwise, ValueType.Context context) {
    return typed(key).isEmpty()
        ? otherwise
        : key.type().read(key.option(), typed(key), otherwise, context);
  }

  <T> Values applyTo(Values values, Key<T> key, ValueType.Context context) {
    return typed(key).isEmpty() ? values : values.with(key, read(key, values.get(key), context));
  }

  <T> Experiment applyTo(Experiment experiment, Key<T> key, ValueType.Context context) {
    return typed(key).isEmpty()
        ? experiment
        : experiment.with(key, read(key, experiment.get(key), context));
  }
}
