package org.rivalry.workbench.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectExplorer;
import org.rivalry.workbench.projects.Projects;

class WindowTest extends WindowTestBase {
  private static final Pattern IDE_WORDS =
      Pattern.compile(
          "(?i)team|compare|replace with|working set|perspective|navigate|annotation|configure|block selection|delimiter|appearance|properties|refactor");

  @Test
  void theFirstStartInstalledTheExamples() {
    assertTrue(
        Projects.all().stream()
            .map(IProject::getName)
            .toList()
            .containsAll(List.of("baseline", "grid-search", "inhibition", "tbr-against-tcfs")));
  }

  @Test
  void theMenusHoldNothingOfTheIde() throws Exception {
    open("format = 1\n");
    for (Path file :
        List.of(file(), Files.writeString(file().resolveSibling("notes.txt"), "text"))) {
      Opening.open(page, file);
      settle();
      assertEquals(
          List.of("File", "Edit", "View", "Run", "Help"),
          Stream.of(window().getMenuBar().getItems())
              .map(item -> item.getText().replace("&", ""))
              .toList());
      List<String> words = new ArrayList<>(words(window().getMenuBar()));
      words.addAll(
          words(
              ((ProjectExplorer) page.showView(ProjectExplorer.ID))
                  .getCommonViewer()
                  .getControl()
                  .getMenu()));
      Widgets.all(window(), ToolBar.class)
          .forEach(
              bar ->
                  Stream.of(bar.getItems())
                      .forEach(item -> words.add(String.valueOf(item.getToolTipText()))));
      assertTrue(words.containsAll(List.of("Reproduce the Paper", "Duplicate…")), words::toString);
      assertEquals(
          List.of(),
          words.stream()
              .filter(IDE_WORDS.asPredicate())
              .filter(word -> !word.startsWith("Pin"))
              .toList());
    }
  }

  @Test
  void theChartsMakeRoomForOtherFilesAndComeBack() throws Exception {
    ExperimentEditor editor = open("format = 1\n");
    Opening.open(page, Files.writeString(file().resolveSibling("notes.txt"), "text"));
    await("the wide layout", () -> page.getPerspective().getId().equals(ReadingPerspective.ID));
    page.activate(editor);
    await("the charts", () -> page.getPerspective().getId().equals(Perspective.ID));
    assertSame(editor, page.getActivePart());
  }

  @Test
  void noTabMovesWhenThePageOrTheViewChanges() throws Exception {
    open("format = 1\n");
    MUIElement explorer =
        page.findView(ProjectExplorer.ID)
            .getSite()
            .getService(MPart.class)
            .getCurSharedRef()
            .getParent();
    int left = placeOfTab("Parameters");
    String weight = explorer.getContainerData();
    // As a drag of the sash does.
    explorer.setContainerData(String.valueOf(Integer.parseInt(weight) * 5 / 4));
    await("the wider explorer", () -> placeOfTab("Parameters") > left);
    assertTabsStay("Source", List.of("Fit", "Sweep"));
    assertTabsStay("Hysteresis", List.of("Hysteresis", "Regimes"));
    page.hideView(page.findView(ProjectExplorer.ID));
    await("the explorer to close", () -> placeOfTab("Parameters") < left);
    assertTabsStay("Source", List.of("Fit", "Sweep"));
    page.showView(ProjectExplorer.ID);
    explorer.setContainerData(weight);
  }

  private void assertTabsStay(String watched, List<String> chosen) {
    int place = placeOfTab(watched);
    for (String tab : chosen) {
      turnTo(tab);
      // The platform removes an empty pane in a step of its own.
      settle();
      window().layout(true, true);
      assertEquals(place, placeOfTab(watched), tab);
    }
  }

  private int placeOfTab(String title) {
    return Widgets.all(window(), CTabFolder.class).stream()
        .flatMap(folder -> Stream.of(folder.getItems()))
        .filter(tab -> tab.getText().strip().equals(title))
        .map(tab -> display.map(tab.getParent(), window(), tab.getBounds()).x)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aSecondStartHandsItsFileToThisWindow() throws Exception {
    Path file = Files.writeString(place.resolve("handed over.rivalry"), "format = 1\n");
    OpenRequests requests = new OpenRequests(Projects.home());
    CompletableFuture<Boolean> taken =
        CompletableFuture.supplyAsync(() -> requests.send(List.of(file)));
    await(
        "the editor",
        () ->
            page.getActiveEditor() != null
                && page.getActiveEditor().getTitle().equals("handed over.rivalry"));
    assertTrue(taken.get());
  }

  @Test
  void aboutOpens() throws Exception {
    expectMessage("arXiv:2510.17154", "Close");
    command("about");
  }

  @Test
  void aClosedEditorIsLetGo() throws Exception {
    var document = new java.lang.ref.WeakReference<>(open("format = 1\n").document().document());
    Widgets.enter(window(), "Inhibition", "4");
    reopen();
    reopen();
    await(
        "the closed editor to be collected",
        () -> {
          settle();
          System.gc();
          return document.get() == null;
        });
  }

  private static List<String> words(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> words = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      words.add(item.getText().replace("&", "").split("\t")[0]);
      if (item.getMenu() != null) {
        words.addAll(words(item.getMenu()));
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
    return words;
  }

  @Test
  void aListWhoseTextIsTooLongIsNotRepaintedWithoutEnd() {
    Shell shell = new Shell(window());
    Combo list = new Combo(shell, SWT.READ_ONLY);
    list.setItems("A name that is far too long for the room that it is given");
    list.select(0);
    list.setBounds(10, 10, 120, 34);
    int[] paints = {0};
    list.addListener(SWT.Paint, event -> paints[0]++);
    shell.open();
    await("the list", () -> paints[0] > 0);
    boolean[] over = {false};
    display.timerExec(1500, () -> over[0] = true);
    await("a quiet moment", () -> over[0]);
    shell.dispose();
    assertTrue(paints[0] < 8, paints[0] + " paints");
  }
}
