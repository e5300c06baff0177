package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.task.Task;
import org.rivalry.extensions.Tasks;

/** Holds the manual's tables of settings to the keys. */
class ReferenceTest {
  private static final Path PAGE = Path.of("../../docs/settings.md");
  private static final Path EXPECTED = Path.of("target/settings.md");

  private static final String OPENING =
      """
      # Settings

      Every key of the [experiment file](experiment-file.md) and every option of the [commands](command-line.md). An option wins
      over the file. A time needs its unit: `ms`, `s`, `min` or `h`. An option marked … can be repeated, and its key is a list or a table.
      """;

  @Test
  void theManualListsEveryKeyAsItIs() throws IOException {
    Set<Key<?>> filed = new HashSet<>(DataKeys.ALL);
    Invocation.FORMAT.sections().forEach(section -> filed.addAll(section.keys()));
    StringBuilder page = new StringBuilder(OPENING);
    page.append(
        table(
            "Any command with an experiment",
            RequestReader.EXPERIMENT_OPTIONS,
            RequestReader.EXPERIMENT_OPTIONS,
            filed));
    page.append(
        table(
            "Any command with a result",
            RequestReader.OUTPUT_OPTIONS,
            RequestReader.OUTPUT_OPTIONS,
            filed));
    page.append(table("Data", DataKeys.ALL, DataKeys.OPTIONS, filed));
    for (Task<?, ?> task : Tasks.ALL) {
      List<Key<?>> keys =
          Stream.concat(
                  task.section().stream().flatMap(section -> section.keys().stream()),
                  task.options().stream())
              .distinct()
              .toList();
      page.append(keys.isEmpty() ? "" : table(task.usage().id(), keys, task.options(), filed));
    }
    Files.createDirectories(EXPECTED.getParent());
    Files.writeString(EXPECTED, page);
    assertEquals(
        -1, Files.mismatch(PAGE, EXPECTED), "Copy " + EXPECTED.toAbsolutePath() + " to docs.");
  }

  private static String table(
      String heading, List<Key<?>> keys, List<Key<?>> options, Set<Key<?>> filed) {
    return keys.stream()
        .map(key -> row(key, options.contains(key), filed.contains(key)))
        .collect(
            Collectors.joining(
                "",
                "\n## "
                    + heading
                    + "\n\n| option | key | default | meaning |\n| --- | --- | --- | --- |\n",
                ""));
  }

  private static <T> String row(Key<T> key, boolean isOption, boolean isFiled) {
    ValueType<T> type = key.type();
    String option =
        code((key.option() + " " + type.placeholder()).strip())
            + (type.separator().isEmpty() ? "" : " …");
    return Stream.of(
            isOption ? option : "",
            isFiled ? code(key.path()) : "",
            code(type.text(key.fallback())),
            key.help() + (type.limits().isEmpty() ? "" : " Allowed: " + type.limits() + "."))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }
}
