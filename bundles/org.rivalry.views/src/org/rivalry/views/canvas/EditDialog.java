package org.rivalry.views.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.common.BadInputException;
import org.rivalry.views.work.Failures;

/** Tabs that change a figure, beside a preview of it in print. Nothing is kept before OK. */
@NonNullByDefault({})
abstract class EditDialog extends Dialog {
  private static final int EXPORT = IDialogConstants.CLIENT_ID;
  private static final int RESET = EXPORT + 1;

  /** With the changes so far. */
  FigureEdits edits;

  private final Predicate<FigureEdits> save;
  private Consumer<FigureEdits> onDraft = draft -> {};
  private List<EditForm> forms = List.of();
  private FigurePreview preview;
  private Label remark;
  private boolean filled;

  /**
   * @param save takes the edits at OK, and returns false if it could not keep them
   */
  EditDialog(Shell parent, FigureEdits edits, Predicate<FigureEdits> save) {
    super(parent);
    this.edits = edits;
    this.save = save;
  }

  abstract List<EditForm> createForms(TabFolder tabs);

  /** That of the figure whose edit is being changed. */
  abstract String name();

  /** The figure before its edit. Throws {@link BadInputException} if there is none to show. */
  abstract Figure unedited(FigureEdits with);

  /** The edit that the figure starts again from. */
  abstract FigureEdit blank();

  /** Turns to the controls for a part of the figure. */
  abstract void focusOn(FigureSpot spot);

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().margins(12, 10).spacing(12, 6).numColumns(2).applyTo(area);
    TabFolder tabs = new TabFolder(area, SWT.TOP);
    forms = createForms(tabs);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(convertWidthInCharsToPixels(54), 450)
        .applyTo(tabs);
    preview = new FigurePreview(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(690, 450).applyTo(preview);
    preview.onDoubleClick(this::focusOn);
    remark = new Label(area, SWT.WRAP);
    remark.setData("name", "Remark");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(1, convertHeightInCharsToPixels(2))
        .applyTo(remark);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, RESET, "&Reset", false).setToolTipText("Undoes all edits of this figure");
    createButton(parent, EXPORT, "Ex&port…", false);
    super.createButtonsForButtonBar(parent);
    fill();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == RESET) {
      edits = edits.with(name(), blank());
      fill();
    } else if (button == EXPORT) {
      Figure figure = edits.applyTo(unedited(edits));
      new ExportDialog(getShell(), figure, edits.of(name()).layout().isSized(), Optional.empty())
          .open();
    } else if (button != IDialogConstants.OK_ID || save.test(edits)) {
      super.buttonPressed(button);
    }
  }

  /** The listener is told of each change that can be drawn. */
  final void onDraft(Consumer<FigureEdits> listener) {
    onDraft = listener;
  }

  /** Puts the edit into the controls. */
  final void fill() {
    filled = false;
    Figure figure = toFillFrom();
    edits = edits.with(name(), edits.of(name()).renewedFor(figure));
    forms.forEach(form -> form.quietly(() -> form.fill(figure, edits.of(name()))));
    filled = true;
    changed();
  }

  /** What the controls take their defaults from. */
  Figure toFillFrom() {
    return unedited(edits);
  }

  /** Reads the controls, and shows what comes of them. */
  final void changed() {
    if (!filled) {
      return;
    }
    try {
      FigureEdit edit = edits.of(name());
      for (EditForm form : forms) {
        edit = form.read(edit);
      }
      edits = edits.with(name(), edit);
      Figure before = unedited(edits);
      Figure figure = edit.applyTo(before);
      preview.show(figure);
      onDraft.accept(edits);
      List<String> obsolete = edit.lapsedIn(before);
      showStatus(obsolete.isEmpty() ? sizeOf(figure) : String.join(" ", obsolete), true);
    } catch (BadInputException e) {
      showStatus(Failures.advice(e), false);
    }
  }

  final void showNoFigure(String text) {
    preview.showMessage(text);
  }

  /** Whether OK is allowed though there is no figure to show. */
  boolean canAcceptWithoutFigure() {
    return false;
  }

  private void showStatus(String text, boolean valid) {
    remark.setText(text.replace("&", "&&"));
    remark.setForeground(valid ? null : JFaceColors.getErrorText(remark.getDisplay()));
    getButton(IDialogConstants.OK_ID).setEnabled(valid || canAcceptWithoutFigure());
    getButton(EXPORT).setEnabled(valid);
  }

  private static String sizeOf(Figure figure) {
    return "%d × %d mm in print. Your edits are kept with the project, and made again in every run. Type g_{M} for a subscript and s^{-1} for a superscript."
        .formatted(
            Math.round(Millimetres.of(figure.width())),
            Math.round(Millimetres.of(figure.height())));
  }
}
