package org.rivalry.workbench.editor.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.report.Report;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.toml.Change;
import org.rivalry.workbench.document.ExperimentDocument;

/** The page of a task that needs no more than a field for each key, and a button. */
public final class TaskPage extends FormPage {
  private final Section section;
  private final Button inRun;
  private final ReportPane<Report> pane;

  public TaskPage(Composite parent, Task<?, ?> task, ExperimentDocument document, Runnable typed) {
    super(parent, task.usage().title(), document, typed);
    section = task.section().orElseThrow();
    note(body, task.usage().description());
    section.keys().forEach(key -> field(body, key));
    inRun = new Button(group(body, 1), SWT.CHECK);
    inRun.setText("Run does this too");
    inRun.addListener(
        SWT.Selection,
        event ->
            document.apply(
                inRun.getSelection()
                    ? section.keys().stream().map(key -> spelt(key)).toList()
                    : List.of(Change.remove(section.name()))));
    pane =
        new ReportPane<>(
            this,
            body,
            "Compute",
            () -> {
              Request request = document.request();
              return progress -> Run.shown(task, request, progress);
            },
            report -> report);
  }

  @Override
  void show(Experiment draft, Reading reading) {
    inRun.setSelection(draft.has(section.name()));
    pane.follow(
        List.of(
            draft.model(),
            draft.simulation(),
            draft.data(),
            draft.values().only(section.keys()::contains)));
  }

  private <T> Change spelt(Key<T> key) {
    return key.change(draft().get(key));
  }
}
