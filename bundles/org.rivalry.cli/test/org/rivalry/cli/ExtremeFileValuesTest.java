package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.toml.Problem;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Reading;

/** Each number in a file that has every key is replaced in turn. */
class ExtremeFileValuesTest {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.!])\\d[\\d.]*(e-?\\d+)?");

  @ParameterizedTest
  @CsvSource({
    "0,false",
    "1e-300,false",
    "999999999,false",
    "-101,true",
    "1e300,true",
    "1e999,true",
    "nan,true",
    "inf,true"
  })
  void aValueIsKeptOrRefusedOnItsLine(String value, boolean neverAllowed) throws IOException {
    String text =
        Files.readString(StoredFormatsTest.EVERY_KEY).replaceAll("(?m)^(#|title|where).*", "");
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    assertTrue(numbers.size() > 60);
    for (MatchResult number : numbers) {
      String head = text.substring(0, number.start()) + value;
      List<String> lines = head.lines().toList();
      String context = lines.get(lines.size() - 1);
      Reading reading = Invocation.FORMAT.read(head + text.substring(number.end()));
      List<Problem> errors = reading.problems().stream().filter(Problem::isError).toList();
      if (errors.isEmpty()) {
        assertFalse(neverAllowed, context);
        String resolved =
            ExperimentText.resolved(reading.orThrow(context), Invocation.FORMAT.sections());
        assertEquals(
            resolved,
            ExperimentText.resolved(
                Invocation.FORMAT.read(resolved).orThrow(context), Invocation.FORMAT.sections()));
      } else {
        // A duration too short for the step is reported at the step.
        boolean placed =
            errors.stream()
                .anyMatch(
                    each ->
                        each.line() == lines.size()
                            || context.startsWith("duration")
                                && each.key().equals("simulation.step"));
        assertTrue(
            placed && errors.stream().noneMatch(each -> each.remedy().isEmpty()), context + errors);
      }
    }
  }
}
