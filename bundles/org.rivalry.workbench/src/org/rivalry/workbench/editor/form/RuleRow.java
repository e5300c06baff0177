package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ParticipantRules;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.DataKeys;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;
import org.rivalry.views.help.Glossary;
import org.rivalry.workbench.ui.Labels;

/** The controls of one exclusion rule: whether it is on, its value, and what it removes. */
final class RuleRow {
  /**
   * @param usual the value that it has when it is first turned on
   */
  record Rule(Verdict verdict, Setting setting, String unit, double usual, String help) {
    String name() {
      return DataKeys.of(setting).label();
    }
  }

  /** In the order in which they apply. */
  static final List<Rule> RULES =
      List.of(
          new Rule(
              Verdict.MIXED_TIME,
              Setting.MAX_MIXED,
              "%",
              50,
              "A participant goes if more of their reported time is mixed"),
          new Rule(
              Verdict.TIMEOUTS,
              Setting.MAX_TIMEOUTS,
              "%",
              20,
              "A participant goes if more of their b-CFS trials timed out"),
          new Rule(
              Verdict.ACCURACY,
              Setting.MIN_ACCURACY,
              "%",
              90,
              "A participant goes if fewer of their answers are right"),
          new Rule(
              Verdict.RANGE,
              Setting.CONTRAST_RANGE,
              "dB",
              Exclusions.PAPER.contrastRangeDb(),
              "A trial goes if any one duration times its rate reaches this"),
          new Rule(
              Verdict.FIRST,
              Setting.SKIP_FIRST,
              "",
              Exclusions.PAPER.skipFirst(),
              "So many periods of each clear state go from the start of each trial"),
          new Rule(
              Verdict.SHORT,
              Setting.MIN_DURATION,
              "s",
              Exclusions.PAPER.minDurationS(),
              "A period stays only if it is longer"),
          new Rule(
              Verdict.OUTLIER,
              Setting.OUTLIERS,
              "",
              3,
              "A clear period goes if it is so far from its participant's mean (SD) or median (MAD)"));

  private final Rule rule;
  private final Button box;
  private final Field value;
  private final Optional<Combo> spread;
  private final Note removed;
  private final List<Control> row;
  private double lastOn;

  /**
   * Takes a row of a grid of three columns, and one more for its note.
   *
   * @param setter takes the setting's new text
   */
  RuleRow(FormPage page, Composite grid, Rule rule, Consumer<String> setter) {
    this.rule = rule;
    lastOn = rule.usual();
    int before = grid.getChildren().length;
    box = new Button(grid, SWT.CHECK);
    box.setText(rule.name());
    box.setToolTipText(Glossary.tipFor(rule.name()).orElse(rule.help()));
    box.setEnabled(false);
    value = page.field(grid, SWT.RIGHT, rule.name());
    GridDataFactory.fillDefaults().hint(36, SWT.DEFAULT).applyTo(value.control());
    if (rule.verdict() == Verdict.OUTLIER) {
      Combo choice = new Combo(grid, SWT.READ_ONLY);
      choice.setItems("SD", "MAD");
      choice.select(0);
      Labels.name(choice, "Spread of outliers");
      spread = Optional.of(choice);
    } else {
      new Label(grid, SWT.NONE).setText(rule.unit());
      spread = Optional.empty();
    }
    removed = page.note(grid, "");
    row = Stream.of(grid.getChildren()).skip(before).toList();
    Runnable apply =
        () -> setter.accept(box.getSelection() ? withUnit(Numbers.forFile(lastOn)) : "0");
    box.addListener(SWT.Selection, event -> apply.run());
    spread.ifPresent(choice -> choice.addListener(SWT.Selection, event -> apply.run()));
    value.onCommit(removed, text -> setter.accept(withUnit(page.numbers.one(text))));
  }

  void show(Optional<Study> study) {
    double now = study.map(each -> amount(each.exclusions())).orElse(Double.NaN);
    boolean on = !Double.isNaN(now);
    lastOn = on ? now : lastOn;
    box.setEnabled(study.isPresent());
    box.setSelection(on);
    value.control().setEnabled(on);
    value.show(Numbers.forFile(lastOn));
    spread.ifPresent(
        choice -> {
          choice.setEnabled(on);
          if (on) {
            choice.select(study.get().exclusions().screening().rules().byMad() ? 1 : 0);
          }
        });
    removed.setHelp(on ? removals(study.get()) : rule.help() + ".");
    FormPage.include(row, on || study.filter(this::suits).isPresent());
  }

  private boolean suits(Study study) {
    return switch (rule.verdict()) {
      case TIMEOUTS -> study.isBreakingCfs();
      case ACCURACY -> study.exclusions().screening().canGive(Verdict.WRONG_ANSWER);
      case MIXED_TIME -> study.has(Measure.MIXED_SHARE);
      case RANGE -> study.has(Measure.DEPTH);
      case FIRST -> !study.isBreakingCfs();
      default -> true;
    };
  }

  /** A share and a spread are not read without their unit, which the row shows beside the field. */
  private String withUnit(String typed) {
    String unit = spread.map(Combo::getText).orElse(rule.unit().equals("%") ? "%" : "");
    return typed.strip().matches(".*[\\d.]") ? typed.strip() + unit : typed;
  }

  /** NaN if the rule is off. */
  private double amount(Exclusions exclusions) {
    ParticipantRules own = exclusions.screening().rules();
    double amount =
        switch (rule.verdict()) {
          case RANGE -> exclusions.contrastRangeDb();
          case FIRST -> exclusions.skipFirst();
          case SHORT -> exclusions.minDurationS();
          case OUTLIER -> own.outlierSpreads();
          case MIXED_TIME -> Numbers.tidy(100 * own.maxMixed());
          case ACCURACY -> Numbers.tidy(100 * own.minAccuracy());
          default -> Numbers.tidy(100 * own.maxTimeouts());
        };
    return (isOfParticipants() ? own.canGive(rule.verdict()) : amount > 0) ? amount : Double.NaN;
  }

  private boolean isOfParticipants() {
    return rule.unit().equals("%");
  }

  private String removals(Study study) {
    if (isOfParticipants()) {
      List<String> names = study.leftOutBy(rule.verdict());
      return "Removes " + (names.isEmpty() ? "no one" : Apa.series(names)) + ".";
    }
    return "Removes %s in %s."
        .formatted(
            Wording.count(study.removals().periods(rule.verdict()), "period"),
            Wording.count(study.removals().trials(rule.verdict()), "trial"));
  }
}
