package org.rivalry.workbench.editor.form;

import org.eclipse.swt.widgets.Composite;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.task.Task;
import org.rivalry.workbench.document.ExperimentDocument;

/**
 * The page of a task that needs no more than a field for each key, and its result beside them.
 *
 * @param <R> what the task finds
 */
public final class TaskPage<R> extends FormPage {
  private final SectionFields fields;
  private final ReportPane<R> pane;

  public TaskPage(Composite parent, Task<?, R> task, ExperimentDocument document, Runnable typed) {
    super(parent, document, typed);
    fields = new SectionFields(this, task.section().orElseThrow(), "Run does this too");
    pane = new ReportPane<>(this, "Compute", task, OptionWords.of(task.usage().description()));
  }

  @Override
  void show(Experiment draft, Reading reading) {
    fields.show(draft);
    pane.follow();
  }
}
