package org.rivalry.data.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are synthetic and the expected numbers R's: see reference.R. */
class AgainstRTest {
  private static final Properties REFERENCE = new Properties();
  private static final double EXACT = 1e-9;

  /** Both sides take derivatives by differences. */
  private static final double SEARCHED = 1e-6;

  @BeforeAll
  static void read() throws IOException {
    try (InputStream in = AgainstRTest.class.getResourceAsStream("reference.properties")) {
      REFERENCE.load(in);
    }
  }

  private static double[] numbers(String key) {
    return Arrays.stream(REFERENCE.getProperty(key).split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static void assertAsR(String key, double share, double... actual) {
    double[] expected = numbers(key);
    assertEquals(expected.length, actual.length, key);
    for (int i = 0; i < actual.length; i++) {
      double allowed = Double.isNaN(expected[i]) ? 0 : share * Math.abs(expected[i]);
      assertEquals(expected[i], actual[i], allowed, key + " " + i);
    }
  }

  private static void assertFit(String key, Estimate a, Estimate b, double nll) {
    assertAsR(key, SEARCHED, a.value(), a.low(), a.high(), b.value(), b.low(), b.high(), nll);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "within",
        "twoPeople",
        "between",
        "groupOfOne",
        "mixed",
        "balanced",
        "threeWithin",
        "twoWithin",
        "twoBetween",
        "threeBetween"
      })
  void anovaAsAfex(String design) {
    double[] levels = numbers(design + ".levels");
    double[] within = numbers(design + ".within");
    double[] groups = numbers(design + ".groups");
    double[] values = numbers(design + ".values");
    int cells = values.length / groups.length;
    List<Anova.Effect> effects =
        Anova.of(
            IntStream.range(0, levels.length)
                .mapToObj(i -> new Anova.Way((int) levels[i], within[i] == 1))
                .toList(),
            IntStream.range(0, groups.length)
                .mapToObj(
                    i ->
                        new Anova.Scores(
                            (int) groups[i],
                            Arrays.copyOfRange(values, i * cells, (i + 1) * cells)))
                .toList());
    assertEquals((1 << levels.length) - 1, effects.size());
    for (Anova.Effect each : effects) {
      String name =
          each.ways().stream().map(i -> "ABC".substring(i, i + 1)).collect(Collectors.joining());
      assertAsR(
          design + "." + name,
          EXACT,
          each.df1(),
          each.df2(),
          each.f(),
          each.p(),
          each.epsilon(),
          each.correctedP(),
          each.etaSquaredG());
    }
  }

  @ParameterizedTest
  @CsvSource({"paired,PAIRED", "welch,WELCH", "overlapping,OVERLAPPING"})
  void theSamplesDecideTheTest(String sample, MeanDifference.Kind kind) {
    MeanDifference test =
        MeanDifference.of(numbers(sample + ".first"), numbers(sample + ".second"));
    Estimate difference = test.difference();
    assertEquals(kind, test.kind());
    assertEquals(12, test.participants());
    assertAsR(
        sample + ".test",
        EXACT,
        test.t(),
        test.freedom(),
        test.p(),
        difference.low(),
        difference.high());
  }

  @ParameterizedTest
  @ValueSource(strings = {"few", "most", "manyLimits", "exactlyHalf", "restsAtHalf", "farLimit"})
  void censoredSamplesAsSurvival(String sample) {
    double[] ended = numbers(sample + ".ended");
    double[] censored = numbers(sample + ".censored");
    KaplanMeier curve = KaplanMeier.of(ended, censored, 1e-9);
    assertAsR(sample + ".survival", EXACT, along(curve, Estimate::value));
    assertAsR(sample + ".low", EXACT, along(curve, Estimate::low));
    assertAsR(sample + ".high", EXACT, along(curve, Estimate::high));
    Estimate median = curve.median();
    assertAsR(sample + ".median", EXACT, median.value(), median.low(), median.high());
    LognormalFit lognormal = new CensoredSample(ended, censored).lognormal();
    assertFit(sample + ".lognormal", lognormal.mu(), lognormal.sigma(), lognormal.nll());
    GammaFit gamma = new CensoredSample(ended, censored).gamma();
    assertFit(sample + ".gamma", gamma.shape(), gamma.scale(), gamma.nll());
  }

  private static double[] along(KaplanMeier curve, ToDoubleFunction<Estimate> part) {
    return curve.steps().stream().map(KaplanMeier.Step::survival).mapToDouble(part).toArray();
  }
}
