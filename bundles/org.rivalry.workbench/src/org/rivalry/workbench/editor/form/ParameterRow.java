package org.rivalry.workbench.editor.form;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.toml.Change;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** One parameter: symbol and name, slider, field, unit, reset, and a line of help. */
final class ParameterRow {
  /** Room for the widest usual unit, so that the fields line up. */
  private static final int UNIT_WIDTH = 35;

  private final Parameter parameter;
  private final ShownUnit unit;
  private final ExperimentDocument document;
  private final Palette palette;
  private final ParameterLabel label;
  private final ParameterSlider slider;
  private final Field field;
  private final ToolItem reset;
  private final Note note;

  ParameterRow(FormPage page, Composite parent, Setup setup, Parameter parameter) {
    this.parameter = parameter;
    unit = ShownUnit.of(setup, parameter);
    document = page.document;
    palette = Palette.of(parent);
    Composite row = FormPage.group(parent, 4);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 0).applyTo(row);
    Composite left = new Composite(row, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(left);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    label = new ParameterLabel(left, parameter.symbol(), parameter.name());
    label
        .control()
        .setToolTipText(
            parameter.name()
                + ": "
                + parameter.id()
                + " in files and commands. The default is "
                + unit.textWithUnit(parameter.defaultValue())
                + ".");
    slider = new ParameterSlider(left, unit, document);
    field = page.field(row, SWT.RIGHT, parameter.name());
    GridDataFactory.swtDefaults().hint(58, SWT.DEFAULT).applyTo(field.control());
    Label unitLabel = new Label(row, SWT.NONE);
    unitLabel.setFont(Fonts.derived(unitLabel, SWT.NORMAL, -2));
    unitLabel.setText(Labels.literal(unit.unit()));
    GridDataFactory.swtDefaults()
        .hint(Math.max(UNIT_WIDTH, unitLabel.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(unitLabel);
    reset =
        FormPage.iconButton(
            row,
            "reset.svg",
            "Reset " + parameter.id() + " to " + unit.textWithUnit(parameter.defaultValue()),
            this::reset);
    note = page.note(row, parameter.help());
    field.onCommit(
        note,
        typed ->
            document.setParameters(Map.of(parameter.id(), unit.value(page.numbers.one(typed)))));
    left.setTabList(new Control[] {slider.control()});
    row.setTabList(new Control[] {left, field.control()});
  }

  void show(Experiment draft, Reading reading) {
    double value = draft.setup().get(parameter.id());
    Optional<Constraint> constraint = draft.setup().constraintOn(parameter.id());
    boolean free = constraint.isEmpty();
    boolean changed = free && value != parameter.defaultValue();
    note.setHelp(constraint.map(each -> explanation(each, draft)).orElse(parameter.help()));
    note.showProblemAt("parameters." + parameter.id(), reading);
    Color colour = changed ? palette.accent() : free ? palette.text() : palette.muted();
    label.show(colour, unit.inDecibels() ? Numbers.forPeople(value) + " /ms" : "");
    slider.show(value, free);
    field.show(note.hasError() ? "" : unit.text(value));
    field.control().setEnabled(free);

    if (!colour.equals(field.control().getForeground())) {
      field.control().setForeground(colour);
    }
    reset.getParent().setVisible(changed || note.hasError());
  }

  private String explanation(Constraint constraint, Experiment draft) {
    String rule =
        constraint instanceof Constraint.Tied tied
            ? "Equal to “" + draft.setup().parameter(tied.source()).name() + "”"
            : "Fixed";
    return rule
        + " in this paradigm."
        + Optional.ofNullable(draft.given().get(parameter.id()))
            .map(value -> " Your " + unit.textWithUnit(value) + " is kept for the others.")
            .orElse("");
  }

  /** The parameter keeps its line in the file, and with it any comment. */
  private void reset() {
    field.discard();
    document.apply(Change.parameter(parameter.id(), parameter.defaultValue()));
  }
}
