package org.rivalry.cli;

import java.util.List;
import java.util.Map;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Quantities;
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

  /** The one of some actions that the first operand names, or {@code list} if there is none. */
  String action(List<String> actions) {
    return Quantities.choice(
        "action", operands.stream().findFirst().orElse("list"), actions, id -> id);
  }

  /** The second operand, which every action but {@code list} needs. */
  String subject(String command, String action) {
    String subject = operands.stream().skip(1).findFirst().orElse("");
    if (subject.isEmpty() != action.equals("list")) {
      throw new BadInputException(
          "",
          subject.isEmpty()
              ? "What to " + action + " is not given."
              : "'" + subject + "' is one argument too many.",
          "See 'rivalry " + command + " --help'.");
    }
    return subject;
  }

  /** Refuses any of a command's options that one of its actions does not take. */
  void allowOnly(List<Key<?>> taken, List<Key<?>> all, String action) {
    for (Key<?> key : all) {
      if (!typed(key).isEmpty() && !taken.contains(key)) {
        throw new BadInputException(
            key.option(), "'" + action + "' does not take this.", "Leave it out.");
      }
    }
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
