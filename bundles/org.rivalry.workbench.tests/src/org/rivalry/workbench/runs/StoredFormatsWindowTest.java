package org.rivalry.workbench.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;

/** What was stored in format 1 must open in every version. Mend the code, never the files. */
class StoredFormatsWindowTest extends WindowTestBase {
  private static final Path STORED = Path.of("../../releng/format-1/study");

  @Test
  void everyPageShowsEveryKeyAndChangesNothing() throws Exception {
    Path study = openACopy();
    assertEquals("baseline.rivalry", page.getActiveEditor().getTitle());

    Opening.open(page, study.resolve("experiments/every-key.rivalry"));
    settle();
    ExperimentEditor editor = (ExperimentEditor) page.getActiveEditor();
    assertEquals("3.5", Widgets.named(window(), Text.class, "Inhibition").getText());
    for (String title : List.of("Simulation", "Sweep", "Data", "Fit", "Plan", "Source")) {
      editor.showPage(title);
      settle();
      if (title.equals("Data")) {
        await("the data", () -> Widgets.text(window()).contains("2 participants"));
      }
    }
    assertFalse(editor.isDirty());
    assertEquals(
        "Every key: <b> & =1+1, Müller, 日本語", editor.checkedRequest().experiment().title());
  }

  @Test
  void theResultsShowTheirFigureAndTable() throws Exception {
    Opening.open(page, openACopy().resolve("results/rates"));
    settle();
    Composite shown = page.getActiveEditor().getSite().getService(Composite.class);
    assertShows(shown, "The paper's baseline");
    await("the figure's caption", () -> Widgets.text(shown).contains("last equally long"));

    Tree contents = Widgets.all(shown, Tree.class).get(0);
    Event choice = new Event();
    choice.item = contents.getItem(2);
    contents.notifyListeners(SWT.Selection, choice);
    await(
        "the sweep's rows",
        () ->
            Widgets.all(shown, ResultTable.class).stream()
                .anyMatch(each -> each.table().rows().size() == 3));
  }

  /** A copy, since the window adds its hidden file to a project. */
  private Path openACopy() throws Exception {
    Path study = place.resolve("study");
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, study.resolve(STORED.relativize(file)));
      }
    }
    Opening.open(page, study);
    settle();
    return study;
  }
}
