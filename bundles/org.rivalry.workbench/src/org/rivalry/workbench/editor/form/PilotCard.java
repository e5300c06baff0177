package org.rivalry.workbench.editor.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Wording;
import org.rivalry.common.toml.TomlText;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.toml.Change;
import org.rivalry.fitting.report.FitTask;
import org.rivalry.planning.Observer;
import org.rivalry.planning.Pilot;
import org.rivalry.planning.Plan;
import org.rivalry.planning.PlanKeys;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.report.StoredResult;

/** The part of the Plan page that takes the observers from the experiment's last fit. */
final class PilotCard {
  private static final int MOST_NAMED = 4;

  private final FormPage page;
  private final Button remove;
  private final Note note;
  private final LatestWork<Pilot> reader;

  PilotCard(FormPage page, Composite parent) {
    this.page = page;
    FormPage.heading(parent, "Pilot data");
    Composite row = FormPage.group(parent, 2);
    FormPage.button(row, "Take from the Fit", this::read);
    remove =
        FormPage.button(
            row,
            "Remove the Pilot",
            () ->
                page.document.apply(
                    List.of(PlanKeys.OBSERVERS.reset(), PlanKeys.UNCONFIRMED.reset())));
    note = page.note(parent, "");
    reader = new LatestWork<>(row, "Reading the fit", this::take, note::showTypingFault);
  }

  void show(Plan plan, Reading reading) {
    List<String> names = plan.observers().stream().map(Observer::name).toList();
    note.setHelp(
        names.isEmpty()
            ? "Optional: fit a pilot on the Fit page, then take each participant's estimates."
            : Wording.count(names.size(), "participant")
                + ": "
                + Wording.abridged(names, MOST_NAMED, ", ")
                + ". Their estimates replace the Parameters page's values, and a condition shifts their mean.");
    note.showProblemAt(PlanKeys.OBSERVERS.path(), reading);
    remove.setEnabled(!names.isEmpty() || note.hasError());
  }

  private void read() {
    note.showTypingFault("");
    try {
      Request request = page.document.request();
      reader.submit(
          (progress, drafts) ->
              Pilot.read(lastFit(request), request.experiment().setup(), id -> false));
    } catch (BadInputException e) {
      note.showTypingFault(Failures.advice(e));
    }
  }

  private static Path lastFit(Request request) {
    return StoredResult.latest(new FitTask(), request, Optional::empty)
        .flatMap(StoredResult::folder)
        .flatMap(Pilot::tableIn)
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "The last fit of this experiment was not by likelihood, or there is none.",
                    "Import the pilot's data, and press Fit on the Fit page."));
  }

  private void take(Pilot pilot) {
    List<Change> changes =
        new ArrayList<>(
            List.of(
                PlanKeys.OBSERVERS.change(pilot.observers()),
                pilot.missingFacts().isEmpty()
                    ? PlanKeys.UNCONFIRMED.reset()
                    : PlanKeys.UNCONFIRMED.change(pilot.missingFacts())));
    if (page.document.experiment().map(Plan::of).filter(Plan::lacksTreatment).isPresent()) {
      pilot
          .treatment()
          .values()
          .forEach(
              (id, value) ->
                  changes.add(PlanKeys.TREATMENT.changeEntry(id, TomlText.number(value))));
    }
    page.document.apply(changes);
  }
}
