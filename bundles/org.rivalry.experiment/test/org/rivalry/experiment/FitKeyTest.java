package org.rivalry.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

class FitKeyTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final Setup SETUP = Experiment.standard(CATALOGUE).setup();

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
  void aSettingSurvivesTheFile(FitKey key, String text) {
    Fit fit = key.read(text, Fit.DEFAULT, SETUP, CATALOGUE);
    assertEquals(text, key.text(fit));
    String edited =
        ExperimentText.edit("format = 1\n", List.of(Change.fit(key, fit))).replacement();
    Experiment read = ExperimentText.read("format = 1\n" + edited, CATALOGUE).orThrow("edited");
    assertEquals(fit, read.fit().orElseThrow());
    assertEquals(
        read.fit(),
        ExperimentText.read(ExperimentText.resolved(read), CATALOGUE).orThrow("resolved").fit());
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
      COMPARE   | wilson2003      | frees no parameter
      COMPARE   | wilson2003:g_m  | has no parameter
      """)
  void aFaultIsNamed(FitKey key, String text, String words) {
    String message =
        assertThrows(BadInputException.class, () -> key.read(text, Fit.DEFAULT, SETUP, CATALOGUE))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void withoutNamesThePapersParametersAreFree() {
    assertEquals(
        List.of("g_m", "m"), Fit.DEFAULT.withBounds(Map.of("m", new Range(1, 4))).freeIn(SETUP));
    assertEquals(List.of("a"), Fit.DEFAULT.withBounds(Map.of("a", new Range(1, 4))).freeIn(SETUP));
    assertEquals(
        210, FitKey.METHOD.read("grid", Fit.DEFAULT, SETUP, CATALOGUE).gridIn(SETUP).cells());
  }
}
