package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.experiment.DataKeys;
import org.rivalry.extensions.Tasks;

/** Reads the source, since most messages appear only on input that no test gives. */
class KeyReferencesTest {
  private static final Path BUNDLES = Path.of("..");

  /** A text block, a string, a character or a comment, so that none is found inside another. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|//[^\\n]*|/\\*.*?\\*/");

  private static final Pattern OPTION = Pattern.compile("(?<![\\w(-])--[a-z]{2}|\\(--[a-z]+[ )]");
  private static final Pattern REFERENCE = Pattern.compile("KeyRef\\.to\\(\\s*\"([^\"]*)\"\\)");

  @Test
  void noMessageOutsideTheCommandLineSpellsAnOption() throws IOException {
    assertEquals(
        List.of(),
        inSources(KeyReferencesTest::spelledOptions).stream()
            .filter(found -> !found.matches("(?s)org.rivalry.(cli|launcher|workbench.tests)\\W.*"))
            .toList());
  }

  @Test
  void everyReferenceNamesAKey() throws IOException {
    Set<String> paths = new HashSet<>(Set.of("parameters"));
    DataKeys.ALL.forEach(key -> paths.add(key.path()));
    Invocation.FORMAT.sections().forEach(each -> each.keys().forEach(key -> paths.add(key.path())));
    Commands.all(Tasks.ALL)
        .values()
        .forEach(command -> command.options().forEach(key -> paths.add(key.path())));
    List<String> references =
        inSources(source -> REFERENCE.matcher(source).results().map(found -> found.group(1)));
    assertTrue(references.size() > 10);
    assertEquals(
        List.of(),
        references.stream().filter(found -> !paths.contains(found.split(": ")[1])).toList());
  }

  @Test
  void anOptionIsNoticedInAStringButNotInACommentOrAnExample() {
    String source =
        """
        // --one
        char quote = '"';
        say("Give --two.", "a--b", "Fit (--three x).");
        help(\"""
            rivalry fit --four
            \""");
        """;
    assertEquals(
        List.of("\"Give --two.\"", "\"Fit (--three x).\""), spelledOptions(source).toList());
  }

  /** A task's help may give whole commands as examples, which the window leaves out. */
  private static Stream<String> spelledOptions(String source) {
    return TOKEN
        .matcher(source)
        .results()
        .map(MatchResult::group)
        .filter(token -> token.startsWith("\""))
        .flatMap(String::lines)
        .filter(line -> !line.strip().startsWith("rivalry ") && OPTION.matcher(line).find());
  }

  private static List<String> inSources(Function<String, Stream<String>> search)
      throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      for (Path file : files.map(BUNDLES::relativize).toList()) {
        if (file.toString().endsWith(".java") && file.getName(1).toString().equals("src")) {
          search
              .apply(Files.readString(BUNDLES.resolve(file)))
              .forEach(each -> found.add(file + ": " + each));
        }
      }
    }
    return found;
  }
}
