package org.rivalry.workbench.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.jface.text.BadLocationException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.toml.Change;
import org.rivalry.extensions.Installed;

class UndoTest {
  @Property(seed = "3", tries = 100)
  void undoVisitsEveryEarlierTextAndRedoEveryLaterOne(@ForAll long seed)
      throws BadLocationException {
    Random random = new Random(seed);
    ExperimentDocument document =
        new ExperimentDocument(Installed.builtIn("1"), () -> Path.of("x"), () -> {});
    document.load(new ExperimentFile("format = 1\n", TextEncoding.UTF_8));
    List<String> visited = new ArrayList<>(List.of(document.document().get()));
    for (int step = 1; step <= 8; step++) {
      switch (random.nextInt(3)) {
        case 0 -> document.apply(Change.parameter("a", step));
        case 1 -> {
          document.beginGesture();
          for (int i = 0; i < 5; i++) {
            document.setParameters(Map.of("m", step + i / 10.0));
          }
          document.endGesture();
        }
        default -> {
          for (char key : "#note".toCharArray()) {
            document.document().replace(document.document().getLength(), 0, String.valueOf(key));
          }
          document.closeStep();
        }
      }
      visited.add(document.document().get());
    }
    for (int i = visited.size() - 2; i >= 0; i--) {
      document.undo();
      assertEquals(visited.get(i), document.document().get());
    }
    assertFalse(document.canUndo());
    for (String later : visited.subList(1, visited.size())) {
      document.redo();
      assertEquals(later, document.document().get());
    }
    document.undo();
    document.apply(Change.parameter("g_m", 2));
    assertFalse(document.canRedo());
    document.close();
  }
}
