package org.rivalry.workbench.projects;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IDocumentProviderExtension3;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.TextMenu;

/** The platform's text editor without its menus for programmers: for notes and other plain text. */
public class NotesEditor extends TextEditor {
  static final String ID = "org.rivalry.workbench.notes";

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getVerticalRuler().getControl().setMenu(null);
    TextMenu.addTo(getSourceViewer().getTextWidget());
    setWordWrap(getEditorInput().getName().matches("(?i).*\\.md"));
  }

  @Override
  protected boolean isOverviewRulerVisible() {
    return false;
  }

  /** The platform writes in place, so a full disk or a kill would cut the file short. */
  @Override
  @NonNullByDefault({})
  protected void performSave(boolean overwrite, IProgressMonitor monitor) {
    if (!Failures.attempt(getSite().getShell(), this::saveWhole) && monitor != null) {
      // Keeps the editor open if it was about to close.
      monitor.setCanceled(true);
    }
  }

  private void saveWhole() throws IOException, CoreException {
    IEditorInput input = getEditorInput();
    IDocumentProvider provider = getDocumentProvider();
    Path file = Opening.pathOf(input).orElseThrow();
    TextEncoding encoding =
        Files.exists(file) ? TextEncoding.of(Files.readAllBytes(file)) : TextEncoding.UTF_8;
    if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
      throw new BadInputException(
          file.toString(),
          "This editor knows only UTF-8, and would damage this file, which is in "
              + encoding.charset()
              + ".",
          "Edit it in another program.");
    }
    if (provider instanceof IDocumentProviderExtension3 watched
        && !watched.isSynchronized(input)
        && Dialogs.warn(
                getSite().getShell(),
                "File Changed",
                "Another program has changed " + file.getFileName() + " since you opened it.",
                "Cancel",
                "&Replace It")
            != 1) {
      throw new CancellationException("Cancelled.");
    }
    // The platform leaves a byte-order mark in the text of some files, and encoding adds it again.
    byte[] bytes = encoding.encode(provider.getDocument(input).get().replace("\uFEFF", ""));
    Waiting.until(
        "Saving " + file.getFileName(), () -> AtomicFile.write(file, out -> out.write(bytes)));
    // Reading it again tells the platform that the text and the file agree.
    provider.resetDocument(input);
  }
}
