package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.toml.Change;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.FitOutline;
import org.rivalry.fitting.Sample;
import org.rivalry.fitting.report.FitTask;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.report.Offer;

/** Fits the experiment's parameters to targets or to its data, and applies what it finds. */
public final class FitPage extends FormPage {
  /** The width of a list's label, in heights of a line. */
  private static final int LABEL_LINES = 6;

  private final ExperimentPart editor;
  private final FitTargets targets;
  private final FreeParameters free;
  private final Choice<String> otherModel;

  private final Composite ofSums;
  private final LatestWork<Optional<FitOutline>> reader;
  private Optional<FitOutline> outline = Optional.empty();
  private Optional<Experiment> outlined = Optional.empty();

  private final Link remove;

  private final ReportPane<FitTask.Result> pane;
  private final Button apply;
  private final Composite applied;
  private final Choice<String> sample;
  private int chosen;

  public FitPage(Composite parent, ExperimentPart editor, Runnable typed) {
    super(parent, editor.document(), typed);
    this.editor = editor;
    Composite more = group(body, 2);
    targets = new FitTargets(this, more);
    free = new FreeParameters(this, more);
    heading(body, "Compare with another model");
    otherModel =
        new Choice<>(
            group(body, 1),
            "Compare with",
            text ->
                apply(
                    List.of(
                        text.isEmpty() ? FitKeys.COMPARE.reset() : change(FitKeys.COMPARE, text))));
    moreOptions(more);
    ofSums = group(more, 2);
    Stream.of(FitKeys.METHOD, FitKeys.STARTS, FitKeys.RESAMPLES).forEach(key -> field(ofSums, key));
    field(more, FitKeys.COMPARE);
    reader =
        new LatestWork<>(
            body, "Reading the data", this::showOutline, fault -> showOutline(Optional.empty()));
    remove = new Link(more, SWT.NONE);
    remove.setText(
        "Each run of the experiment repeats this fit. <a>Remove it from the experiment</a>");
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(remove);
    remove.addListener(
        SWT.Selection, event -> document.apply(Change.remove(FitKeys.SECTION.name())));

    alignLists(body);
    pane =
        new ReportPane<>(
                this,
                "Fit",
                new FitTask(),
                "Choose what to fit and which parameters are free, then press Fit. The result appears here, and is kept with the project.")
            .offering(FitPage::offers);
    apply = pane.button("Apply", () -> apply(changes()));
    apply.setToolTipText("Puts the fitted values into the experiment. Undo takes them back.");
    applied = new Composite(pane.buttons(), SWT.NONE);
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(applied);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(applied);
    sample = new Choice<>(labelled(applied, "values of"), "Fit to apply", this::choose);
    pane.onResult(this::showResult);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    Fit fit = fit();
    readOutline(draft);
    Optional<FitOutline> suited =
        outline.filter(
            known ->
                fit.targets().isEmpty() && known.setup().model().equals(draft.setup().model()));
    targets.show(draft, fit, suited);
    free.show(
        suited.map(FitOutline::setup).orElse(draft.setup()),
        suited
            .filter(any -> fit.free().isEmpty())
            .map(FitOutline::free)
            .orElseGet(() -> fit.freeIn(draft.setup())),
        fit,
        reading);
    showOtherModels(draft);
    reveal(ofSums, !fit.isLikelihood() || fit.method() == Fit.Method.GRID);
    reveal(remove, draft.has(FitKeys.SECTION.name()) && proposed().isEmpty());

    pane.follow();
    showResult();
  }

  /** A file that has a fit keeps its meaning. A first fit to data is by likelihood. */
  @Override
  List<Change> proposed() {
    return document
        .reading()
        .draft()
        .filter(FitPage::hasDataAndNoFit)
        .map(any -> FitKeys.LOSS.change(Fit.Loss.LIKELIHOOD))
        .stream()
        .toList();
  }

  @Override
  Experiment completed(Experiment draft) {
    return hasDataAndNoFit(draft) ? draft.with(FitKeys.LOSS, Fit.Loss.LIKELIHOOD) : draft;
  }

  private static boolean hasDataAndNoFit(Experiment draft) {
    return !draft.data().isEmpty() && !draft.has(FitKeys.SECTION.name());
  }

  /** The lists stand in grids of their own, whose labels would each be as wide as their text. */
  private static void alignLists(Composite parent) {
    Control[] children = parent.getChildren();
    for (int i = 0; i < children.length; i++) {
      if (children[i] instanceof Composite inner) {
        alignLists(inner);
      } else if (children[i] instanceof Label label
          && label.getLayoutData() == null
          && i + 1 < children.length
          && children[i + 1] instanceof Composite) {
        Point own = label.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        GridDataFactory.swtDefaults()
            .hint(Math.max(own.x, LABEL_LINES * own.y), SWT.DEFAULT)
            .applyTo(label);
      }
    }
  }

  private void showOtherModels(Experiment draft) {
    String now = FitKeys.COMPARE.type().text(draft.get(FitKeys.COMPARE));
    Map<String, String> titles = new LinkedHashMap<>(Map.of("", "None"));
    titles.putAll(DefinitionRow.offered(editor, DefinitionKind.MODEL));
    titles.remove(ModelLookup.nameOf(draft.setup().model()));
    titles.putIfAbsent(now, now);
    otherModel.show(
        List.copyOf(titles.keySet()), text -> titles.getOrDefault(text, text), now::equals);
  }

  private void readOutline(Experiment draft) {
    if (document.experiment().isEmpty() || outlined.equals(Optional.of(draft))) {
      return;
    }
    outlined = Optional.of(draft);
    Request request = document.request().with(draft);
    reader.submit((progress, drafts) -> FitOutline.of(request, progress));
  }

  private void showOutline(Optional<FitOutline> found) {
    if (!found.equals(outline)) {
      outline = found;
      refresh();
    }
  }

  /** The file's fit, or the one that it would have. */
  Fit fit() {
    return FitKeys.of(draft());
  }

  private static List<Offer> offers(FitTask.Result result, Experiment experiment) {
    return result.outcome().values().stream()
        .map(
            each ->
                new Offer(
                    each.name().replaceFirst("^" + Sample.GROUP + "(?=$|, )", "The group"),
                    each.changes(experiment)))
        .toList();
  }

  private void choose(String name) {
    chosen = names().indexOf(name);
    showResult();
  }

  private List<String> names() {
    return pane.offers().stream().map(Offer::name).toList();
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

  /**
   * None if there is no fit. They add the fit to a file that lacks it, to say where its values came
   * from.
   */
  private List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    if (chosen < pane.offers().size()) {
      changes.addAll(pane.offers().get(chosen).changes());
      if (!draft().has(FitKeys.SECTION.name())) {
        changes.add(FitKeys.METHOD.change(fit().method()));
      }
    }
    return changes;
  }
}
