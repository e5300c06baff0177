package org.rivalry.workbench.projects;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_COPY;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.rivalry.views.ExperimentView;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.editor.ProblemsView;

class ProjectsTest extends WindowTestBase {
  private static final String TEXT = "format = 1\n";

  @Test
  void aNewProjectIsAPlainFolderWithItsExperimentOpen() throws Exception {
    inNextDialog(dialog -> create(dialog, "Größe & Co"));
    command("newProject");
    Path project = place.resolve("Größe & Co");
    assertEquals(
        Set.of(".project", "experiments", "data", "results"), Set.of(project.toFile().list()));
    assertEquals(
        3.4,
        ((ExperimentEditor) page.getActiveEditor()).checkedRequest().experiment().setup().get("a"));
    assertFalse(
        Files.readString(project.resolve("experiments/Größe & Co.rivalry")).contains("sweep"));
  }

  @Test
  void everyExampleOpensWithoutAProblem() throws Exception {
    assertEquals(9, Example.all().size());
    for (Example example : Example.all()) {
      inNextDialog(
          dialog -> {
            Widgets.click(dialog, "Example: " + example.title());
            create(dialog, "my " + example.id());
          });
      command("newProject");
      Path experiments = ((ExperimentEditor) page.getActiveEditor()).path().getParent();
      assertTrue(experiments.endsWith("my " + example.id() + "/experiments"), example.id());
      try (Stream<Path> files = Files.list(experiments)) {
        for (Path file : files.toList()) {
          Opening.open(page, file);
          ExperimentEditor editor = (ExperimentEditor) page.getActiveEditor();
          assertEquals(List.of(), editor.document().reading().problems(), file.toString());
        }
      }
    }
  }

  @Test
  void aNameThatIsTakenOrLeadsElsewhereIsRefused() throws Exception {
    open(TEXT);
    inNextDialog(
        dialog -> {
          for (String name : List.of("study", "../up", " ", "..")) {
            fill(dialog, name);
            assertFalse(Widgets.button(dialog, "Create").isEnabled(), name);
          }
          Widgets.click(dialog, "Cancel");
        });
    command("newProject");
  }

  @Test
  void anEditorFollowsItsFileThroughRenamesAndMoves() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Inhibition", "4");
    named("rename", file(), "other");
    named("rename", place.resolve("study"), "renamed");
    Path away = Files.createDirectory(place.resolve("away")).resolve("renamed");
    Move.project(page, (IProject) Projects.find(place.resolve("renamed")).orElseThrow(), away);
    Path moved = away.toRealPath().resolve("experiments/other.rivalry");
    await("the editor to follow", () -> editor.path().equals(moved));

    page.saveEditor(editor, false);
    assertTrue(Files.readString(moved).contains("a = 4"));
    assertEquals(List.of("away"), List.of(place.toFile().list()));
  }

  @Test
  void duplicateRemoveAndDelete() throws Exception {
    open(TEXT);
    named("duplicate", place.resolve("study"), "twin");
    assertEquals(TEXT, Files.readString(place.resolve("twin/experiments/test.rivalry")));

    select(place.resolve("twin"));
    expectMessage("cannot be undone", "Delete from Disk");
    command("delete");
    assertFalse(Files.exists(place.resolve("twin")));
    select(place.resolve("study"));
    expectMessage("leaves its files", "Remove from List");
    command("delete");
    assertEquals(TEXT, Files.readString(file()));
    assertEquals(Optional.empty(), Projects.find(file()));
  }

  @Test
  void anExportedProjectImportsAgain() throws Exception {
    open(TEXT);
    ExportProject.to(Projects.find(file()).orElseThrow().getProject(), place.resolve("study.zip"));
    inNextDialog(dialog -> create(dialog, "received"));
    ImportProject.from(page, place.resolve("study.zip"));
    Path opened = ((ExperimentEditor) page.getActiveEditor()).path();
    assertEquals(place.toRealPath().resolve("received/experiments/test.rivalry"), opened);
    assertEquals(TEXT, Files.readString(opened));
  }

  @Test
  void aFileMadeOutsideShowsUp() throws Exception {
    open(TEXT);
    IProject project = Projects.find(file()).orElseThrow().getProject();
    Files.writeString(file().resolveSibling("new.rivalry"), TEXT);
    await("the new file", () -> project.getFile("experiments/new.rivalry").exists());
  }

  @Test
  void aProjectOutlivesItsHiddenFileAndADriveThatDrops() throws Exception {
    ExperimentEditor editor = open(TEXT);
    IProject project = Projects.find(file()).orElseThrow().getProject();
    Path folder = Projects.pathOf(project);
    Files.delete(folder.resolve(".project"));
    await("the hidden file", () -> Files.exists(folder.resolve(".project")));
    assertTrue(project.isOpen());

    Files.move(folder, place.resolve("moved"));
    await("the project to be marked", () -> listed().contains("study (not found)"));
    await("the editor to say so", editor::isDirty);
    expectMessage("Connect its drive", "OK");
    command(FILE_SAVE);
    ResourcesPlugin.getWorkspace().save(false, null);
    assertFalse(Files.exists(folder));

    Files.move(place.resolve("moved"), folder);
    await(
        "the project to be back",
        () -> listed().contains("study") && !listed().contains("study (not found)"));
    await("the editor to find its file", () -> !editor.isDirty());
    assertTrue(project.getFile("experiments/test.rivalry").exists());
  }

  @Test
  void aMissingProjectCanBeTakenOffTheList() throws Exception {
    open(TEXT);
    page.closeAllEditors(false);
    MissingProject missing = new MissingProject(place.toRealPath().resolve("study"));
    Files.move(missing.folder(), place.resolve("moved"));
    await("the project to be marked", () -> listed().contains("study (not found)"));
    explorer().selectReveal(new StructuredSelection(missing));
    expectMessage("cannot be found", "Remove from List");
    command("delete");
    assertFalse(listed().contains("study (not found)"));
  }

  @Test
  void deletingNamesUnsavedEditsAndLeavesTheViewsInOrder() throws Exception {
    open(TEXT);
    ExperimentView<?> results = (ExperimentView<?>) page.showView("org.rivalry.views.results");
    Widgets.enter(window(), "Inhibition", "4");
    await("the table", results::isUpToDate);
    select(file());
    expectMessage("unsaved changes in test.rivalry", "Delete from Disk");
    command("delete");
    awaitWords("Open an experiment");
    window().update();
    assertFalse(Files.exists(file()));
  }

  @Test
  void saveUndoAndCopyWorkWhereverTheFocusIs() throws Exception {
    ExperimentEditor editor = open(TEXT);
    for (String view :
        List.of(ProjectExplorer.ID, "org.rivalry.views.trial", "org.rivalry.views.results")) {
      Widgets.enter(window(), "Inhibition", "4");
      page.showView(view);
      command(FILE_SAVE);
      assertTrue(Files.readString(file()).contains("a = 4"), view);
      command(EDIT_UNDO);
      assertEquals(TEXT, editor.document().document().get(), view);
      command(FILE_SAVE);
      assertEquals(view, page.getActivePart().getSite().getId());
    }
    select(file());
    for (String view : List.of(ProjectExplorer.ID, ProblemsView.ID, ProjectExplorer.ID)) {
      page.showView(view);
      settle();
    }
    page.hideView(page.findView(ProblemsView.ID));
    command(EDIT_COPY);
    Clipboard clipboard = new Clipboard(display);
    assertEquals(file().toRealPath().toString(), clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
  }

  @Test
  void undoReachesOnlyTheExperimentInFront() throws Exception {
    ExperimentEditor first = open(TEXT);
    Widgets.enter(window(), "Inhibition", "4");
    Opening.open(page, Files.writeString(file().resolveSibling("second.rivalry"), TEXT));
    settle();
    Widgets.enter(window(), "Inhibition", "5");
    page.showView(ProjectExplorer.ID);
    command(EDIT_UNDO);
    assertFalse(page.getActiveEditor().isDirty());
    assertTrue(first.isDirty());
    page.activate(first);
    command(EDIT_UNDO);
    assertFalse(first.isDirty());
  }

  private ProjectExplorer explorer() {
    return (ProjectExplorer) page.findView(ProjectExplorer.ID);
  }

  private List<String> listed() {
    return Stream.of(explorer().getCommonViewer().getTree().getItems())
        .map(TreeItem::getText)
        .toList();
  }

  @Test
  void aLoneFileOpensWithoutTouchingItsFolder() throws Exception {
    Opening.open(page, Files.writeString(place.resolve("lone.rivalry"), TEXT));
    assertInstanceOf(ExperimentEditor.class, page.getActiveEditor());
    assertEquals(List.of("lone.rivalry"), List.of(place.toFile().list()));
  }

  private void named(String command, Path path, String name) throws Exception {
    select(path);
    inNextDialog(
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText(name);
          Widgets.click(dialog, "OK");
        });
    command(command);
  }

  private void select(Path path) throws Exception {
    IResource resource = Projects.find(path).orElseThrow();
    ProjectExplorer.reveal(page, resource);
    await("the selection", () -> ProjectExplorer.selection(page).equals(List.of(resource)));
  }

  private void create(Shell dialog, String name) {
    fill(dialog, name);
    Widgets.click(dialog, "Create");
  }

  private void fill(Shell dialog, String name) {
    List<Text> fields = Widgets.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
    fields.get(0).setText(name);
    fields.get(1).setText(place.toString());
  }
}
