package org.rivalry.workbench.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Wording;
import org.rivalry.common.toml.Problem;
import org.rivalry.equations.xpp.OdeImport;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Labels;

/** Asks what an .ode file does not say, and tells meanwhile what the import makes of it. */
final class OdeImportDialog extends Dialog {
  private final String name;
  private final String ode;
  private final OdeImport.Outline outline;
  private String lead = "";
  private String stimulus = "";
  private String mask = "";
  private String timeUnit = "1ms";
  private @Nullable Text messages;

  OdeImportDialog(Shell parent, String name, String ode) {
    super(parent);
    this.name = name;
    this.ode = ode;
    outline = OdeImport.outline(ode);
  }

  /** The model's text. Call it after OK. */
  String textFor(String id) {
    return convert(id).text().orElseThrow();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import " + name);
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(8, 6).applyTo(area);
    Text formula = placed(area, "Above 0 while the target is seen", new Text(area, SWT.BORDER));
    formula.setMessage("a formula, as in u2 - u1");
    formula.addListener(SWT.Modify, event -> check(() -> lead = formula.getText()));
    Combo target = parameters(area, "The target's input");
    target.addListener(SWT.Selection, event -> check(() -> stimulus = chosen(target)));
    Combo other = parameters(area, "The mask's input");
    other.addListener(SWT.Selection, event -> check(() -> mask = chosen(other)));
    Text unit = placed(area, "Time unit of the file", new Text(area, SWT.BORDER));
    unit.setText(timeUnit);
    unit.addListener(SWT.Modify, event -> check(() -> timeUnit = unit.getText()));
    Text shown = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(560, 170).applyTo(shown);
    Labels.name(shown, "Findings");
    messages = shown;
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Import", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    check(() -> {});
  }

  private void check(Runnable change) {
    change.run();
    List<String> lines = new ArrayList<>();
    boolean valid = false;
    try {
      List<Problem> problems = outline.problems();
      if (!lead.isBlank()) {
        OdeImport.Conversion conversion = convert("imported");
        valid = conversion.text().isPresent();
        problems = conversion.problems();
        lines.addAll(conversion.notes());
      }
      problems.forEach(
          each -> lines.add("Line " + each.line() + ": " + KeyLabels.spell(each.message())));
    } catch (BadInputException e) {
      lines.add(Failures.advice(e));
    }
    if (!outline.variables().isEmpty()) {
      lines.add(0, "Its variables are " + Wording.abridged(outline.variables(), 30, ", ") + ".");
    }
    Objects.requireNonNull(messages).setText(String.join("\n\n", lines));
    getButton(IDialogConstants.OK_ID).setEnabled(valid);
  }

  private OdeImport.Conversion convert(String id) {
    return OdeImport.of(ode, new OdeImport.Choices(id, lead, stimulus, mask, timeUnit.strip()));
  }

  private Combo parameters(Composite area, String label) {
    Combo list = placed(area, label, new Combo(area, SWT.READ_ONLY));
    list.add("(none)");
    outline.parameters().forEach(list::add);
    list.select(0);
    return list;
  }

  private static String chosen(Combo list) {
    return list.getSelectionIndex() > 0 ? list.getText() : "";
  }

  private static <T extends Control> T placed(Composite area, String text, T control) {
    Label label = new Label(area, SWT.NONE);
    label.setText(text);
    label.moveAbove(control);
    Labels.name(control, text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }
}
