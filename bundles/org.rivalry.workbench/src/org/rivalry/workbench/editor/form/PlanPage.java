package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Plan;
import org.rivalry.experiment.PlanChanges;
import org.rivalry.experiment.PlanSetting;
import org.rivalry.experiment.Problem;
import org.rivalry.experiment.Reading;
import org.rivalry.planning.PlanReport;
import org.rivalry.planning.PlannedStudy;
import org.rivalry.workbench.editor.ExperimentDocument;
import org.rivalry.workbench.ui.Fonts;

/**
 * A study that compares two conditions: its design, and on request its effect, power and length.
 */
public final class PlanPage extends FormPage {
  private final Composite offer;
  private final Composite form;
  private final Note planNote;
  private final List<ConditionCard> cards = new ArrayList<>();
  private final Choice<Plan.Design> design;
  private final Field rates;
  private final Map<PlanSetting, Field> settings = new EnumMap<>(PlanSetting.class);

  /** The keys whose problems each note shows. */
  private final Map<Note, List<String>> notes = new LinkedHashMap<>();

  private final ReportPane<PlannedStudy> pane;

  public PlanPage(Composite parent, ExperimentDocument document, Runnable typed) {
    super(parent, "Plan", document, typed);
    offer = group(body, 1);
    Label about = new Label(offer, SWT.WRAP);
    about.setText(
        "A plan compares depth in two conditions, such as a drug and a placebo, or tbr and tcfs. It predicts the effect, the participants you need and the time each must sit.");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(about);
    button(offer, "Add a Plan", () -> document.apply(PlanChanges.design(Plan.Design.WITHIN)));

    form = group(body, 4);
    for (Plan.Side side : Plan.Side.values()) {
      cards.add(new ConditionCard(this, form, side));
    }
    planNote = note(form, "All else is as on the Parameters page, the noise included.");

    design =
        new Choice<>(
            titled("Design"), "Design", chosen -> document.apply(PlanChanges.design(chosen)));
    rates = field(labelled(form, "Rates (dB/s)"), SWT.NONE, "Rates");
    GridDataFactory.fillDefaults().span(3, 1).hint(40, SWT.DEFAULT).applyTo(rates.control());
    Note designNote =
        settings(
            "Trials are per rate and condition; the others are per trial.",
            PlanSetting.TRIALS,
            PlanSetting.REPORTS,
            PlanSetting.PAUSE);
    notes.get(designNote).addAll(List.of("design", "rates"));
    rates.onCommit(
        designNote,
        text ->
            document.apply(PlanChanges.rates(Plan.STANDARD.withRates(numbers.many(text)).rates())));

    titled("Spread between participants");
    settings(
        "SDs. In depth it is a share of the mean, and 0.4 is the published one. In the effect, 2 dB is a guess: use a pilot's if you can.",
        PlanSetting.SPREAD,
        PlanSetting.EFFECT_SPREAD);
    titled("Test");
    settings(
        "Gives the number needed, and the power of this many.",
        PlanSetting.ALPHA,
        PlanSetting.POWER,
        PlanSetting.PARTICIPANTS);

    pane = new ReportPane<>(this, form, "Compute", this::computation, PlanReport::brief);
    button(
        pane.buttons(),
        "Remove the Plan",
        () -> {
          discardTyping();
          document.apply(PlanChanges.remove());
        });
  }

  @Override
  void show(Experiment draft, Reading reading) {
    boolean planned = draft.plan().isPresent();
    reveal(offer, !planned);
    reveal(form, planned);
    Plan plan = draft.plan().orElse(Plan.STANDARD);
    cards.forEach(card -> card.show(draft, plan, reading));
    design.show(
        List.of(Plan.Design.values()),
        each ->
            each == Plan.Design.WITHIN
                ? "Everyone runs both conditions"
                : "A group for each condition",
        each -> each == plan.design() && !isFaulty("design", reading));
    rates.show(
        isFaulty("rates", reading)
            ? ""
            : plan.rates().stream().map(Numbers::forFile).collect(Collectors.joining("; ")));
    settings.forEach(
        (setting, field) ->
            field.show(isFaulty(setting.key(), reading) ? "" : Numbers.forFile(plan.get(setting))));
    notes.forEach(
        (note, keys) ->
            note.showProblemAt(
                key(
                    keys.stream()
                        .filter(each -> isFaulty(each, reading))
                        .findFirst()
                        .orElse(keys.get(0))),
                reading));
    planNote.showProblemAt(
        PlanChanges.SECTION,
        new Reading(
            reading.draft(),
            reading.problems().stream()
                .filter(each -> each.key().equals(PlanChanges.SECTION))
                .toList()));
    pane.follow(List.of(draft.setup(), draft.given(), draft.simulation(), plan));
  }

  private Function<Progress, PlannedStudy> computation() {
    Experiment experiment = document.experiment().orElseThrow();
    return progress -> PlannedStudy.of(experiment, Workers.allCores(), progress);
  }

  /** Adds a field for each setting, two to a row, and returns the note under them all. */
  private Note settings(String help, PlanSetting... shown) {
    for (PlanSetting setting : shown) {
      String label =
          switch (setting) {
            case SPREAD -> "In depth";
            case EFFECT_SPREAD -> "In the effect";
            default -> setting.title();
          };
      Field field =
          field(
              labelled(form, label + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")")),
              SWT.RIGHT,
              setting.title());

      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(30, SWT.DEFAULT)
          .applyTo(field.control());
      settings.put(setting, field);
    }
    Note note = note(form, help);
    notes.put(note, new ArrayList<>(Stream.of(shown).map(PlanSetting::key).toList()));
    for (PlanSetting setting : shown) {
      settings
          .get(setting)
          .onCommit(
              note,
              text -> {
                String number = numbers.one(text);
                document.apply(
                    PlanChanges.setting(
                        setting,
                        setting.read(
                            number.matches(".*[\\d.]") ? number + setting.unit() : number)));
              });
    }
    return note;
  }

  /** A row that begins with a bold title, and has room for a control. */
  private Composite titled(String title) {
    return titled(form, title);
  }

  static Composite titled(Composite parent, String title) {
    Composite row = group(parent, 3);
    ((GridData) row.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 6 : 0;
    Label label = new Label(row, SWT.NONE);
    label.setText(title);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    return row;
  }

  static String key(String name) {
    return PlanChanges.SECTION + "." + name;
  }

  static boolean isFaulty(String name, Reading reading) {
    return reading.problems().stream().map(Problem::key).anyMatch(key(name)::equals);
  }
}
