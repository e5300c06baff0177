package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ValueType;

class FitKeysTest {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(FitKeys.SECTION));
  private static final Catalogue CATALOGUE = FORMAT.catalogue();
  private static final Setup SETUP = Experiment.standard(CATALOGUE).setup();
  private static final ValueType.Context CONTEXT = new ValueType.Context(SETUP, CATALOGUE);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TARGET       | 2.1=4.61, 4.2=3.45+-0.31
      TARGET       | 2.4+-0.1
      TARGET_CV    | 0.5
      TARGET_DEPTH | 2=9.64
      DATA         | My "data"
      MATCH        | median, cv
      BY           | participant, eye
      CONTRAST_BY  | Contrast
      FREE         | a, tau_h
      BOUNDS       | m=0.1:4, sigma=1e-5:0.002
      METHOD       | grid
      LOSS         | squared
      STARTS       | 12
      RESAMPLES    | 0
      COMPARE      | wilson2003:g,h=0.2:0.8,m=15; minimal:a
      """)
  void aSettingSurvivesTheFile(String name, String text) {
    survives(key(name), text);
  }

  private static <T> void survives(Key<T> key, String text) {
    T value = key.type().read(text, CONTEXT);
    if (!key.equals(FitKeys.BOUNDS)) {
      assertEquals(text, key.type().text(value));
    }
    String edited = ExperimentText.edit("format = 1\n", List.of(key.change(value))).replacement();
    Experiment read = FORMAT.read("format = 1\n" + edited).orThrow("edited");
    assertEquals(value, read.get(key));
    assertEquals(
        FitKeys.of(read),
        FitKeys.of(
            FORMAT.read(ExperimentText.resolved(read, FORMAT.sections())).orThrow("resolved")));
  }

  private static Key<?> key(String name) {
    return FitKeys.SECTION.keys().stream()
        .filter(key -> key.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow();
  }

  private static Fit fit(String lines) {
    return FitKeys.of(Fits.experiment("[fit]\n" + lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TARGET    | 2,1=4,61        | is not a rate with its value
      TARGET    | 2.1=4,2.1=5     | comes twice
      TARGET    | 2.1=0           | cannot be 0 s
      TARGET    | -2=3            | A rate cannot be -2
      TARGET    | 2.1=NaN         | is not a number
      TARGET    | 2.1=1e999       | cannot be
      TARGET    | 2.1=4600ms      | is not a number
      TARGET    | 2.1=4+--1       | A standard error cannot be
      FREE      | gm              | Did you mean 'g_m'?
      FREE      | gamma           | give the rates
      BOUNDS    | m=4:0.1         | lower bound first
      BOUNDS    | m=-1:4          | m cannot be -1
      BOUNDS    | m=4             | LOW:HIGH
      STARTS    | 0               | from 1 to 1000
      RESAMPLES | 5               | from 40 to 10000
      RESAMPLES | 99999999999     | from 40 to 10000
      COMPARE   | wilson2003:g_m  | has no parameter
      """)
  void aFaultIsNamed(String name, String text, String words) {
    String message =
        assertThrows(BadInputException.class, () -> key(name).type().read(text, CONTEXT))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void withoutNamesThePapersParametersAreFree() {
    assertEquals(List.of("g_m", "m"), fit("bounds = { m = [1, 4] }").freeIn(SETUP));
    assertEquals(List.of("a"), fit("bounds = { a = [1, 4] }").freeIn(SETUP));
    assertEquals(210, fit("method = \"grid\"").gridIn(SETUP).cells());
  }
}
