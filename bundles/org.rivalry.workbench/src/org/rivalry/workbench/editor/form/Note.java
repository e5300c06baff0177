package org.rivalry.workbench.editor.form;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.toml.Problem;
import org.rivalry.experiment.Reading;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** The line under a control: help, or in its place what is wrong. */
final class Note {
  private final Label label;
  private final Palette palette;
  private final Runnable resized;
  private String help;
  private Optional<Problem> problem = Optional.empty();
  private String inputError = "";

  /** It takes a whole row of its parent's grid. */
  Note(Composite parent, String help, Runnable resized) {
    this.help = help;
    this.resized = resized;
    palette = Palette.of(parent);
    label = new Label(parent, SWT.WRAP);
    label.setFont(Fonts.derived(label, SWT.NORMAL, -2));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    label.setText(Labels.literal(help));
    label.setForeground(palette.muted());
  }

  void setHelp(String text) {
    help = text;
    update();
  }

  /** Shows the gravest of the file's problems at a key or below it, if there is one. */
  void showProblemAt(String key, Reading reading) {
    problem =
        reading.faults().stream()
            .filter(each -> each.key().equals(key) || each.key().startsWith(key + "."))
            .min(Comparator.comparing(Problem::severity));
    update();
  }

  /** Whether the file's value at that key could not be read. */
  boolean hasError() {
    return problem.filter(Problem::isError).isPresent();
  }

  /** Says why typed text cannot be read; empty when it can. */
  void showTypingFault(String message) {
    inputError = message;
    update();
  }

  /** Gives up its row while it has nothing to say. The page must be laid out afterwards. */
  void hideIfEmpty() {
    FormPage.include(List.of(label), !label.getText().isEmpty());
  }

  private void update() {
    String text =
        Labels.literal(
            inputError.isEmpty()
                ? problem.map(Problem::message).map(KeyLabels::spell).orElse(help)
                : inputError);
    if (!text.equals(label.getText())) {
      label.setForeground(
          inputError.isEmpty()
              ? problem.map(Problem::severity).map(palette::of).orElse(palette.muted())
              : palette.error());
      label.setText(text);
      resized.run();
    }
  }
}
