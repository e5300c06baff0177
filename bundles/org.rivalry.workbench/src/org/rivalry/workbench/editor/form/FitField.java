package org.rivalry.workbench.editor.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.experiment.Fit;
import org.rivalry.experiment.FitKey;
import org.rivalry.experiment.Reading;

/** A labelled field for one setting of the fit, which takes the text of its option. */
final class FitField {
  private final FitKey key;
  private final Field field;
  private final Note note;

  FitField(FitPage page, Composite parent, FitKey key, String label, String help) {
    this.key = key;
    field = page.field(FormPage.labelled(parent, label), SWT.NONE, label);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(field.control());
    note = page.note(parent, help);
    // Targets may have decimal commas if they have semicolons between them.
    field.onCommit(
        note,
        text ->
            page.set(
                key,
                key.statistic().isPresent() && text.contains(";")
                    ? text.replace(',', '.').replace(';', ',')
                    : text));
  }

  void show(Fit fit, Reading reading) {
    note.showProblemAt("fit." + key.key(), reading);
    field.show(note.hasError() ? "" : key.text(fit));
  }
}
