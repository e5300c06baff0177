package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rivalry.common.toml.Problem;

class ModelFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2^3^2; 512",
        "-3^2; -9",
        "2^-1; 0.5",
        "2*-3; -6",
        "8/4/2; 1",
        "8-4-2; 2",
        "2*3>4; 1",
        "1+2<2; 0",
        "1<2 & 3<2 | 1; 1",
        "if(x > 0, 1/x, 7); 7",
        "heav(0) + sign(0) + mod(-1, 3); 3",
        "log(exp(2)) * log10(1000) + 2**3; 14",
        "max(sin(pi/2), .5e0) + t; 1"
      })
  void operatorsBindAsInMathematics(String formula, double value) {
    TextModel model = Models.of(Models.text("x' = " + formula + "\nlead = x", ""));
    assertEquals(value, Models.slopesAtStart(model)[0], 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "x' = -x + bta; [parameters]~beta = 1; 4; 11; Unknown name 'bta'. Did you mean 'beta'?",
        "x' = expp(x); ; 4; 6; Did you mean 'exp'?",
        "p = q + 1~q = 2*p~x' = p; ; 4; 1; circular: p needs q needs p",
        "f(v) = f(v)~x' = f(x); ; 4; 1; circular",
        "x' = -x; [start]~y = 1; 8; 1; The variable 'y' has no equation.",
        "x' = x/x; ; 4; 1; x' is NaN (not a number) at the start.",
        "x' = 2 x; ; 4; 8; a product needs its *",
        "x' = (1 + x; ; 4; 6; never closed",
        "x' = 1 − x; ; 4; 8; plain hyphen",
        "x' = max(x); ; 4; 6; takes 2 arguments",
        "x' = 1~x' = 2; ; 5; 1; defined twice",
        "x' = 1; [noise]~x = 'x'; 8; 6; must stay the same",
        "x' = gamma*x; ; 4; 6; Give your own parameter another name",
        "x' = java.lang.System.exit(1); ; 4; 10; cannot stand here"
      })
  void anErrorNamesItsPlaceAndARemedy(
      String equations, String rest, int line, int column, String words) {
    String text = Models.text(equations + "\nlead = x", String.valueOf(rest).replace("null", ""));
    Problem error = firstError(text.replace('~', '\n'));
    assertTrue(error.message().toString().contains(words), error::toString);
    assertEquals(List.of(line, column), List.of(error.line(), error.column()));
  }

  static Stream<Arguments> tooLarge() {
    return Stream.of(
        Arguments.of("x' = " + "(".repeat(20_000) + "x" + ")".repeat(20_000), "nests more than 50"),
        Arguments.of("x' = " + "-".repeat(20_000) + "x", "nests more than 50"),
        Arguments.of("x' = x" + "+x".repeat(20_000), "more than 400 operators"),
        Arguments.of("x' = 1\n" + lines(300, "x%1$d' = 1"), "more than 200 variables"),
        Arguments.of(
            "x' = f0(x)\nf60(v) = v\n" + lines(60, "f%1$d(v) = f%2$d(v + 1) * f%2$d(2*v)"),
            "more than 3000 operations"),
        Arguments.of("x' = q0\nq2000 = x\n" + lines(2000, "q%1$d = q%2$d"), "a chain of more"),
        Arguments.of("x' = 1 #" + " ".repeat(ModelFormat.MAX_LENGTH), "100,000 characters"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void tooLarge(String equations, String words) {
    Problem error = firstError(Models.text(equations + "\nlead = x", ""));
    assertTrue(error.message().toString().contains(words), error::toString);
  }

  @Test
  void aModelNearTheLimitsIsRightInEachOfItsMethods() {
    String equations = lines(199, "x%1$d' = (x%2$d + %1$d) * (x%1$d + 2) + exp(x%2$d)");
    double[] slopes =
        Models.slopesAtStart(Models.of(Models.text(equations + "\nx199' = 399\nlead = x0", "")));
    for (int i = 0; i < 200; i++) {
      assertEquals(2 * i + 1, slopes[i]);
    }
  }

  @Test
  void aLaterFormatIsRefusedAndNotGuessedAt() {
    Problem error = firstError(ModelTexts.starter("a").replace("format = 1", "format = 2"));
    assertEquals("format", error.key());
  }

  @Test
  void theStarterHasNoProblemAndAnUnusedParameterIsAWarning() {
    assertEquals(List.of(), ModelFormat.read(ModelTexts.starter("a")).problems());
    ModelReading reading = ModelFormat.read(ModelTexts.starter("a").replace("/ k)", "* 10)"));
    assertTrue(reading.model().isPresent());
    assertEquals("No equation uses k.", reading.problems().get(0).cause());
  }

  private static String lines(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted(i, i + 1))
        .collect(Collectors.joining("\n"));
  }

  private static Problem firstError(String text) {
    ModelReading reading = ModelFormat.read(text);
    assertFalse(reading.model().isPresent());
    return reading.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
  }
}
