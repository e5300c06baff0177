package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.workbench.document.ExperimentPart;

/** The model, the paradigm, and a row for each parameter of the model and of the observer. */
public final class ParametersPage extends FormPage {
  private final ModelRow model;
  private final Choice<Paradigm> paradigm;
  private final Composite list;
  private final List<ParameterRow> rows = new ArrayList<>();
  private List<Parameter> listed = List.of();

  public ParametersPage(Composite parent, ExperimentPart editor, Runnable typed) {
    super(parent, editor.document(), typed);
    model = new ModelRow(body, editor);
    paradigm =
        new Choice<>(
            labelled(body, "Paradigm"), "Paradigm", new ParadigmSwitch(document)::switchTo);
    list = group(body, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).spacing(0, 4).applyTo(list);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Setup setup = draft.setup();
    model.show(setup.model());
    paradigm.show(
        document.catalogue().paradigms(),
        Paradigm::title,
        each -> each.id().equals(setup.paradigm().id()));
    if (!listed.equals(setup.parameters())) {
      listed = setup.parameters();
      rows.clear();
      Stream.of(list.getChildren()).forEach(Control::dispose);
      listed.forEach(parameter -> rows.add(new ParameterRow(this, list, draft.setup(), parameter)));
      reflow();
    }
    rows.forEach(row -> row.show(draft, reading));
  }
}
