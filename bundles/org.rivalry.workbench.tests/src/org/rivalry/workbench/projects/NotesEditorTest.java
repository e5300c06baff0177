package org.rivalry.workbench.projects;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class NotesEditorTest extends WindowTestBase {
  private static final byte[] NOTES = "\uFEFFMüller\r\n".getBytes(StandardCharsets.UTF_8);

  @Test
  void aSaveReplacesTheFileInOneStepAndKeepsItsForm() throws Exception {
    saveTwice("study/notes.md");
  }

  @Test
  void soDoesOneOutsideAnyProject() throws Exception {
    saveTwice("notes.md");
  }

  private void saveTwice(String name) throws Exception {
    Path notes = place.resolve(name);
    IEditorPart editor = typeInto(notes, NOTES);
    // A second name for the old bytes shows whether they were written over in place.
    Path old = Files.createLink(place.resolve("old"), notes);

    page.saveEditor(editor, false);

    assertEquals("\uFEFFMüller\r\n日本", Files.readString(notes));
    assertArrayEquals(NOTES, Files.readAllBytes(old));
    assertFalse(editor.isDirty());
    Widgets.all(editor.getSite().getService(Composite.class), StyledText.class).get(0).append("語");
    page.saveEditor(editor, false);
    assertEquals("\uFEFFMüller\r\n日本語", Files.readString(notes));
  }

  @Test
  void aFileInAnOldEncodingIsNotDamaged() throws Exception {
    byte[] latin = "Müller,1\n".getBytes(StandardCharsets.ISO_8859_1);
    Path data = place.resolve("study/data.csv");
    IEditorPart editor = typeInto(data, latin);
    expectMessage("windows-1252", "OK");
    page.saveEditor(editor, false);
    assertArrayEquals(latin, Files.readAllBytes(data));
    assertTrue(editor.isDirty());
  }

  @Test
  void anotherProgramsChangeIsNotReplacedUnasked() throws Exception {
    Path notes = place.resolve("study/notes.md");
    IEditorPart editor = typeInto(notes, NOTES);
    Files.writeString(notes, "theirs");
    Files.setLastModifiedTime(notes, FileTime.fromMillis(1_000_000));
    expectMessage("Another program", "Cancel");
    page.saveEditor(editor, false);
    assertEquals("theirs", Files.readString(notes));
    assertTrue(editor.isDirty());
  }

  private IEditorPart typeInto(Path file, byte[] content) throws Exception {
    open("format = 1\n");
    Opening.open(page, Files.write(file, content));
    settle();
    IEditorPart editor = page.getActiveEditor();
    Widgets.all(editor.getSite().getService(Composite.class), StyledText.class).get(0).append("日本");
    return editor;
  }
}
