package org.rivalry.workbench.data;

import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.runs.ResultsEditor;

/** From tCFS files to a fit and a finished figure. The tour in the manual takes the same steps. */
class TrackingJourneyTest extends JourneyTestBase {
  private static final String LABEL = "Time seen (s)";

  @Test
  void filesLeadToAFitThatIsKeptAndAFigureThatSurvivesANewRun() throws Exception {
    for (String rate : List.of("2.1", "4.2", "6.3")) {
      String name = "synthetic1-rate-" + rate + ".csv";
      labFile(
          name, Files.readString(Projects.home().resolve("synthetic-study/data").resolve(name)));
    }
    startWith(place.resolve("lab"));
    awaitWords("Over all conditions, depth was");

    turnTo("Fit");
    awaitWords("1 participant, at 3 rates");
    fit();
    assertTrue(answer().contains("is consistent with these data"), answer());
    page.showView(ProjectExplorer.ID);
    Widgets.click(window(), "Apply");
    command(FILE_SAVE);
    assertTrue(Files.readString(file()).contains("[fit]"));

    ExperimentEditor editor = reopen();
    // The value from which the example's files were simulated.
    assertEquals(1.48, editor.checkedRequest().experiment().setup().get("g_m"), 0.05);
    turnTo("Fit");
    awaitWords("is consistent with these data");
    assertFalse(Widgets.button(window(), "Applied").isEnabled());
    assertFalse(Widgets.text(window()).contains("Out of date"));

    finishTheFirstFigure();

    command("run");
    await("the results", () -> page.getActiveEditor() instanceof ResultsEditor);
    Path results = ((ResultsEditor) page.getActiveEditor()).folder();
    assertTrue(Files.readString(results.resolve("figures/fit-means.svg")).contains(LABEL));

    page.activate(editor);
    Path data = place.resolve("study/data/lab/synthetic1-rate-2.1.csv");
    Files.write(data, Files.readAllLines(data).subList(0, 73));
    turnTo("Data");
    turnTo("Fit");
    awaitWords("Out of date. The data files have changed");
  }

  private void finishTheFirstFigure() throws Exception {
    inNextDialog(
        dialog -> {
          Widgets.turnTo(dialog, "Panels and axes");
          Widgets.named(dialog, Text.class, "x label").setText(LABEL);
          Widgets.click(dialog, "OK");
        });
    Widgets.follow(window(), "Edit");
    Path svg = place.resolve("figure-1.svg");
    inNextDialog(
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText(svg.toString());
          Widgets.click(dialog, "Export");
        });
    Widgets.follow(window(), "export");
    assertTrue(Files.readString(svg).contains(LABEL));
  }
}
