package org.rivalry.workbench.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.results.Manifest;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.SavedTable;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.extensions.Installed;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;

class RunsTest extends WindowTestBase {
  private static final String TEXT = "format = 1\n[sweep]\ngamma = [2.1e-5, 4.2e-5, 6.3e-5]\n";

  @Test
  void aRunOpensAsFiguresAndTables() throws Exception {
    open("title = '<b> R&D x_{1} 日本'\n" + TEXT);
    ResultsFolder results = run("run");
    // A label doubles an ampersand that it shows.
    assertShows(window(), "<b> R&&D x_{1} 日本");
    assertEquals(place.toRealPath().resolve("study/results"), results.folder().getParent());
    SavedTable sweep =
        results.tables().stream()
            .filter(each -> each.name().equals("sweep"))
            .findFirst()
            .orElseThrow();
    // From an independent integration of the model in continuous time.
    assertArrayEquals(
        new double[] {4619.650831, 3113.241001, 2567.354735},
        sweep.read(3).numbers("dominance_ms"),
        1e-4);

    assertShows(window(), "The strip shows which image is seen");
    int leading = Widgets.all(window(), FigureCanvas.class).size();
    unfold("Hysteresis");
    assertTrue(
        Widgets.all(window(), FigureCanvas.class).size() > leading, "a section has its details");
    for (var figure : results.figures()) {
      pick(figure.title());
      await(
          figure.title(),
          () ->
              Widgets.all(window(), FigureCanvas.class).stream()
                  .anyMatch(
                      canvas ->
                          canvas.isUpToDate()
                              && canvas
                                  .figure()
                                  .filter(shown -> shown.title().equals(figure.title()))
                                  .isPresent()));
    }
    pick(sweep.title());
    await(
        "the table",
        () ->
            Widgets.all(window(), ResultTable.class).stream()
                .anyMatch(table -> table.table().rows().size() == 3));
  }

  @Test
  void theWindowWritesTheTablesThatTheSavedFileGives() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Inhibition", "3,5");
    ResultsFolder shown = run("run");
    page.saveEditor(editor, false);
    Installed installed = Installed.load();
    Experiment saved = ExperimentFile.load(file()).read(installed.format()).orThrow("");
    Path other =
        Run.all(
            installed.tasks(),
            Request.of(
                saved.with(Request.OUT, Optional.of(place.resolve("other"))),
                Optional.of(file()),
                new LoadedData(installed.importers(), file().getParent()),
                installed.environment()),
            Progress.NONE);
    assertFalse(shown.tables().isEmpty());
    for (SavedTable table : shown.tables()) {
      assertEquals(
          -1,
          Files.mismatch(table.file(), other.resolve(table.file().getFileName())),
          table.name());
    }
  }

  @Test
  void cancellingLeavesEarlierResultsAndNothingElse() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Path earlier = run("run").folder();
    page.activate(editor);
    editor
        .document()
        .document()
        .set(
            "format = 1\n[sweep]\na = { from = 3, to = 4, count = 9000 }\nm = { from = 0.5, to = 1, count = 9000 }\n");
    command("run");
    await("the run to start writing", () -> earlier.getParent().toFile().list().length > 1);
    command("cancelRuns");
    await("the run to stop", () -> !RunJob.anyRunning());
    assertEquals(List.of(earlier.toFile()), List.of(earlier.getParent().toFile().listFiles()));
    assertTrue(ResultsFolder.isComplete(earlier));
  }

  @Test
  void aBrokenExperimentDoesNotRun() throws Exception {
    open("format = 1\n[parameters]\ngama = 1\n");
    expectMessage("line 3", "OK");
    command("run");
    assertFalse(Files.exists(place.resolve("study/results")));
  }

  @Test
  void damagedResultsSaySoAndShowWhatIsLeft() throws Exception {
    open(TEXT);
    ResultsFolder results = run("run");
    var figure = results.figures().get(1);
    Files.writeString(Path.of(figure.png().toString().replace(".png", ".json")), "{}");
    pick(figure.title());
    await("the saved picture", () -> Widgets.all(window(), FigureCanvas.class).isEmpty());
    Files.delete(results.tables().get(0).file());
    pick(results.tables().get(0).title());
    awaitMessage("missing");

    page.closeAllEditors(false);
    Files.writeString(results.folder().resolve(Manifest.FILE), "{\"format\": ");
    Opening.open(page, results.folder());
    awaitMessage("damaged");
  }

  @Test
  void thePaperIsReproducedFromTheMenu() throws Exception {
    open(TEXT);
    assertTrue(
        run("reproduce").tables().stream()
            .anyMatch(table -> table.name().equals("claims") && table.rows() > 0));
  }

  private void awaitMessage(String word) {
    await(
        word,
        () ->
            Widgets.all(window(), FigureCanvas.class).stream()
                .anyMatch(canvas -> canvas.message().contains(word)));
  }

  private ResultsFolder run(String command) throws Exception {
    command(command);
    await("the results", () -> page.getActiveEditor() instanceof ResultsEditor);
    Composite shown = page.getActiveEditor().getSite().getService(Composite.class);
    await(
        "their contents",
        () -> Widgets.all(shown, Tree.class).stream().anyMatch(tree -> tree.getItemCount() > 0));
    settle();
    return ResultsFolder.open(((ResultsEditor) page.getActiveEditor()).folder());
  }

  private void pick(String title) {
    Event event = new Event();
    event.item =
        Widgets.all(window(), Tree.class).stream()
            .flatMap(tree -> Stream.of(tree.getItems()))
            .flatMap(
                item -> item.getItemCount() == 0 ? Stream.of(item) : Stream.of(item.getItems()))
            .filter(item -> item.getText().equals(Markup.plain(title)))
            .findFirst()
            .orElseThrow();
    ((TreeItem) event.item).getParent().notifyListeners(SWT.Selection, event);
  }
}
