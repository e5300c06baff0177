package org.rivalry.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.report.ResultSaver;
import org.rivalry.workbench.ui.Background;

/** Drives the real window from its own thread. An error in the platform's log fails the test. */
public abstract class WindowTestBase {
  private static final long PATIENCE_MS = 90_000;
  private static int logLinesSeen;

  protected final Display display = Display.getCurrent();
  protected final IWorkbenchPage page =
      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();

  @TempDir protected Path place;

  private final List<Throwable> faults = new ArrayList<>();
  private final Deque<Consumer<Shell>> answers = new ArrayDeque<>();
  private final Runnable watch = this::answerDialog;

  @BeforeEach
  void watchForDialogs() {
    answerDialog();
  }

  /** The workbench logs what its event loop throws and carries on, so a test would not notice. */
  @AfterEach
  void closeAllAndReadTheLog() throws Exception {
    List<Throwable> inDialogs = List.copyOf(faults);
    faults.clear();
    page.closeAllEditors(false);
    Background.await(ResultSaver.class);
    for (IProject project : Projects.all()) {
      if (Projects.pathOf(project).startsWith(place.toRealPath())) {
        Projects.remove(project);
      }
    }
    settle();
    display.timerExec(-1, watch);
    Path log = Platform.getLogFileLocation().toPath();
    List<String> lines = Files.exists(log) ? Files.readAllLines(log) : List.of();
    List<String> fresh = lines.subList(Math.min(logLinesSeen, lines.size()), lines.size());
    logLinesSeen = lines.size();
    assertTrue(
        fresh.stream()
            .noneMatch(
                line -> line.matches("!ENTRY \\S+ 4 .*") || line.contains("Conflicting handlers")),
        () -> "The log has errors:\n" + String.join("\n", fresh));
    assertEquals(List.of(), inDialogs);
    assertEquals(List.of(), faults);
    assertEquals(0, answers.size(), "dialogs that never opened");
  }

  /** Says what to do in the next dialog. One that nobody expects fails the test. */
  protected void inNextDialog(Consumer<Shell> answer) {
    answers.add(answer);
  }

  /** Expects a message that holds some words, and presses a button in it. */
  protected void expectMessage(String words, String button) {
    inNextDialog(
        dialog -> {
          assertShows(dialog, words);
          Widgets.click(dialog, button);
        });
  }

  protected static void assertShows(Control root, String words) {
    assertTrue(
        Widgets.text(root).contains(words), () -> "No '" + words + "' in:\n" + Widgets.text(root));
  }

  protected void awaitWords(String words) {
    await(words, () -> Widgets.text(window()).contains(words));
  }

  /** Opens a collapsed line of a result, once it is there. */
  protected void unfold(String heading) {
    awaitWords("▸ <a>" + heading + "</a>");
    Widgets.follow(window(), heading);
  }

  /** Turns to a page of the editor, and waits for the layout that goes with it. */
  protected void turnTo(String title) {
    Widgets.turnTo(window(), title);
    settle();
  }

  /** Does what a menu item or key does. An id without a dot is one of the product's own. */
  protected void command(String id) throws Exception {
    settle();
    page.getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand(id.contains(".") ? id : "org.rivalry.workbench." + id, null);
    settle();
  }

  /** Opens a new project that holds one experiment. */
  protected ExperimentEditor open(byte[] content) throws Exception {
    Files.createDirectories(file().getParent());
    Files.write(file(), content);
    return reopen();
  }

  protected ExperimentEditor open(String text) throws Exception {
    return open(text.getBytes(StandardCharsets.UTF_8));
  }

  protected ExperimentEditor reopen() throws Exception {
    page.closeAllEditors(false);
    Opening.open(page, file());
    settle();
    page.activate(page.getActiveEditor());
    return (ExperimentEditor) page.getActiveEditor();
  }

  protected Path file() {
    return place.resolve("study/experiments/test.rivalry");
  }

  protected Shell window() {
    return page.getWorkbenchWindow().getShell();
  }

  protected void settle() {
    boolean[] reached = {false};
    display.asyncExec(() -> reached[0] = true);
    await("the event queue", () -> reached[0]);
  }

  protected void await(String what, BooleanSupplier condition) {
    long deadline = System.currentTimeMillis() + PATIENCE_MS;
    while (!condition.getAsBoolean()) {
      assertEquals(List.of(), faults);
      assertTrue(
          System.currentTimeMillis() < deadline,
          () -> "Waited in vain for " + what + " in:\n" + Widgets.text(window()));
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }

  private void answerDialog() {
    display.timerExec(50, watch);
    for (Shell shell : display.getShells()) {
      if (!shell.isDisposed()
          && shell.isVisible()
          && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog
          && !(shell.getData() instanceof ProgressMonitorDialog)
          && shell.getData("answered") == null) {
        shell.setData("answered", true);
        try {
          assertFalse(answers.isEmpty(), () -> "An unexpected dialog: " + Widgets.text(shell));
          answers.remove().accept(shell);
        } catch (AssertionError | RuntimeException e) {
          faults.add(
              new AssertionError(
                  "In " + shell.getText() + ": " + e.getMessage() + "\n" + Widgets.text(shell), e));
          shell.close();
        }
      }
    }
  }
}
