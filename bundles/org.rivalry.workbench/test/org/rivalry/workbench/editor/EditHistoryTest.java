package org.rivalry.workbench.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class EditHistoryTest {
  @Property(seed = "3", tries = 200)
  void undoVisitsEveryEarlierTextAndRedoEveryLaterOne(
      @ForAll @Size(min = 1, max = 12)
          List<@Chars({'a', 'b', '\r', '\n'}) @StringLength(max = 8) String> texts) {
    List<String> visited = new ArrayList<>(List.of(""));
    EditHistory history = new EditHistory("");
    for (String text : texts) {
      history.closeStep(text);
      if (!text.equals(visited.get(visited.size() - 1))) {
        visited.add(text);
      }
    }
    String text = visited.get(visited.size() - 1);
    for (int i = visited.size() - 2; i >= 0; i--) {
      text = history.undo(text).orElseThrow().applyTo(text);
      assertEquals(visited.get(i), text);
    }
    assertFalse(history.canUndo(text));
    for (String later : visited.subList(1, visited.size())) {
      text = history.redo(text).orElseThrow().applyTo(text);
      assertEquals(later, text);
    }
    assertFalse(history.canRedo(text));
  }

  @Test
  void anEditAfterUndoEndsRedo() {
    EditHistory history = new EditHistory("a");
    history.undo("ab");
    assertTrue(history.canRedo("a"));
    assertEquals(Optional.empty(), history.redo("ac"));
  }
}
