package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.data.DataBrowser;
import org.rivalry.workbench.data.ImportWizard;
import org.rivalry.workbench.document.ExperimentPart;

/** The experiment's data: each entry with its exclusion rules, its margin and what they give. */
public final class DataPage extends FormPage {
  final ExperimentPart editor;
  private final Note note;
  private final Composite list;
  private final DataBrowser browser;
  private final List<DataCard> cards = new ArrayList<>();

  public DataPage(Composite parent, ExperimentPart editor, Runnable typed) {
    super(parent, editor.document(), typed);
    this.editor = editor;
    list = group(body, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(list);
    button(
        group(body, 1),
        "Import Data…",
        () -> Failures.attempt(body.getShell(), () -> ImportWizard.add(editor, List.of())));
    note = note(body, "Or drop files, folders or zips on the project.");
    browser = new DataBrowser(createResultArea());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(browser.control());
  }

  @Override
  void show(Experiment draft, Reading reading) {
    note.showProblemAt("data", reading);
    // A faulty entry is missing from the draft, so the others would be edited under wrong numbers.
    boolean faulty =
        reading.problems().stream()
            .anyMatch(problem -> problem.isError() && problem.key().startsWith("data"));
    List<DataSource> sources = faulty ? List.of() : draft.data();
    if (sources.size() != cards.size()) {
      boolean added = !cards.isEmpty() && sources.size() == cards.size() + 1;
      cards.clear();
      Stream.of(list.getChildren()).forEach(Control::dispose);
      sources.forEach(source -> cards.add(new DataCard(this, list, cards.size(), source)));
      reflow();
      if (added) {
        browser.turnTo(sources.size() - 1);
        Control[] shown = list.getChildren();
        Control last = shown[shown.length - 1];
        // Its page comes to the front, and the card gets its height, after this.
        last.getDisplay()
            .asyncExec(
                () -> {
                  if (!last.isDisposed()) {
                    scrollTo(last);
                  }
                });
      }
    }
    if (sources.isEmpty()) {
      browser.showMessage(
          faulty
              ? "The data's settings have an error. Correct it on the Source page."
              : "Import your files of reports, and their results appear here: thresholds, durations, tests and figures.");
    } else {
      browser.follow(draft, document.data());
    }
    for (int i = 0; i < sources.size(); i++) {
      cards.get(i).show(sources.get(i));
    }
  }
}
