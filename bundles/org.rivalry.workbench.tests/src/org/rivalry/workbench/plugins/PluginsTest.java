package org.rivalry.workbench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Trial;
import org.rivalry.extensions.PluginFolders;
import org.rivalry.views.follow.ExperimentFeed;
import org.rivalry.views.follow.ExperimentListener;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.runs.ResultsEditor;

class PluginsTest extends WindowTestBase {
  @Test
  void anExperimentWithoutItsModelOpensSaysWhatItNeedsAndLosesNothing() throws Exception {
    String text =
        "format = 1\nmodel = \"ring\" # ours\nplugins = [\"a.lab\"]\n[parameters]\nkappa = 3\n[sweep]\nkappa = [1, 2]\n";
    ExperimentEditor editor = open(text);
    assertShows(window(), "needs the plug-in a.lab");
    for (String title : List.of("Parameters", "Simulation", "Sweep", "Source")) {
      editor.showPage(title);
      settle();
    }
    editor.document().document().replace(0, 0, "# seen\n");
    page.saveEditor(editor, false);
    assertEquals("# seen\n" + text, Files.readString(file()));
  }

  @Test
  void anAnalysisRunsFromTheMenuIntoAResultsFolder() throws Exception {
    open("format = 1\n");
    var command =
        page.getWorkbenchWindow()
            .getService(ICommandService.class)
            .getCommand("org.rivalry.workbench.runAnalysis");
    page.getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(
                command, Map.of("org.rivalry.workbench.analysis", "regimes")),
            null);
    await("the results", () -> page.getActiveEditor() instanceof ResultsEditor);
    String[] folders = place.resolve("study/results").toFile().list();
    assertTrue(
        folders.length == 1 && folders[0].startsWith("regimes-"),
        () -> List.of(folders).toString());
  }

  @Test
  void aFeedFollowsEditsErrorsAndTheClosingOfTheEditor() throws Exception {
    ExperimentEditor editor = open("format = 1\n");
    List<Double> durations = new ArrayList<>();
    Label label = new Label(window(), SWT.NONE);
    try {
      ExperimentFeed.connect(
          page.showView(ProjectExplorer.ID, null, IWorkbenchPage.VIEW_VISIBLE),
          label,
          new ExperimentListener() {
            @Override
            public void show(ExperimentInput experiment, Trial trial, Cycle cycle) {
              durations.add(cycle.dominanceMs());
            }

            @Override
            public void showMessage(String text) {
              label.setText(text);
            }
          });
      await("the first result", () -> durations.size() == 1);
      editor.document().setParameters(Map.of("gamma", 2.1e-5));
      await("the second result", () -> durations.size() == 2);
      // From an independent integration of the model in continuous time.
      assertEquals(3113.241001, durations.get(0), 1e-4);
      assertEquals(4619.650831, durations.get(1), 1e-4);
      editor.document().setParameters(Map.of("a", -1.0));
      assertTrue(label.getText().contains("has errors"));
      page.closeAllEditors(false);
      assertTrue(label.getText().contains("Open an experiment"));
    } finally {
      label.dispose();
    }
  }

  @Test
  void theListSaysWhyAJarDidNotLoadAndRemovesIt() throws Exception {
    Path jar =
        Files.writeString(Files.createDirectory(place.resolve("own")).resolve("half.jar"), "PK");
    PluginsDialog dialog =
        new PluginsDialog(
            window(), new PluginFolders(jar.getParent(), place.resolve("dropins")), List.of());
    dialog.setBlockOnOpen(false);
    inNextDialog(shell -> assertTrue(details(shell).contains("it is damaged")));
    dialog.open();
    await("the list", () -> dialog.getShell().getData("answered") != null);
    expectMessage("Remove half.jar?", "Remove");
    Widgets.click(dialog.getShell(), "Remove…");
    assertTrue(details(dialog.getShell()).contains("No plug-ins are installed"));
    dialog.close();
    assertTrue(dialog.hasChanged() && !Files.exists(jar));
  }

  private static String details(Shell dialog) {
    return Widgets.all(dialog, Text.class).get(0).getText();
  }
}
