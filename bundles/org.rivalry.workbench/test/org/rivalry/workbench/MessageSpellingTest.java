package org.rivalry.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.common.toml.Problem;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.editor.source.SourcePainter;

class MessageSpellingTest {
  private static final Message REMEDY = Message.format("Raise %s.", SimulationKeys.REPORTS.ref());
  private static final String ADVICE = "Too short. Raise “Reports per trial”.";

  @Test
  void dialogsFieldsAndViewsNameTheControl() {
    BadInputException fault =
        new BadInputException(SimulationKeys.STEP.ref(), "Too short.", REMEDY);
    assertEquals("“Time step”\n\n" + ADVICE, Failures.describe(fault));
    assertEquals(ADVICE, Failures.advice(fault));
    assertEquals("“Time step”: " + ADVICE, Failures.explain("Simulating", fault));
  }

  @Test
  void theBannerNamesTheControl() {
    Problem problem = new Problem(Problem.Severity.ERROR, "", 1, 1, 0, 1, "Too short.", REMEDY);
    assertEquals(ADVICE, SourcePainter.notice(List.of(problem), any -> {}).orElseThrow().text());
  }
}
