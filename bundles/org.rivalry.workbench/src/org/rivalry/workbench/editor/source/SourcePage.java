package org.rivalry.workbench.editor.source;

import java.util.Comparator;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Optional;
import java.util.ResourceBundle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.rivalry.common.toml.Problem;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.workbench.document.EditorPage;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;
import org.rivalry.workbench.ui.TextMenu;

/** The file's text, in colour, with its problems underlined. */
public final class SourcePage implements EditorPage {
  private final ExperimentDocument document;
  private final SourceViewer viewer;
  private final StyledText text;
  private final Palette palette;
  private List<Problem> problems = List.of();

  public SourcePage(Composite parent, ExperimentDocument document) {
    this.document = document;
    palette = Palette.of(parent);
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
    text.addLineBackgroundListener(
        line ->
            problemOn(text.getLineAtOffset(line.lineOffset))
                .ifPresent(problem -> line.lineBackground = palette.tint(colour(problem))));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setToolTipText(
                Labels.literal(
                    problemOn(text.getLineIndex(event.y)).map(Problem::message).orElse(""))));
  }

  @Override
  public Control control() {
    return viewer.getControl();
  }

  @Override
  public void refresh() {
    problems = viewer.isEditable() ? document.reading().problems() : List.of();
    int length = text.getCharCount();
    if (length > 0) {
      TextPresentation presentation = new TextPresentation();
      presentation.setDefaultStyleRange(new StyleRange(0, length, null, null));
      TomlColours.paint(document.document().get(), palette, presentation);
      for (Problem problem : problems) {
        int start = Math.min(problem.offset(), length - 1);
        StyleRange underline =
            new StyleRange(
                start, Math.max(1, Math.min(problem.length(), length - start)), null, null);
        underline.underline = true;
        underline.underlineStyle = SWT.UNDERLINE_ERROR;
        underline.underlineColor = colour(problem);
        presentation.mergeStyleRange(underline);
      }
      viewer.changeTextPresentation(presentation, false);
    }
    text.redraw();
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

  private Optional<Problem> problemOn(int lineIndex) {
    return problems.stream()
        .filter(each -> each.line() == lineIndex + 1)
        .min(Comparator.comparing(Problem::severity));
  }

  private Color colour(Problem problem) {
    return problem.isError() ? palette.error() : palette.warning();
  }
}
