package org.rivalry.workbench.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.projects.Projects;

/** The steps with which every journey from a lab's files begins. */
abstract class JourneyTestBase extends WindowTestBase {
  private final ImportSteps steps = new ImportSteps(this::await);

  /** Makes an empty project, drops files on it, and accepts how the wizard reads them. */
  void startWith(Path files) throws Exception {
    inNextDialog(
        dialog -> {
          List<Text> fields =
              Widgets.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
          fields.get(0).setText("study");
          fields.get(1).setText(place.toString());
          Widgets.click(dialog, "Create");
        });
    command("newProject");
    inNextDialog(
        dialog -> {
          await("the files to be read", () -> Widgets.button(dialog, "Next >").isEnabled());
          if (!Widgets.button(dialog, "Finish").isEnabled()) {
            steps.knowNothing(dialog);
          }
          Widgets.click(dialog, "Finish");
        });
    DataDrop.dropped(page, Projects.find(place.resolve("study")).orElseThrow(), List.of(files));
    settle();
  }

  Path labFile(String name, CharSequence content) throws IOException {
    return Files.writeString(Files.createDirectories(place.resolve("lab")).resolve(name), content);
  }

  @Override
  protected Path file() {
    return place.resolve("study/experiments/study.rivalry");
  }

  /** The sentence that heads the result. */
  String answer() {
    return Widgets.named(window(), StyledText.class, "Answer").getText();
  }

  /** The first table of the result that has a column with this heading. */
  ResultTable tableWith(String heading) {
    return Widgets.all(window(), ResultTable.class).stream()
        .filter(
            each ->
                each.table().columns().stream().anyMatch(column -> column.label().equals(heading)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No table has the column " + heading));
  }

  /** Presses Fit once the page has read the data, and waits for the result. */
  void fit() {
    Widgets.click(window(), "Fit");
    awaitWords("Kept in");
  }
}
