package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.rivalry.common.Progress;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.toml.Change;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.report.FitReport;
import org.rivalry.fitting.report.FitTask;
import org.rivalry.workbench.document.ExperimentDocument;

/** Fits the experiment's parameters to targets or to its data, and applies what it finds. */
public final class FitPage extends FormPage {
  private final FitTargets targets;
  private final FreeParameters free;
  private final Composite more;

  private final Link remove;

  private final ReportPane<FitResult> pane;
  private final Button apply;
  private final Composite applied;
  private final Choice<String> sample;
  private int chosen;

  public FitPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, "Fit", document, typed);
    more = group(body, 2);
    targets = new FitTargets(this, more);
    free = new FreeParameters(this);
    Button toggle = new Button(group(body, 1), SWT.CHECK);
    toggle.setText("More options");
    more.moveBelow(toggle.getParent());
    toggle.addListener(SWT.Selection, event -> reveal(more, toggle.getSelection()));
    Stream.of(FitKeys.METHOD, FitKeys.LOSS, FitKeys.STARTS, FitKeys.RESAMPLES, FitKeys.COMPARE)
        .forEach(key -> field(more, key));
    remove = new Link(more, SWT.NONE);
    remove.setText("Run repeats this fit. <a>Remove it from the experiment</a>");
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(remove);
    remove.addListener(
        SWT.Selection, event -> document.apply(Change.remove(FitKeys.SECTION.name())));
    reveal(more, false);
    pane = new ReportPane<>(this, body, "Fit", this::task, FitReport::brief);
    applied = pane.rowUnderButtons(2);
    sample = new Choice<>(labelled(applied, "Apply the values of"), "Fit to apply", this::choose);
    apply = button(pane.buttons(), "Apply", () -> document.apply(changes()));
    RowDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(apply);
    apply.setToolTipText("Puts the fitted values into the experiment. Undo takes them back.");

    pane.onResult(this::showResult);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Fit fit = fit();
    targets.show(draft, fit);
    free.show(draft.setup(), fit, reading);

    reveal(remove, draft.has(FitKeys.SECTION.name()));

    // The free parameters' own values are only where the search starts, and Apply changes them.
    // The same holds for the starting drive of a free track.
    Setup setup = draft.setup();
    boolean tracked =
        setup.rate() > 0
            && !setup.paradigm().endsAtBreakthrough()
            && !draft.simulation().contrastLimits();
    List<Double> held =
        draft.setup().adjustableParameters().stream()
            .map(Parameter::id)
            .filter(id -> !fit.freeIn(draft.setup()).contains(id))
            .filter(id -> !tracked || !id.equals(setup.model().roles().targetDrive()))
            .map(setup::get)
            .toList();
    pane.follow(
        List.of(
            fit,
            draft.setup().model().id(),
            draft.setup().paradigm().id(),
            held,
            draft.simulation(),
            draft.data()));
    showResult();
  }

  /** The file's fit, or the one that it would have. */
  Fit fit() {
    return FitKeys.of(draft());
  }

  private Function<Progress, FitResult> task() {
    Request request = document.request();
    return progress -> new FitTask().compute(request, progress);
  }

  private void choose(String name) {
    chosen = names().indexOf(name);
    showResult();
  }

  private List<String> names() {
    return pane.result().stream()
        .flatMap(
            result ->
                Stream.concat(
                    Stream.of("The whole group"),
                    result.own().parts().stream().map(each -> each.sample().name())))
        .toList();
  }

  private void showResult() {
    List<String> names = names();
    chosen = chosen < names.size() ? chosen : 0;
    sample.show(names, name -> name, name -> name.equals(names.get(chosen)));
    reveal(applied, names.size() > 1);
    List<Change> changes = changes();
    boolean done =
        !changes.isEmpty() && ExperimentText.edit(document.document().get(), changes).isEmpty();
    apply.setEnabled(!changes.isEmpty() && !done);
    apply.setText(done ? "Applied" : "Apply");
  }

  /** None if there is no fit, or it is of another model than the experiment's is now. */
  private List<Change> changes() {
    Optional<Experiment> experiment = document.experiment();
    return pane.result()
        .map(FitResult::own)
        .filter(model -> model.all().get(chosen).exists())
        .filter(
            model ->
                experiment
                    .filter(
                        now -> now.setup().model().id().equals(model.space().base().model().id()))
                    .isPresent())
        .map(model -> model.changes(model.all().get(chosen), experiment.orElseThrow()))
        .orElse(List.of());
  }
}
