package org.rivalry.fitting.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;

/** The quick form of {@code releng/fit-coverage}. */
class CoverageTest {
  private static final int PEOPLE = 40;

  @Test
  void intervalsHoldTheTruthAndTheGroupHasItsMeanAndSpread() {
    SplittableRandom random = new SplittableRandom(1);
    List<Setup> people =
        Stream.generate(() -> Studies.tracker().with("g_m", 1.6 + 0.04 * random.nextGaussian()))
            .limit(PEOPLE)
            .toList();
    LikelihoodResult result =
        Studies.fit(
            "free = ['g_m', 'sigma', 'reaction_time']\nby = ['participant']",
            IntStream.range(0, PEOPLE)
                .boxed()
                .flatMap(i -> Studies.tracked("p" + i, "", people.get(i)).stream())
                .toList());
    // The standard errors that the Fisher information of the means and SDs allows.
    double[] bounds = {0.048, 0.000044, 140};
    for (int k = 0; k < bounds.length; k++) {
      int parameter = k;
      String id = result.space().ids().get(k);
      List<Estimate> found = result.parts().stream().map(part -> part.estimate(parameter)).toList();
      long held =
          IntStream.range(0, PEOPLE)
              .filter(i -> Studies.holds(found.get(i), people.get(i).get(id)))
              .count();
      assertTrue(held >= 34, id + ": " + held + " of " + PEOPLE);
      assertTrue(
          found.stream().mapToDouble(each -> each.high() - each.low()).average().orElseThrow()
              < 1.5 * 3.92 * bounds[k],
          id);
    }
    GroupFit group = result.group().orElseThrow();
    Summary truth = Summary.of(people.stream().mapToDouble(each -> each.get("g_m")).toArray());
    assertTrue(Studies.holds(group.estimate(0), truth.mean()));
    assertTrue(Studies.holds(group.spread(0), truth.sd()), group.spread(0).toString());
    // All have the same reaction time, though their estimates scatter by over 100 ms.
    assertTrue(group.spread(2).value() < 70, group.spread(2).toString());
    assertFalse(group.goodness().rejects(), group.goodness().toString());
  }

  @Test
  void aDifferenceThatIsNotThereIsSeldomFound() {
    LikelihoodResult result =
        Studies.fit(
            "free = ['g_m', 'sigma']\nper = 'condition=g_m'\nby = ['participant']",
            IntStream.range(0, PEOPLE)
                .boxed()
                .flatMap(
                    i ->
                        Stream.of("x", "y")
                            .flatMap(
                                level ->
                                    Studies.tracked(
                                        "p" + i, level, Studies.observer(StandardParadigm.TCFS))
                                        .stream()))
                .toList());
    long found =
        result.parts().stream()
            .filter(part -> !Studies.holds(part.differences().get(0).estimate(), 0))
            .count();
    assertTrue(found <= 6, found + " of " + PEOPLE);
    assertEquals(List.of(), result.explanations().get(0).layout().split());
  }
}
