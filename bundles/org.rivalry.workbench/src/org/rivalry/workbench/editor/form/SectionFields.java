package org.rivalry.workbench.editor.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.toml.Change;
import org.rivalry.workbench.ui.Labels;

/** A field for each key of a task's section, and a box that says whether Run does the task. */
final class SectionFields {
  private final FormPage page;
  private final Section section;
  private final Button inRun;

  SectionFields(FormPage page, Task<?, ?> task) {
    this.page = page;
    section = task.section().orElseThrow();
    inRun = new Button(FormPage.group(page.body, 1), SWT.CHECK);
    inRun.setText("Include in Run");
    Labels.name(inRun, "Include " + task.usage().title() + " in Run");
    inRun.addListener(
        SWT.Selection,
        event ->
            page.document.apply(
                inRun.getSelection()
                    ? section.keys().stream().map(key -> explicit(key)).toList()
                    : List.of(Change.remove(section.name()))));
    section.keys().forEach(key -> page.field(page.body, key));
  }

  void show(Experiment draft) {
    inRun.setSelection(draft.has(section.name()));
  }

  private <T> Change explicit(Key<T> key) {
    Change change = key.change(page.draft().get(key));
    // An empty list is spelt as nothing, which would not make the section.
    return change.toml().isEmpty() && key.type() instanceof ListType<?>
        ? new Change(change.key(), "[]")
        : change;
  }
}
