package org.rivalry.workbench.editor.form;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.Key;
import org.rivalry.extensions.Tasks;
import org.rivalry.workbench.data.WindowWords;

/**
 * Words a task's messages for the window, which has a labelled control where they name an option.
 */
final class OptionWords {
  private static final Pattern ASIDE = Pattern.compile(" \\(--[^()]*\\)");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z]+(?:-[a-z]+)*");
  private static final Map<String, String> LABELS =
      Stream.concat(
              Tasks.ALL.stream().flatMap(task -> task.section().stream()),
              Stream.of(ExperimentFormat.SIMULATION))
          .<Key<?>>flatMap(section -> section.keys().stream())
          .collect(
              Collectors.toMap(
                  Key::option, key -> "“" + key.label() + "”", (first, second) -> first));

  private OptionWords() {}

  static String of(String message) {
    String worded = WindowWords.of(ASIDE.matcher(message).replaceAll("")).replace("--set ", "set ");
    return OPTION
        .matcher(worded)
        .replaceAll(
            option ->
                Matcher.quoteReplacement(LABELS.getOrDefault(option.group(), option.group())));
  }
}
