package org.rivalry.workbench.document;

import org.eclipse.swt.widgets.Control;

/**
 * One tab of the experiment editor. To add one, list it in {@code ExperimentEditor.createPages}.
 */
public interface EditorPage {
  Control control();

  /** Shows the document as it is now. Called after each change while the page is in front. */
  void refresh();

  /** Whether it shows a result beside its settings, and so needs the room of the live charts. */
  default boolean hasResult() {
    return false;
  }

  default void setFocus() {
    control().setFocus();
  }

  /** Whether a field holds typing that has not reached the document. */
  default boolean hasPendingInput() {
    return false;
  }

  /** Puts such typing into the document; a field that cannot be read says why and keeps it. */
  default void commitInput() {}

  default void discardInput() {}
}
