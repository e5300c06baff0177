package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.toml.Change;
import org.rivalry.planning.Plan;
import org.rivalry.planning.PlanKeys;
import org.rivalry.planning.PlanTask;
import org.rivalry.planning.PlannedStudy;
import org.rivalry.workbench.document.ExperimentDocument;

/**
 * A study that compares two conditions: its design, and on request its effect, power and length.
 */
public final class PlanPage extends FormPage {
  private static final String SECTION = PlanKeys.SECTION.name();

  private final Composite offer;
  private final Composite form;
  private final Note planNote;
  private final PilotCard pilot;
  private final KeyField<Double> spread;
  private final List<ConditionCard> cards = new ArrayList<>();
  private final ReportPane<PlannedStudy> pane;

  public PlanPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, document, typed);
    offer = group(body, 1);
    Label about = new Label(offer, SWT.WRAP);
    about.setText(
        "A plan compares depth in two conditions, such as a drug and a placebo, or tbr and tcfs. It predicts the effect, the sample size and the testing time.");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(about);
    button(
        offer, "Add a Plan", () -> document.apply(PlanKeys.DESIGN.change(PlanKeys.Design.WITHIN)));

    form = group(body, 2);
    Stream.of(PlanKeys.CONTROL, PlanKeys.TREATMENT)
        .forEach(side -> cards.add(new ConditionCard(this, form, side)));
    field(form, PlanKeys.EFFECT);
    planNote = note(form, "All else is as on the Parameters page, the noise included.");
    heading(form, "Study");
    fields(form, PlanKeys.DESIGN, PlanKeys.TRIALS);
    pilot = new PilotCard(this, form);
    Composite more = group(form, 2);
    moreOptions(more);
    heading(more, "Trials");
    fields(more, PlanKeys.RATES, PlanKeys.REPORTS, PlanKeys.PAUSE);
    heading(more, "Variation between participants");
    spread = field(more, PlanKeys.SPREAD);
    field(more, PlanKeys.EFFECT_SPREAD);
    heading(more, "Test");
    fields(more, PlanKeys.POWER, PlanKeys.ALPHA, PlanKeys.PARTICIPANTS);
    pane =
        new ReportPane<>(
            this,
            "Compute",
            new PlanTask(),
            "Say how the two conditions differ, then press Compute. The effect, the sample size and the testing time appear here.");
    button(
        group(more, 1),
        "Remove the Plan",
        () -> {
          discardInput();
          document.apply(Change.remove(SECTION));
        });
  }

  @Override
  void show(Experiment draft, Reading reading) {
    reveal(offer, !draft.has(SECTION));
    reveal(form, draft.has(SECTION));
    Plan plan = Plan.of(draft);
    cards.forEach(card -> card.show(draft, plan, reading));
    pilot.show(plan, reading);
    spread.setUsed(!plan.measuresSpread());
    planNote.showProblemAt(
        SECTION,
        new Reading(
            reading.draft(),
            reading.problems().stream().filter(each -> each.key().equals(SECTION)).toList()));
    pane.setEnabled(draft.has(SECTION));
    pane.follow();
  }

  private void fields(Composite parent, Key<?>... keys) {
    Stream.of(keys).forEach(key -> field(parent, key));
  }
}
