package org.rivalry.workbench.recovery;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.Projects;

/** A kill is played by putting back the safety copies that were on the disk at that moment. */
class UnsavedTextTest extends WindowTestBase {
  private static final String SAVED = "format = 1\n[parameters]\na = 3.4 # mine\n";
  private static final String EDITED = SAVED.replace("3.4", "4");

  /** The copy of an editor that the last test closed is deleted on another thread. */
  @BeforeEach
  void awaitTheDeletionOfEarlierCopies() {
    await("the copies of closed editors to go", () -> copies().isEmpty());
  }

  @Test
  void theCopyOfASavedTextGoesAtOnce() throws Exception {
    assertDeletesTheCopy(editor -> page.saveEditor(editor, false));
  }

  @Test
  void theCopyOfATextThatIsGivenUpGoesAtOnce() throws Exception {
    assertDeletesTheCopy(editor -> page.closeEditor(editor, false));
  }

  private void assertDeletesTheCopy(Consumer<ExperimentEditor> action) throws Exception {
    ExperimentEditor editor = open(SAVED);
    Widgets.enter(window(), "Inhibition", "4");
    await("the safety copy", () -> copies().size() == 1);
    try (WatchService deletions = FileSystems.getDefault().newWatchService()) {
      SafetyCopies.folder().register(deletions, StandardWatchEventKinds.ENTRY_DELETE);
      action.accept(editor);
      // This holds the UI thread, so that no tick can come.
      assertNotNull(deletions.poll(1, TimeUnit.MINUTES));
    }
    assertEquals(List.of(), copies());
  }

  @Test
  void unsavedTextComesBackUnsavedAndCanBeUndone() throws Exception {
    editAndKill();
    expectMessage("test.rivalry", "Ask Next Time");
    Recovery.offer(page);
    assertNull(page.getActiveEditor());

    expectMessage("test.rivalry", "Restore");
    Recovery.offer(page);
    ExperimentEditor editor = (ExperimentEditor) page.getActiveEditor();
    assertEquals(EDITED, editor.document().document().get());
    assertEquals(SAVED, Files.readString(file()));
    await("a new safety copy", () -> copies().size() == 1);
    command(EDIT_UNDO);
    assertEquals(SAVED, editor.document().document().get());
    await("the copy to go", () -> copies().isEmpty());
  }

  @Test
  void aFileThatHasChangedSinceIsLeftAlone() throws Exception {
    editAndKill();
    Files.writeString(file(), SAVED + "# theirs\n");
    expectMessage("test.rivalry", "Restore");
    expectMessage("has changed since", "OK");
    Recovery.offer(page);
    assertEquals(SAVED + "# theirs\n", Files.readString(file()));
    assertEquals(EDITED, Files.readString(file().resolveSibling("test-recovered.rivalry")));
    assertEquals(List.of(), copies());
  }

  @Test
  void discardedTextIsNotOfferedAgain() throws Exception {
    editAndKill();
    expectMessage("test.rivalry", "Discard");
    Recovery.offer(page);
    assertEquals(List.of(), copies());
    assertEquals(SAVED, Files.readString(file()));
  }

  @Test
  void editsMadeWhileTheDriveIsAwayAreKept() throws Exception {
    open(SAVED);
    IProject project = Projects.find(file()).orElseThrow().getProject();
    Files.move(place.resolve("study"), place.resolve("away"));
    await("the project to be set aside", () -> !project.exists());
    Widgets.enter(window(), "Inhibition", "4");
    kill(EDITED);
    Files.move(place.resolve("away"), place.resolve("study"));
    await("the project to be back", project::isOpen);
    expectMessage("test.rivalry", "Restore");
    Recovery.offer(page);
    await(
        "the edit", () -> Widgets.named(window(), Text.class, "Inhibition").getText().equals("4"));
  }

  @Test
  void notesAreKeptToo() throws Exception {
    open(SAVED);
    Opening.open(page, Files.writeString(file().resolveSibling("notes.md"), "old"));
    SafetyCopies.textOf(page.getActiveEditor()).orElseThrow().set("Größe");
    kill("Größe");
    expectMessage("notes.md", "Restore");
    Recovery.offer(page);
    command(FILE_SAVE);
    assertEquals("Größe", Files.readString(file().resolveSibling("notes.md")));
    await("the copy to go", () -> copies().isEmpty());
  }

  private void editAndKill() throws Exception {
    open(SAVED);
    Widgets.enter(window(), "Inhibition", "4");
    kill(EDITED);
  }

  private void kill(String text) throws Exception {
    await(
        "the safety copy",
        () ->
            copies().size() == 1
                && UnsavedText.read(copies().get(0))
                    .filter(found -> found.text().equals(text))
                    .isPresent());
    Path copy = copies().get(0);
    byte[] content = Files.readAllBytes(copy);
    page.closeAllEditors(false);
    await("the copy of a text that was given up to go", () -> copies().isEmpty());
    Files.write(copy, content);
  }

  private static List<Path> copies() {
    return Stream.ofNullable(SafetyCopies.folder().toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .filter(each -> each.toString().endsWith(SafetyCopies.ENDING))
        .toList();
  }
}
