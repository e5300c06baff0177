package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.rivalry.data.ParticipantRules;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.toml.Change;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Equivalence;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.data.ImportSummary;
import org.rivalry.workbench.data.ImportWizard;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;

/** The controls for one entry of {@code [[data]]}. */
final class DataCard {
  private final DataPage page;
  private final int index;
  private final Label title;
  private final Note summary;
  private final Note trouble;
  private final List<RuleRow> rules;
  private final Button perCondition;
  private final Button conditions;
  private final Button measures;
  private final List<Control> equivalence;
  private final Note leading;
  private final Field margin;
  private final Note verdict;
  private final LatestWork<ImportSummary> reading;
  private DataSource source;
  private Optional<Preview> firstFile = Optional.empty();
  private Optional<Study> study = Optional.empty();

  DataCard(DataPage page, Composite parent, int index, DataSource first) {
    this.page = page;
    this.index = index;
    source = first;
    Composite card = FormPage.group(parent, 1);
    Composite head = FormPage.group(card, 3);
    title = new Label(head, SWT.NONE);
    title.setFont(Fonts.derived(title, SWT.BOLD, 0));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(title);
    FormPage.button(
            head,
            "Reading…",
            () -> Failures.attempt(card.getShell(), () -> ImportWizard.change(page.editor, index)))
        .setToolTipText("Change the files, say what the lab ran, or check how they are read");
    FormPage.iconButton(
        head,
        "remove.svg",
        "Take these data out of the experiment; the files stay",
        () -> page.document.apply(Change.remove(DataKeys.SECTION, Integer.toString(index))));
    summary = page.note(card, "Reading the files…");
    trouble = page.note(card, "");
    Composite choices = FormPage.group(card, 2);
    conditions = FormPage.button(choices, "Conditions…", this::chooseConditions);
    measures = FormPage.button(choices, "Measures…", this::chooseMeasures);
    leading = page.note(card, "");
    Composite grid = FormPage.group(card, 3);
    rules =
        RuleRow.RULES.stream()
            .map(rule -> new RuleRow(page, grid, rule, text -> set(rule.setting(), text)))
            .toList();
    perCondition = new Button(grid, SWT.CHECK);
    perCondition.setText("Find outliers in each condition apart");
    GridDataFactory.swtDefaults().span(3, 1).indent(20, 0).applyTo(perCondition);
    perCondition.addListener(
        SWT.Selection,
        event -> set(Setting.OUTLIERS_PER, perCondition.getSelection() ? "condition" : ""));
    int before = grid.getChildren().length;
    margin = field(FormPage.labelled(grid, "Equivalence margin"), "Equivalence margin");
    margin.control().setMessage("none");
    margin
        .control()
        .setToolTipText("The largest difference that still counts as none, such as 10% or 0.3s");
    new Label(grid, SWT.NONE).setText("% or s");
    verdict = page.note(grid, "");
    equivalence = Stream.of(grid.getChildren()).skip(before).toList();
    margin.onCommit(
        verdict, text -> set(Setting.MARGIN, text.isBlank() ? "" : page.numbers.one(text)));

    GridDataFactory.fillDefaults().applyTo(new Label(card, SWT.SEPARATOR | SWT.HORIZONTAL));
    reading =
        new LatestWork<>(
            card, "Reading the data", this::show, fault -> show(ImportSummary.failed(fault)));
  }

  void show(DataSource current) {
    source = current;
    title.setText(Labels.literal(current.title()));
    title.setToolTipText(Labels.literal(String.join("\n", current.paths())));
    margin.show(current.options().text(Setting.MARGIN));
    LoadedData data = page.document.data();
    reading.submit((progress, drafts) -> ImportSummary.of(data, current, progress));
  }

  private void show(ImportSummary outcome) {
    if (reading.isBusy()) {
      return;
    }
    summary.setHelp(
        outcome
            .analysed()
            .flatMap(each -> each.summary().lines().findFirst())
            .orElse("No trials were read."));

    trouble.showTypingFault(outcome.fault());
    trouble.hideIfEmpty();
    study = outcome.analysed().map(Analysed::study);
    rules.forEach(rule -> rule.show(study));
    ParticipantRules own =
        study.map(each -> each.exclusions().screening().rules()).orElse(ParticipantRules.NONE);
    perCondition.setEnabled(own.canGive(Verdict.OUTLIER));
    perCondition.setSelection(own.perCondition());
    FormPage.include(
        equivalence,
        study.flatMap(Study::equivalence).isPresent()
            || !source.options().text(Setting.MARGIN).isEmpty());
    firstFile = outcome.imported().files().stream().map(FileReport::preview).findFirst();
    conditions.setEnabled(firstFile.isPresent());
    measures.setEnabled(study.isPresent() || !source.options().text(Setting.MEASURES).isEmpty());
    leading.setHelp(
        study
            .map(each -> each.leadingMeasures().stream().map(Measure::noun).toList())
            .filter(nouns -> !nouns.isEmpty())
            .map(nouns -> "The results lead with the " + Apa.series(nouns) + ".")
            .orElse(""));
    verdict.setHelp(
        study
            .map(
                each ->
                    each.equivalence()
                        .map(Equivalence::sentence)
                        .orElse("The test of equivalence needs two states to compare."))
            .orElse(""));
    page.reflow();
  }

  private void chooseConditions() {
    ConditionsDialog.ask(title.getShell(), firstFile.orElseThrow(), source.options().by())
        .ifPresent(
            by ->
                page.document.apply(
                    DataKeys.changes(index, source, source.with(source.options().withBy(by)))));
  }

  /** With no study there is nothing to list, but a choice that caused that can be undone. */
  private void chooseMeasures() {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(study.map(Study::measures).orElse(List.of()))
            .labelProvider(LabelProvider.createTextProvider(each -> ((Measure) each).label()))
            .preselect(study.map(Study::leadingMeasures).orElse(List.of()).toArray())
            .title("Measures")
            .message("Lead the results with these. With none, the usual ones do.")
            .create(title.getShell());
    if (dialog.open() == Window.OK) {
      set(
          Setting.MEASURES,
          Stream.of(dialog.getResult())
              .map(each -> ((Measure) each).key())
              .collect(Collectors.joining(",")));
    }
  }

  private void set(Setting setting, String value) {
    page.document.apply(
        DataKeys.changes(index, source, source.with(source.options().with(setting, value))));
  }

  private Field field(Composite parent, String name) {
    Field field = page.field(parent, SWT.RIGHT, name);
    GridDataFactory.fillDefaults().hint(48, SWT.DEFAULT).applyTo(field.control());
    return field;
  }
}
