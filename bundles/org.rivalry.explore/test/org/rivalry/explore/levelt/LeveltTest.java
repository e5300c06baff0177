package org.rivalry.explore.levelt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

class LeveltTest {
  private static final Setup MINIMAL = Setup.of(new MinimalModel(), StandardParadigm.TCFS);

  private static List<String> verdicts(Setup setup) {
    return Levelt.of(setup, Simulation.DEFAULT, Progress.NONE).verdictTable().texts("verdict");
  }

  /** Scaling both drives scales the state and leaves every time unchanged. */
  @Test
  void theMinimalModelFailsOnlyTheFourth() {
    assertEquals(List.of("met", "met", "met", "not met"), verdicts(MINIMAL));
    List<Alternation> together = Levelt.of(MINIMAL, Simulation.DEFAULT, Progress.NONE).joint();
    assertEquals(together.get(0).targetMs(), together.get(8).targetMs(), 1e-6);
  }

  @Test
  void withoutAlternationNothingIsTestable() {
    assertEquals(Collections.nCopies(4, "not testable"), verdicts(MINIMAL.with("a", 5)));
  }

  @ParameterizedTest
  @CsvSource({
    "9 8 7 6 5 4, 0, MET",
    "7 8 9 7 5 4, 0, MET",
    "4 5 6 7 8 7, 0, NOT_MET",
    "9 8 7 6 8 5, 0, NOT_MET",
    "9 8 7 6 5 4, 0.4, NOT_MET"
  })
  void theFourthAllowsSlowingOnlyNearThreshold(
      String seconds, double error, Proposition.Verdict verdict) {
    List<Alternation> sweep = new ArrayList<>();
    for (String each : seconds.split(" ")) {
      sweep.add(
          new Alternation(
              sweep.size(),
              sweep.size(),
              1000 * Double.parseDouble(each),
              1000 * Double.parseDouble(each),
              error));
    }
    assertEquals(verdict, Criteria.joint(sweep).verdict());
  }

  /** Levelt's original second proposition: only the other eye's periods change. */
  @Test
  void changingOnlyTheOtherEyeFailsTheRevisedSecondAndThird() {
    List<Alternation> sweep =
        IntStream.range(0, 5)
            .mapToObj(i -> new Alternation(2, i, 4000 - 500 * i, 3000, 0))
            .toList();
    assertEquals(
        List.of("met", "not met", "not met"),
        Criteria.unequal(sweep).stream().map(each -> each.verdict().id()).toList());
  }
}
