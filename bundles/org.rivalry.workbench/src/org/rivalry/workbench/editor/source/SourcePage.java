package org.rivalry.workbench.editor.source;

import java.util.List;
import java.util.ListResourceBundle;
import java.util.ResourceBundle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.workbench.document.EditorPage;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Palette;
import org.rivalry.workbench.ui.TextMenu;

/** The file's text, in colour, with its problems underlined. */
public final class SourcePage implements EditorPage {
  private final ExperimentDocument document;
  private final SourceViewer viewer;
  private final StyledText text;
  private final SourcePainter painter;

  public SourcePage(Composite parent, ExperimentDocument document) {
    this.document = document;
    Palette palette = Palette.of(parent);
    LineNumberRulerColumn lineNumbers = new LineNumberRulerColumn();
    lineNumbers.setForeground(palette.muted());
    lineNumbers.setBackground(palette.ground());
    CompositeRuler ruler = new CompositeRuler();
    ruler.addDecorator(0, lineNumbers);
    viewer = new SourceViewer(parent, ruler, SWT.V_SCROLL | SWT.H_SCROLL);
    viewer.setDocument(document.document());
    text = viewer.getTextWidget();
    text.setFont(JFaceResources.getTextFont());
    text.setFont(Fonts.derived(text, SWT.NORMAL, -1));
    ruler.setFont(text.getFont());
    text.setLeftMargin(8);
    TextMenu.addTo(text);

    text.setAlwaysShowScrollBars(false);
    painter = new SourcePainter(viewer);
  }

  @Override
  public Control control() {
    return viewer.getControl();
  }

  @Override
  public void refresh() {
    painter.show(viewer.isEditable() ? document.reading().problems() : List.of());
  }

  public void setEditable(boolean editable) {
    viewer.setEditable(editable);
  }

  public void select(int offset, int length) {
    int start = Math.min(offset, text.getCharCount());
    viewer.setSelectedRange(start, Math.min(length, text.getCharCount() - start));
    viewer.revealRange(start, 0);
    text.setFocus();
  }

  /** Puts the caret at the end of an edit that was just made. */
  public void showEdit(TextEdit edit) {
    int end = edit.offset() + edit.replacement().length();
    viewer.setSelectedRange(end, 0);
    viewer.revealRange(end, 0);
  }

  public void find() {
    ResourceBundle noLabels =
        new ListResourceBundle() {
          @Override
          @NonNullByDefault({})
          protected Object[][] getContents() {
            return new Object[0][];
          }
        };
    new FindReplaceAction(noLabels, null, text.getShell(), viewer.getFindReplaceTarget()).run();
  }
}
