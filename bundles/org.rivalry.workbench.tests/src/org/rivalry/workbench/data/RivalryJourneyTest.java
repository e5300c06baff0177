package org.rivalry.workbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Table;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Projects;

/** From a CSV of rivalry periods to a comparison of models. */
class RivalryJourneyTest extends JourneyTestBase {
  @Test
  void periodsLeadToTheModelThatMadeThem() throws Exception {
    startWith(
        labFile(
            "periods.csv",
            Files.readString(Projects.home().resolve("plain-rivalry/data/periods.csv"))));
    awaitWords("Mean percept duration was");

    turnTo("Fit");
    awaitWords("Binocular rivalry: 1 participant");
    String rival =
        Stream.of(Widgets.named(window(), Combo.class, "Compare with").getItems())
            .filter(name -> name.contains("Moreno-Bote"))
            .findFirst()
            .orElseThrow();
    Widgets.choose(window(), "Compare with", rival);
    fit();

    Table ranking = tableWith("AIC").table();
    assertEquals(2, ranking.rows().size());
    // The example's periods were simulated from the double well.
    assertTrue(
        ranking.texts("model").get(0).toLowerCase(Locale.ROOT).contains("moreno-bote"),
        ranking::toString);
    assertShows(window(), "By AIC");
    assertFalse(
        Widgets.text(window()).matches("(?s).*\\s--[a-z].*"), "an option of the command line");
    Widgets.click(window(), "Apply");
    ExperimentEditor editor = (ExperimentEditor) page.getActiveEditor();
    assertEquals("rivalry", editor.checkedRequest().experiment().setup().paradigm().id());
  }
}
