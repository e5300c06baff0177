package org.rivalry.workbench.editor.form;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/**
 * A button that starts long work and then cancels it, with the work's report below. The work runs
 * off the UI thread, and ends with the page.
 *
 * @param <T> what the work finds
 */
final class ReportPane<T> {
  private static final int POLL_MS = 150;
  private static final int TICKS = 1000;

  private record Found<T>(T result, Report report, Object inputs) {}

  private final FormPage page;
  private final String verb;
  private final Supplier<Function<Progress, T>> task;
  private final Function<T, Report> describe;
  private final Composite buttons;
  private final Button button;
  private final ProgressBar bar;
  private final Label status;
  private final ReportBody body;
  private final LatestWork<Found<T>> work;
  private final Runnable poll = this::poll;
  private Optional<Found<T>> found = Optional.empty();
  private Runnable listener = () -> {};
  private Object inputs = "";
  private String failure = "";

  /**
   * It takes a whole row of its parent's grid.
   *
   * @param task reads the page, on the UI thread, and returns the work for another thread. Either
   *     may throw {@link BadInputException}, which is shown
   * @param describe called off the UI thread
   */
  ReportPane(
      FormPage page,
      Composite parent,
      String verb,
      Supplier<Function<Progress, T>> task,
      Function<T, Report> describe) {
    this.page = page;
    this.verb = verb;
    this.task = task;
    this.describe = describe;
    Composite whole = FormPage.group(parent, 2);
    buttons = new Composite(whole, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
    button = new Button(buttons, SWT.PUSH);
    button.setText(verb);
    RowDataFactory.swtDefaults()
        .hint(Math.max(90, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(button);
    bar = new ProgressBar(whole, SWT.HORIZONTAL);
    bar.setMaximum(TICKS);
    bar.setVisible(false);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(bar);
    status = new Label(whole, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .exclude(true)
        .applyTo(status);
    body = new ReportBody(FormPage.group(whole, 1));
    work = new LatestWork<>(whole, "The computation", this::accept, this::fail);
    button.addListener(SWT.Selection, event -> press());
    whole.addDisposeListener(event -> event.display.timerExec(-1, poll));
  }

  /** The row of the button, for more of them. */
  Composite buttons() {
    return buttons;
  }

  /** A new grid between the buttons and the report. */
  Composite rowUnderButtons(int columns) {
    Composite row = FormPage.group(buttons.getParent(), columns);
    row.moveAbove(status);
    return row;
  }

  /** Says what the result depends on now. A result of other inputs is marked as out of date. */
  void follow(Object current) {
    if (!current.equals(inputs)) {
      inputs = current;
      failure = "";
      update();
    }
  }

  /** The listener runs when work starts or ends, and when the result goes out of date. */
  void onResult(Runnable changed) {
    listener = changed;
  }

  /** The result that is shown, even if it is out of date. */
  Optional<T> result() {
    return found.map(Found::result);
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
    page.commitTyping();
    if (page.hasTyping()) {
      failure = "A field on this page cannot be read. Correct it, or press Esc in it.";
      return;
    }
    try {
      page.document.reading().orThrow("");
      Function<Progress, T> computation = task.get();
      Object used = inputs;
      work.submit(
          (progress, drafts) -> {
            T result = computation.apply(progress);
            return new Found<>(result, describe.apply(result), used);
          });
      poll();
    } catch (BadInputException e) {
      failure = e.problem() + " " + e.remedy();
    }
  }

  private void poll() {
    if (work.isBusy()) {
      bar.setSelection((int) (TICKS * work.fractionDone()));
      bar.getDisplay().timerExec(POLL_MS, poll);
    }
  }

  private void accept(Found<T> latest) {
    found = Optional.of(latest);
    body.show(latest.report());
    update();
    page.reflow();
    // A user who has gone on to a field is not taken away from it.
    if (!(button.getDisplay().getFocusControl() instanceof Text)) {
      page.scrollTo(buttons);
    }
  }

  private void fail(String fault) {
    failure = fault;
    update();
    page.scrollTo(buttons);
  }

  private void update() {
    boolean busy = work.isBusy();
    button.setText(busy ? "Cancel" : verb);
    bar.setVisible(busy);
    boolean stale = !busy && found.filter(each -> !each.inputs().equals(inputs)).isPresent();
    String text =
        failure.isEmpty() && stale
            ? "The experiment has changed since the result below was computed."
            : Labels.literal(failure);
    if (!text.equals(status.getText())) {
      Palette palette = Palette.of(status);
      status.setForeground(failure.isEmpty() ? palette.warning() : palette.error());
      status.setText(text);
      status.setVisible(!text.isEmpty());
      ((GridData) status.getLayoutData()).exclude = text.isEmpty();
      page.reflow();
    }
    listener.run();
  }
}
