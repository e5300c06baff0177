package org.rivalry.workbench.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.experiment.toml.TextEdit;

/**
 * The steps that undo takes back. It keeps what differs, so a long drag costs no more than a click.
 */
final class EditHistory {
  private static final int MOST_STEPS = 1000;

  private record Step(TextEdit forward, TextEdit backward) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private String closed;

  EditHistory(String text) {
    closed = text;
  }

  /** Makes one step of all that has changed since the last one. */
  void closeStep(String text) {
    if (!text.equals(closed)) {
      done.push(new Step(TextEdit.between(closed, text), TextEdit.between(text, closed)));
      if (done.size() > MOST_STEPS) {
        done.removeLast();
      }
      undone.clear();
      closed = text;
    }
  }

  boolean canUndo(String text) {
    return !done.isEmpty() || !text.equals(closed);
  }

  boolean canRedo(String text) {
    return !undone.isEmpty() && text.equals(closed);
  }

  /** The edit that takes the last step back, which the caller must make. */
  Optional<TextEdit> undo(String text) {
    closeStep(text);
    return move(done, undone, Step::backward);
  }

  /** The edit that makes the last undone step again, which the caller must make. */
  Optional<TextEdit> redo(String text) {
    closeStep(text);
    return move(undone, done, Step::forward);
  }

  private Optional<TextEdit> move(
      Deque<Step> from, Deque<Step> to, Function<Step, TextEdit> direction) {
    if (from.isEmpty()) {
      return Optional.empty();
    }
    to.push(from.pop());
    TextEdit edit = direction.apply(to.getFirst());
    closed = edit.applyTo(closed);
    return Optional.of(edit);
  }
}
