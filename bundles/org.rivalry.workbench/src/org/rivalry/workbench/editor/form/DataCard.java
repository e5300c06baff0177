package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.Change;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Equivalence;
import org.rivalry.statistics.LoadedData;
import org.rivalry.statistics.Study;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.data.ImportSummary;
import org.rivalry.workbench.data.ImportWizard;
import org.rivalry.workbench.ui.Failures;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;

/** The controls for one entry of {@code [[data]]}. */
final class DataCard {
  private final DataPage page;
  private final int index;
  private final Label title;
  private final Note summary;
  private final Note trouble;
  private final List<Rule> rules;
  private final Field margin;
  private final Note verdict;
  private final LatestWork<ImportSummary> reading;
  private DataSource source;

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
            "Mapping…",
            () -> Failures.attempt(card.getShell(), () -> ImportWizard.change(page.editor, index)))
        .setToolTipText("Change the files, or how they are read");
    FormPage.iconButton(
        head,
        "remove.svg",
        "Take these data out of the experiment; the files stay",
        () -> page.document.apply(Change.removeData(index)));
    summary = page.note(card, "Reading the files…");
    trouble = page.note(card, "");
    Composite grid = FormPage.group(card, 3);
    rules =
        List.of(
            new Rule(
                grid,
                "Drop trials that span",
                "dB",
                Setting.CONTRAST_RANGE,
                Verdict.RANGE,
                Exclusions::contrastRangeDb),
            new Rule(
                grid,
                "Drop each state's first",
                "",
                Setting.SKIP_FIRST,
                Verdict.FIRST,
                Exclusions::skipFirst),
            new Rule(
                grid,
                "Drop periods up to",
                "s",
                Setting.MIN_DURATION,
                Verdict.SHORT,
                Exclusions::minDurationS));
    margin = field(FormPage.labelled(grid, "Equivalence margin"), "Equivalence margin");
    margin.control().setMessage("none");
    margin
        .control()
        .setToolTipText("The largest difference that still counts as none, such as 10% or 0.3s");
    new Label(grid, SWT.NONE).setText("% or s");
    verdict = page.note(card, "");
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
    summary.setHelp(outcome.analysed().map(Analysed::summary).orElse("No trials were read."));
    trouble.setHelp(
        outcome.warnings().stream()
            .limit(3)
            .map(warning -> "Warning: " + warning)
            .collect(Collectors.joining("\n")));
    trouble.showTypingFault(outcome.fault());
    trouble.hideIfEmpty();
    Optional<Study> study = outcome.analysed().map(Analysed::study);
    rules.forEach(rule -> rule.show(study));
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

  private void set(Setting setting, String value) {
    page.document.apply(
        Change.data(index, source, source.with(source.options().with(setting, value))));
  }

  private Field field(Composite parent, String name) {
    Field field = page.field(parent, SWT.RIGHT, name);
    GridDataFactory.fillDefaults().hint(48, SWT.DEFAULT).applyTo(field.control());
    return field;
  }

  /** One exclusion rule: whether it is on, its value, and what it removes. */
  private final class Rule {
    private final Button box;
    private final Field value;
    private final Note removed;
    private final Verdict kind;
    private final ToDoubleFunction<Exclusions> amount;
    private double lastOn;

    Rule(
        Composite grid,
        String name,
        String unit,
        Setting setting,
        Verdict kind,
        ToDoubleFunction<Exclusions> amount) {
      this.kind = kind;
      this.amount = amount;
      lastOn = amount.applyAsDouble(Exclusions.PAPER);
      box = new Button(grid, SWT.CHECK);
      box.setText(name);
      box.setToolTipText(
          switch (kind) {
            case RANGE -> "A trial goes if any one duration times its rate reaches this";
            case FIRST -> "So many periods of each clear state go from the start of each trial";
            default -> "A period stays only if it is longer";
          });
      box.setEnabled(false);
      box.addListener(
          SWT.Selection, event -> set(setting, box.getSelection() ? Numbers.forFile(lastOn) : "0"));
      value = field(grid, name);
      new Label(grid, SWT.NONE).setText(unit);
      removed = page.note(grid, "");
      value.onCommit(removed, text -> set(setting, page.numbers.one(text)));
    }

    void show(Optional<Study> study) {
      double now = study.map(each -> amount.applyAsDouble(each.exclusions())).orElse(0.0);
      lastOn = now > 0 ? now : lastOn;
      box.setEnabled(study.isPresent());
      box.setSelection(now > 0);
      value.control().setEnabled(now > 0);
      value.show(Numbers.forFile(lastOn));
      removed.setHelp(
          study
              .filter(each -> now > 0)
              .map(Study::removals)
              .map(
                  all ->
                      "Removes "
                          + Wording.count(all.periods(kind), "period")
                          + " in "
                          + Wording.count(all.trials(kind), "trial")
                          + ".")
              .orElse("Off."));
    }
  }
}
