package org.rivalry.workbench.editor.form;

import java.util.OptionalLong;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Reading;

/** The rows of the Simulation page that shape the trials: their number, seed, end and limits. */
final class TrialsGroup {
  private final FormPage page;
  private final Whole reports;
  private final Button limits;
  private final Note limitsNote;
  private final Whole trials;
  private final Whole seed;

  TrialsGroup(FormPage page) {
    this.page = page;
    reports =
        new Whole(
            "Reports",
            "no limit",
            "simulation.reports_per_trial",
            text ->
                Change.reportsPerTrial(
                    text.isEmpty()
                        ? 0
                        : Simulation.DEFAULT.withReports(Quantities.count(text)).reports()));
    reports.note.setHelp("A trial ends early at this many switches. Observers give 16 to 20.");

    limits = new Button(page.body, SWT.CHECK);
    limits.setText("Keep the contrast from 0.02 to 1");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(limits);
    limits.addListener(
        SWT.Selection, event -> page.document.apply(Change.contrastLimits(limits.getSelection())));
    limitsNote = page.note(page.body, "A display has these limits. The paper's model has none.");

    FormPage.heading(page.body, "Noise");
    trials =
        new Whole(
            "Trials",
            "1",
            "simulation.trials",
            text ->
                Change.trials(
                    text.isEmpty()
                        ? 1
                        : Simulation.DEFAULT.withTrials(Quantities.count(text)).trials()));
    seed =
        new Whole(
            "Seed",
            "drawn",
            "simulation.seed",
            text ->
                Change.seed(
                    text.isEmpty()
                        ? OptionalLong.empty()
                        : OptionalLong.of(Quantities.seed(text))));
    FormPage.button(
        seed.cell,
        "New Seed",
        () -> page.document.apply(Change.seed(Simulation.DEFAULT.seeded().seed())));
  }

  void show(Experiment draft, Reading reading) {
    Simulation simulation = draft.simulation();
    reports.show(simulation.reports() == 0 ? "" : Integer.toString(simulation.reports()), reading);
    limits.setSelection(simulation.contrastLimits());
    limitsNote.showProblemAt("simulation.contrast_limits", reading);
    trials.note.setHelp(
        draft.isNoisy()
            ? "Durations and thresholds are means over these trials."
            : "The model has no noise now, so all trials are alike. Raise the noise on the Parameters page.");
    trials.show(Integer.toString(simulation.trials()), reading);
    seed.note.setHelp(
        simulation.seed().isPresent()
            ? "The same seed gives the same trials."
            : "With no seed, each run draws one and records it, and the charts use seed 0.");
    seed.show(
        simulation.seed().isPresent() ? Long.toString(simulation.seed().getAsLong()) : "", reading);
  }

  /** A labelled field for a whole number, which may be left empty. */
  private final class Whole {
    private final Composite cell;
    private final Field field;
    private final Note note;
    private final String key;

    Whole(String name, String whenEmpty, String key, Function<String, Change> change) {
      this.key = key;
      cell = new Composite(FormPage.labelled(page.body, name), SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(cell);
      field = page.field(cell, SWT.RIGHT, name);
      field.control().setMessage(whenEmpty);
      GridDataFactory.swtDefaults().hint(85, SWT.DEFAULT).applyTo(field.control());
      note = page.note(page.body, "");
      field.onCommit(note, typed -> page.document.apply(change.apply(typed.strip())));
    }

    void show(String value, Reading reading) {
      note.showProblemAt(key, reading);
      field.show(note.hasError() ? "" : value);
    }
  }
}
