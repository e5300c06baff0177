package org.rivalry.workbench.editor.form;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rivalry.common.BadInputException;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Labels;

/** A text box whose typing reaches the document on Enter or on leaving it. Esc takes it back. */
final class Field {
  private final Text text;
  private final Runnable typed;
  private Consumer<String> onCommit = any -> {};
  private Consumer<String> errorDisplay = any -> {};
  private String shown = "";
  private boolean faulty;

  Field(Composite parent, int style, String name, Runnable typed) {
    this.typed = typed;
    text = new Text(parent, SWT.BORDER | style);
    Labels.name(text, name);
    text.addListener(SWT.Modify, event -> typed.run());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            discard();
          }
        });
  }

  /** What to do with typed text. If that throws {@link BadInputException}, the note says why. */
  void onCommit(Note note, Consumer<String> action) {
    errorDisplay = note::showTypingFault;
    onCommit = action;
  }

  Text control() {
    return text;
  }

  /** Shows the document's value. Typing is left alone unless that value has changed. */
  void show(String value) {
    if (!value.equals(shown)) {
      shown = value;
      discard();
    }
  }

  boolean hasPendingInput() {
    return !text.isDisposed() && !text.getText().equals(shown);
  }

  void commit() {
    if (text.isDisposed()) {
      return;
    }
    try {
      if (hasPendingInput()) {
        onCommit.accept(text.getText());
      }
      discard();
    } catch (BadInputException e) {
      faulty = true;
      errorDisplay.accept(Failures.advice(e));
    }
  }

  void discard() {
    if (hasPendingInput()) {
      text.setText(shown);
      text.setSelection(text.isFocusControl() ? shown.length() : 0);
      typed.run();
    }
    if (faulty && !text.isDisposed()) {
      faulty = false;
      errorDisplay.accept("");
    }
  }
}
