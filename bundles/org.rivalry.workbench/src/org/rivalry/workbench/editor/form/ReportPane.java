package org.rivalry.workbench.editor.form;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.PlatformUI;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Task;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.ProjectWatch;
import org.rivalry.workbench.report.Offer;
import org.rivalry.workbench.report.ReportView;
import org.rivalry.workbench.report.ResultInputs;
import org.rivalry.workbench.report.ResultSaver;
import org.rivalry.workbench.report.StoredResult;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;

/**
 * The right side of a task's page: a button that starts the work and then cancels it, and below it
 * the last result, which is kept with the project and marked when it is out of date.
 *
 * @param <R> what the task finds
 */
final class ReportPane<R> {
  private static final int POLL_MS = 150;
  private static final int TICKS = 1000;

  /** A result as it was found, with the way to write its folder. */
  private record Found(StoredResult result, Waiting.Work<Path> folder) {}

  /** The result to show, and why it is out of date, if it is. */
  private record Check(Optional<StoredResult> result, String outdated) {}

  private final FormPage page;
  private final String verb;
  private final String placeholder;
  private final Task<?, R> task;
  private final Composite buttons;
  private final Button button;
  private final ProgressBar bar;
  private final Link kept;
  private final Banner banner;
  private final ReportView view;
  private final LatestWork<Found> work;
  private final LatestWork<Check> check;
  private final Runnable poll = this::poll;

  private BiFunction<R, Experiment, List<Offer>> offers = (found, experiment) -> List.of();
  private Optional<StoredResult> result = Optional.empty();
  private Optional<Experiment> followed = Optional.empty();
  private Runnable listener = () -> {};
  private boolean lookedForKept;
  private String outdated = "";
  private String failure = "";

  /**
   * @param placeholder what stands in place of a result until there is one
   */
  ReportPane(FormPage page, String verb, Task<?, R> task, String placeholder) {
    this.page = page;
    this.verb = verb;
    this.task = task;
    Composite whole = page.createResultArea();
    Composite top = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(14, 6).applyTo(top);
    buttons = new Composite(top, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    button = button(verb, this::press);
    button.setFont(Fonts.derived(button, SWT.BOLD, 0));
    bar = new ProgressBar(top, SWT.HORIZONTAL);
    bar.setMaximum(TICKS);
    bar.setVisible(false);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(bar);
    kept = new Link(top, SWT.NONE);
    kept.addListener(SWT.Selection, event -> openFolder());
    GridDataFactory.fillDefaults().applyTo(new Label(whole, SWT.SEPARATOR | SWT.HORIZONTAL));
    banner = new Banner(whole);
    view = new ReportView(whole);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(view.control());
    this.placeholder = placeholder;
    view.showMessage(placeholder);
    work = new LatestWork<>(whole, "The computation", this::accept, this::fail);
    check = new LatestWork<>(whole, "Looking for the last result", this::accept, fault -> {});
    whole.addDisposeListener(event -> event.display.timerExec(-1, poll));
  }

  /** Keeps with each result the values that it offers. Called off the UI thread. */
  ReportPane<R> offering(BiFunction<R, Experiment, List<Offer>> values) {
    offers = values;
    return this;
  }

  /** One more button in the row at the top. */
  Button button(String text, Runnable action) {
    Button made = FormPage.button(buttons, text, action);
    GridDataFactory.swtDefaults()
        .hint(Math.max(90, made.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(made);
    return made;
  }

  void setEnabled(boolean enabled) {
    button.setEnabled(enabled || work.isBusy());
  }

  /** The row of the buttons, for one more control. */
  Composite buttons() {
    return buttons;
  }

  /** Looks whether the result still suits the experiment, and at first for one that is kept. */
  void follow() {
    if (!page.document.experiment().equals(followed)) {
      followed = page.document.experiment();
      failure = "";
      update();
    }
    if (followed.isEmpty() || lookedForKept && result.isEmpty()) {
      return;
    }
    Request request = page.document.request();
    Optional<StoredResult> shown = result;
    check.submit((progress, drafts) -> check(shown, request, progress));
  }

  /** The listener runs when work starts or ends, and when the result goes out of date. */
  void onResult(Runnable changed) {
    listener = changed;
  }

  /**
   * Those of the result that is shown, even if it is out of date; none if it is of another model.
   */
  List<Offer> offers() {
    return result
        .map(StoredResult::origin)
        .filter(
            origin ->
                followed.filter(now -> now.setup().model().id().equals(origin.model())).isPresent())
        .map(StoredResult.Origin::offers)
        .orElse(List.of());
  }

  private Check check(Optional<StoredResult> shown, Request request, Progress progress) {
    Supplier<Optional<ResultInputs>> basis =
        () -> {
          try {
            return Optional.of(ResultInputs.of(task, request, progress));
          } catch (BadInputException e) {
            return Optional.empty();
          }
        };
    Optional<StoredResult> found = shown.or(() -> StoredResult.latest(task, request, basis));
    return new Check(
        found,
        found
            .map(
                each ->
                    basis
                        .get()
                        .map(now -> each.changed(now, ResultInputs.formatFor(request)))
                        .orElse(
                            "The experiment has changed since this result was computed, and has an error."))
            .orElse(""));
  }

  private void press() {
    failure = "";
    if (work.isBusy()) {
      work.cancel();
    } else {
      start();
    }
    update();
  }

  private void start() {
    page.commitInput();
    if (page.hasPendingInput()) {
      failure = "A field on this page cannot be read. Correct it, or press Esc in it.";
      return;
    }
    try {
      page.document.reading().orThrow("");
      if (!page.proposed().isEmpty()) {
        page.apply(List.of());
      }
      Request request = page.document.request();
      work.submit((progress, drafts) -> compute(task, request, progress));
      poll();
    } catch (BadInputException e) {
      failure = Failures.advice(e);
    }
  }

  private <S> Found compute(Task<S, R> typed, Request asked, Progress progress) {
    Experiment experiment = asked.experiment();
    Simulation simulation = experiment.simulation();
    // The window's seed is 0 unless one is given, and the results folder must say so.
    Request request =
        asked.with(
            experiment
                .withSection(task.section().orElseThrow().name())
                .withSimulation(simulation.withSeed(simulation.seed().orElse(0))));
    try {
      ResultInputs basis = ResultInputs.of(task, asked, progress.silent());
      R found = typed.compute(typed.settings(request), progress);

      return new Found(
          StoredResult.of(task.report(found), request, basis, offers.apply(found, experiment)),
          writing -> Run.write(task, found, request, writing));
    } catch (IOException e) {
      throw new BadInputException("", Failures.inOneLine(e), "");
    }
  }

  private void poll() {
    if (work.isBusy()) {
      bar.setSelection((int) (TICKS * work.fractionDone()));
      bar.getDisplay().timerExec(POLL_MS, poll);
    }
  }

  private void accept(Found found) {
    check.cancel();
    accept(new Check(Optional.of(found.result()), ""));
    view.scrollToTop();
    follow();
    Display display = bar.getDisplay();
    ResultSaver.start(found.result(), found.folder())
        .whenComplete(
            (written, fault) -> display.asyncExec(() -> showKept(found.result(), written, fault)));
  }

  private void showKept(
      StoredResult found, @Nullable StoredResult written, @Nullable Throwable fault) {
    ProjectWatch.scanSoon();
    if (bar.isDisposed() || result.filter(shown -> shown == found).isEmpty()) {
      return;
    }
    if (fault != null) {
      failure = "This result could not be kept with the project. " + Failures.inOneLine(fault);
    } else if (written != null) {
      result = Optional.of(written);
    }
    update();
  }

  private void accept(Check checked) {
    lookedForKept = true;
    outdated = checked.outdated();
    checked
        .result()
        .filter(found -> result.filter(found::isSameAs).isEmpty())
        .ifPresent(
            found -> {
              result = Optional.of(found);
              view.show(found.report());
            });
    update();
  }

  private void fail(String fault) {
    failure = fault;
    update();
  }

  private void openFolder() {
    result
        .flatMap(StoredResult::folder)
        .ifPresent(
            folder ->
                Failures.attempt(
                    kept.getShell(),
                    () ->
                        Opening.open(
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
                            folder)));
  }

  private void update() {
    boolean busy = work.isBusy();
    button.setText(busy ? "Cancel" : verb);
    if (result.isEmpty() && busy != bar.getVisible()) {
      view.showMessage(busy ? "Computing… You can turn to other pages meanwhile." : placeholder);
    }
    bar.setVisible(busy);
    Optional<Path> folder = result.flatMap(StoredResult::folder);
    kept.setText(folder.isPresent() ? "Kept in <a>results</a>" : "");
    kept.setToolTipText(folder.map(each -> Labels.literal(each.toString())).orElse(""));
    String earlier = result.isPresent() ? " The result below is an earlier one." : "";
    banner.show(
        !failure.isEmpty()
            ? Optional.of(
                new Banner.Notice(
                    true, failure + (failure.startsWith("This result") ? "" : earlier)))
            : outdated.isEmpty() || busy
                ? Optional.empty()
                : Optional.of(
                    new Banner.Notice(
                        false, "Out of date. " + outdated, verb + " again", this::press)));
    listener.run();
    kept.getParent().layout(true, true);
  }
}
