package org.rivalry.explore.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Trial;

class LateReportsTest {
  private static final Setup PROMPT =
      Setup.of(Catalogue.builtIn().model("minimal"), StandardParadigm.TCFS);
  private static final Trial LATE =
      Simulation.DEFAULT.trial(PROMPT.with("reaction_time", 400), Progress.NONE);

  @Test
  void theReportedStripLagsTheSeenOne() {
    Figure figure = TrialFigure.of(Trace.toSwitch(LATE, 4));
    assertEquals("Reported", figure.panels().get(1).y().label());
    assertArrayEquals(
        Arrays.stream(maskOnsetsS(figure, 0)).map(s -> s + 0.4).toArray(),
        maskOnsetsS(figure, 1),
        1e-9);
    Figure prompt = TrialFigure.of(Trace.of(Simulation.DEFAULT.trial(PROMPT, Progress.NONE)));
    assertEquals(figure.panels().size() - 1, prompt.panels().size());
  }

  @Test
  void aStretchThatStartsBetweenASwitchAndItsReportKnowsBoth() {
    double switchMs = LATE.perceptSwitches().get(2).timeMs();
    Trace trace = Trace.between(LATE, switchMs + 100, switchMs + 300);
    assertFalse(trace.startsSeen());
    assertTrue(trace.startsReportedSeen());
  }

  @ParameterizedTest
  @CsvSource({
    "reaction_sd, 100, 0, its SD has no effect",
    "a, 0.5, 400, not from rivalry",
    "sigma, 0.004, 600, are never reported"
  })
  void aReactionTimeThatMisleadsIsNamed(String id, double value, double reactionMs, String words) {
    Setup setup = PROMPT.with(id, value).with("reaction_time", reactionMs);
    List<String> warnings = Simulated.of(setup, Simulation.DEFAULT, Progress.NONE).warnings();
    assertTrue(warnings.stream().anyMatch(each -> each.contains(words)), warnings::toString);
  }

  private static double[] maskOnsetsS(Figure figure, int panel) {
    return ((Marks.Spans) figure.panels().get(panel).layers().get(0).marks()).from();
  }
}
