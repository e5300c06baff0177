package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rivalry.common.BadInputException;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.experiment.LayoutFile;
import org.rivalry.experiment.ValueType;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Labels;

/** Asks what the lab ran. No answer is filled in from the files, since that would check nothing. */
@NonNullByDefault({})
final class FactsPage extends DraftPage {
  static final String UNKNOWN = "I don't know";

  /**
   * @param value that of the fact; empty if it is not known
   */
  private record Answer(String value, String label) {}

  private static final List<Answer> PARADIGMS =
      List.of(
          new Answer("tcfs", "tCFS: a target fades out and back in, and each change is reported"),
          new Answer("bcfs", "b-CFS: a trial ends when the target breaks through"),
          new Answer("rivalry", "Rivalry, or another bistable display, watched without a break"),
          new Answer("intermittent", "Intermittent: one answer at each presentation or probe"),
          new Answer("", UNKNOWN));
  private static final List<Answer> RESPONSES =
      List.of(
          new Answer("hold", "They held a key for as long as a percept lasted"),
          new Answer("tap", "They tapped a key at each change"),
          new Answer("periods", "The files list the periods already"),
          new Answer("", UNKNOWN));

  private final ValueType.Context context;
  private final Map<String, List<Button>> choices = new LinkedHashMap<>();
  private final Map<String, Text> fields = new LinkedHashMap<>();
  private Button countUnknown;
  private Label responseHeading;
  private String typingFault = "";
  private boolean showing;

  FactsPage(ImportDraft draft, ValueType.Context context) {
    super("What the lab ran", draft);
    this.context = context;
  }

  @Override
  void createContent(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 6).spacing(5, 18).applyTo(form);
    ask(pane(form, "Which paradigm?"), Facts.PARADIGM, PARADIGMS);
    Composite response = pane(form, "In rivalry, how did people respond?");
    responseHeading = (Label) response.getChildren()[0];
    ask(response, Facts.RESPONSE, RESPONSES);
    Composite people = row(pane(form, "How many people took part?"), 3);
    field(people, Facts.PARTICIPANTS, "Participants", "");
    countUnknown = new Button(people, SWT.CHECK);
    countUnknown.setText(UNKNOWN);
    countUnknown.addListener(SWT.Selection, event -> changed());
    Composite optional = row(pane(form, "If you like, two more checks"), 4);
    field(optional, Facts.TRIALS, "Trials of each person", "such as 4 or 4:6");
    field(optional, Facts.TRIAL_LENGTH, "Length of a trial", "such as 120s");
    Composite saved = row(form, 2);
    button(saved, "Use a &Layout…", this::useLayout);
    new Label(saved, SWT.NONE)
        .setText(
            "A layout is a reading that you confirmed and saved for earlier files of this kind.");
    showFacts();
  }

  @Override
  Optional<String> ownHeading() {
    return Optional.of(
        typingFault.isEmpty()
            ? "A file does not say how it was made. Your answers choose how it is read, and then check the result."
            : typingFault);
  }

  @Override
  public boolean canFlipToNextPage() {
    boolean counted =
        countUnknown.getSelection() || !fields.get(Facts.PARTICIPANTS).getText().isBlank();
    boolean answered =
        chosen(Facts.PARADIGM).isPresent()
            && (!isRivalry() || chosen(Facts.RESPONSE).isPresent())
            && counted;
    return (answered || draft.source().options().strict())
        && typingFault.isEmpty()
        && !draft.isBusy();
  }

  @Override
  void show(ImportSummary outcome) {
    // What the files hold is shown only after the answers.
  }

  /** Those that an entry or a layout already has. */
  private void showFacts() {
    Facts facts = draft.source().options().facts();
    choices.forEach(
        (fact, buttons) ->
            buttons.forEach(
                button ->
                    button.setSelection(
                        facts.has(fact) && facts.text(fact).equals(button.getData()))));
    showing = true;
    fields.forEach((fact, field) -> field.setText(facts.text(fact)));
    showing = false;
    enable();
  }

  private void changed() {
    if (showing) {
      return;
    }
    enable();
    try {
      Facts facts =
          Facts.NONE
              .with(Facts.PARADIGM, chosen(Facts.PARADIGM).orElse(""))
              .with(Facts.RESPONSE, chosen(Facts.RESPONSE).filter(any -> isRivalry()).orElse(""));
      for (Map.Entry<String, Text> field : fields.entrySet()) {
        facts =
            facts.with(
                field.getKey(), field.getValue().getEnabled() ? field.getValue().getText() : "");
      }
      typingFault = "";
      draft.setFacts(facts);
    } catch (BadInputException e) {
      typingFault = e.problem() + " " + e.remedy();
      draft.refuse(typingFault);
    }
  }

  private void enable() {
    responseHeading.setEnabled(isRivalry());
    choices.get(Facts.RESPONSE).forEach(button -> button.setEnabled(isRivalry()));
    fields.get(Facts.PARTICIPANTS).setEnabled(!countUnknown.getSelection());
  }

  private boolean isRivalry() {
    return chosen(Facts.PARADIGM).equals(Optional.of(DataSet.Kind.RIVALRY.id()));
  }

  private Optional<String> chosen(String fact) {
    return choices.get(fact).stream()
        .filter(Button::getSelection)
        .map(button -> (String) button.getData())
        .findFirst();
  }

  private void ask(Composite parent, String fact, List<Answer> answers) {
    List<Button> buttons = new ArrayList<>();
    for (Answer answer : answers) {
      Button button = new Button(parent, SWT.RADIO);
      button.setText(answer.label());
      button.setData(answer.value());
      Labels.name(button, fact + ": " + answer.label());
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              buttons.forEach(each -> each.setSelection(each == button));
              changed();
            }
          });
      buttons.add(button);
    }
    choices.put(fact, buttons);
  }

  private void field(Composite parent, String fact, String name, String example) {
    new Label(parent, SWT.NONE).setText(name);
    Text field = new Text(parent, SWT.BORDER);
    Labels.name(field, name);
    field.setMessage(example);
    GridDataFactory.swtDefaults().hint(example.isEmpty() ? 60 : 130, SWT.DEFAULT).applyTo(field);
    field.addListener(SWT.Modify, event -> changed());
    fields.put(fact, field);
  }

  private void useLayout() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Use a Layout");
    dialog.setFilterExtensions("*." + LayoutFile.EXTENSION);
    dialog.setFilterPath(context.models().folder().toString());
    dialog.openDialog().ifPresent(path -> Failures.attempt(getShell(), () -> use(Path.of(path))));
  }

  /** The counts that were typed stay, as a layout has none. */
  private void use(Path layout) {
    DataOptions options = LayoutFile.load(layout, context);
    Facts typed = draft.source().options().facts();
    draft.read(
        options.withFacts(
            options
                .facts()
                .with(Facts.PARTICIPANTS, typed.text(Facts.PARTICIPANTS))
                .with(Facts.TRIALS, typed.text(Facts.TRIALS))));
    showFacts();
  }

  private static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 0).applyTo(row);
    return row;
  }
}
