package org.rivalry.workbench.models;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.Progress;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.PhaseTable;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.document.DefinitionKind;

/** A paradigm's phases as a table or as text, with a picture of its inputs over time. */
public final class ParadigmEditor extends DefinitionEditor {
  /** Enough for slow ramps to turn a few times, and quick to simulate after each edit. */
  private static final double LONGEST_MS = 60_000;

  private static final int SWITCHES_DRAWN = 6;

  /** So many rounds of the phases show the pattern. */
  private static final int ROUNDS_DRAWN = 6;

  private record Parts(
      SashForm sash,
      CTabFolder tabs,
      PhaseGrid grid,
      FigureCanvas picture,
      LatestWork<Figure> work) {}

  private Optional<Parts> parts = Optional.empty();
  private Optional<Experiment> drawn = Optional.empty();

  @Override
  public DefinitionKind kind() {
    return DefinitionKind.PARADIGM;
  }

  @Override
  Composite createAroundText(Composite body) {
    SashForm sash = new SashForm(body, SWT.VERTICAL);
    CTabFolder tabs = new CTabFolder(sash, SWT.TOP | SWT.FLAT);
    PhaseGrid grid = new PhaseGrid(tabs, file().isPresent(), this::edit);
    Composite text = new Composite(tabs, SWT.NONE);
    text.setLayout(new FillLayout());
    addTab(tabs, "Table", grid.control());
    addTab(tabs, "Text", text);
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> turnTo(tabs.getSelectionIndex()));
    FigureCanvas picture = new FigureCanvas(sash);
    parts =
        Optional.of(
            new Parts(
                sash,
                tabs,
                grid,
                picture,
                new LatestWork<>(
                    picture, "Drawing the inputs", picture::show, picture::showMessage)));
    preview().addListener(this::draw);
    return text;
  }

  @Override
  void showBesideText(String text, List<Problem> problems) {
    parts.ifPresent(
        each ->
            each.grid()
                .show(
                    text,
                    problems,
                    reading()
                        .paradigm()
                        .filter(any -> problems.stream().noneMatch(Problem::isError))
                        .map(paradigm -> paradigm.parameters(preview().model()))));
  }

  @Override
  void goTo(Problem problem) {
    turnTo(1);
    super.goTo(problem);
  }

  @Override
  public void setFocus() {
    super.setFocus();
    parts.filter(any -> showsTable()).ifPresent(each -> each.grid().control().setFocus());
  }

  /** Keys such as Delete must not reach a text that is out of sight. */
  @Override
  public boolean validateEditorInputState() {
    return !showsTable() && super.validateEditorInputState();
  }

  private boolean showsTable() {
    return parts
        .filter(each -> !each.tabs().isDisposed() && each.tabs().getSelectionIndex() == 0)
        .isPresent();
  }

  /** A table is wide and a text is tall, so the picture is below the one and beside the other. */
  private void turnTo(int tab) {
    Parts all = parts.orElseThrow();
    all.tabs().setSelection(tab);
    all.sash().setOrientation(tab == 0 ? SWT.VERTICAL : SWT.HORIZONTAL);
    setFocus();
  }

  /** As one step of undo. */
  private void edit(Function<PhaseTable, TextEdit> change) {
    Optional<TextEdit> edit =
        PhaseTable.of(getSourceViewer().getDocument().get())
            .map(change)
            .filter(each -> !each.isEmpty());
    if (edit.isPresent() && super.validateEditorInputState()) {
      history().beginCompoundChange();
      apply(edit.get());
      history().endCompoundChange();
    }
  }

  private void draw() {
    Optional<Experiment> experiment = preview().experiment();
    Parts all = parts.orElseThrow();
    if (experiment.isEmpty()) {
      all.work().cancel();
      all.picture().showMessage("The inputs are drawn once the error is mended.");
    } else if (!experiment.equals(drawn)) {
      all.work().submit((progress, drafts) -> inputs(experiment.get(), progress));
    }
    drawn = experiment;
  }

  private static Figure inputs(Experiment experiment, Progress progress) {
    Simulation simulation = experiment.simulation();
    Trial trial =
        simulation
            .withDurationMs(Math.min(LONGEST_MS, simulation.durationMs()))
            .trial(experiment.setup(), progress);
    int passes = ROUNDS_DRAWN * experiment.setup().schedule().phases().size();
    return TrialFigure.ofInputs(
        trial.spans().size() > passes
            ? Trace.between(trial, 0, trial.spans().get(passes).startMs())
            : Trace.opening(trial, SWITCHES_DRAWN));
  }

  private static void addTab(CTabFolder tabs, String name, Control control) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(name);
    tab.setControl(control);
  }
}
