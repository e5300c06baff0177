package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.ExperimentPart;

/** The model, the paradigm, and a row for each parameter of theirs and of the observer. */
public final class ParametersPage extends FormPage {
  private final DefinitionRow model;
  private final DefinitionRow paradigm;
  private final Composite list;
  private final List<ParameterRow> rows = new ArrayList<>();
  private List<Parameter> listed = List.of();

  public ParametersPage(Composite parent, ExperimentPart editor, Runnable typed) {
    super(parent, editor.document(), typed);
    ModelSwitch models = new ModelSwitch(document);
    ParadigmSwitch paradigms = new ParadigmSwitch(document);
    model =
        new DefinitionRow(
            body,
            editor,
            DefinitionKind.MODEL,
            name -> models.switchTo(document.models().find(name)));
    paradigm =
        new DefinitionRow(
            body,
            editor,
            DefinitionKind.PARADIGM,
            name -> paradigms.switchTo(document.models().paradigm(name)));
    list = group(body, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).spacing(0, 4).applyTo(list);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Setup setup = draft.setup();
    model.show(setup);
    paradigm.show(setup);
    if (!listed.equals(setup.parameters())) {
      listed = setup.parameters();
      rows.clear();
      Stream.of(list.getChildren()).forEach(Control::dispose);
      // The paradigm's own come first: they are what such an experiment varies.
      List<Parameter> own = setup.paradigm().parameters(setup.model());
      listed.stream()
          .sorted(Comparator.comparing(each -> !own.contains(each)))
          .forEach(parameter -> rows.add(new ParameterRow(this, list, draft.setup(), parameter)));
      reflow();
    }
    rows.forEach(row -> row.show(draft, reading));
  }
}
