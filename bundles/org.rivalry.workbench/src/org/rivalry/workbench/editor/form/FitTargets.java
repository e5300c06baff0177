package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.rivalry.common.Numbers;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.toml.Change;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.FitOutline;
import org.rivalry.fitting.Fitting;
import org.rivalry.fitting.Statistic;
import org.rivalry.fitting.Target;
import org.rivalry.paper.HumanMeans;

/** The part of the Fit page that says what to fit: typed statistics, or some data. */
final class FitTargets {
  private static final int TYPED = -1;
  private static final Key<List<Target>> MEANS = FitKeys.TARGETS.get(0);
  private static final String PUBLISHED =
      HumanMeans.PUBLISHED.stream()
          .map(each -> Numbers.forFile(each.rateDbPerS()) + "=" + Numbers.forFile(each.durationS()))
          .collect(Collectors.joining(","));

  private final FitPage page;
  private final Choice<Integer> source;
  private final Composite typed;
  private final Link published;
  private final Composite measured;
  private final Note design;
  private final Composite boxes;
  private final LevelChoice levels;
  private final Map<Statistic, Button> matches = new EnumMap<>(Statistic.class);
  private final Choice<List<String>> by;

  private final Composite others;
  private final Composite columns;
  private List<DataSource> data = List.of();

  /**
   * @param more where the fields that few need are put
   */
  FitTargets(FitPage page, Composite more) {
    this.page = page;
    source = new Choice<>(FormPage.labelled(page.body, "Fit to"), "Fit to", this::choose);
    typed = FormPage.group(page.body, 2);
    page.field(typed, MEANS);
    published = new Link(typed, SWT.NONE);
    published.setText("<a>Use the values of Alais et al. (2024)</a>");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(published);
    published.addListener(SWT.Selection, event -> page.set(MEANS, PUBLISHED));
    measured = FormPage.group(page.body, 2);
    design = page.note(measured, "");
    page.field(measured, FitKeys.LOSS)
        .setHelp(
            "The likelihood uses the mean and SD of the durations and the thresholds, and tests the fit.");
    boxes = FormPage.group(measured, 3);
    for (Statistic statistic :
        List.of(
            Statistic.MEAN,
            Statistic.MEDIAN,
            Statistic.CV,
            Statistic.DOMINANCE,
            Statistic.SUPPRESSION,
            Statistic.DEPTH)) {
      Button box = new Button(boxes, SWT.CHECK);
      box.setText(
          statistic == Statistic.CV
              ? "CV"
              : statistic.name().charAt(0) + statistic.id().substring(1));
      box.setToolTipText(statistic.label());
      box.addListener(SWT.Selection, event -> tick());
      matches.put(statistic, box);
    }
    by =
        new Choice<>(
            FormPage.labelled(measured, FitKeys.BY.label()),
            "Fit separately",
            each -> page.set(FitKeys.BY, String.join(",", each)));
    levels = new LevelChoice(page, measured);
    others = FormPage.group(more, 2);
    columns = FormPage.group(more, 2);
    FitKeys.TARGETS.stream().skip(1).forEach(key -> page.field(others, key));
    page.field(columns, FitKeys.CONTRAST_BY);
    page.field(columns, FitKeys.PER);
    page.field(others, FitKeys.LOSS);
  }

  /**
   * @param outline empty until the data are read
   */
  void show(Experiment draft, Fit fit, Optional<FitOutline> outline) {
    data = draft.data();
    boolean isTyped = data.isEmpty() || !fit.targets().isEmpty();
    source.show(
        IntStream.range(TYPED, data.size()).boxed().toList(),
        index -> index == TYPED ? "Typed statistics" : "Data: " + data.get(index).title(),
        index ->
            index == TYPED
                ? isTyped
                : !isTyped && (fit.data().isEmpty() || data.get(index).title().equals(fit.data())));
    Stream.of(typed, others).forEach(part -> page.reveal(part, isTyped));
    Stream.of(measured, columns).forEach(part -> page.reveal(part, !isTyped));
    page.reveal(published, fit.targets().isEmpty());

    page.reveal(boxes, !fit.isLikelihood());
    design.setHelp(outline.map(FitOutline::design).orElse(""));
    List<String> found = outline.map(FitOutline::factors).orElse(List.of());
    levels.show(outline.map(FitOutline::setup).orElse(draft.setup()), fit, found);

    List<Statistic> matched = Fitting.matchedBy(draft);
    matches.forEach((statistic, box) -> box.setSelection(matched.contains(statistic)));
    by.show(
        Stream.of(
                Stream.of(List.<String>of(), List.of(ReportedTrial.PARTICIPANT)),
                found.stream().map(List::of),
                found.stream().map(factor -> List.of(ReportedTrial.PARTICIPANT, factor)),
                Stream.of(fit.by()))
            .flatMap(each -> each)
            .distinct()
            .toList(),
        each -> each.isEmpty() ? "None: only the group" : "Each " + String.join(" × ", each),
        fit.by()::equals);
  }

  /** Typed targets win over data, so choosing data removes them, in one step of undo. */
  private void choose(int index) {
    if (index == TYPED) {
      if (page.fit().targets().isEmpty()) {
        List<Change> changes = new ArrayList<>(List.of(page.change(MEANS, PUBLISHED)));
        if (page.fit().isLikelihood()) {
          changes.addAll(List.of(FitKeys.LOSS.reset(), FitKeys.PER.reset()));
        }
        page.apply(changes);
      }
      return;
    }
    List<Change> changes = new ArrayList<>();
    FitKeys.TARGETS.forEach(key -> changes.add(key.reset()));
    changes.add(page.change(FitKeys.DATA, index == 0 ? "" : data.get(index).title()));
    if (!page.fit().targets().isEmpty()
        && !page.draft().values().has(FitKeys.LOSS)
        && page.fit().method() == Fit.Method.SEARCH) {
      changes.add(FitKeys.LOSS.change(Fit.Loss.LIKELIHOOD));
    }
    page.apply(changes);
  }

  private void tick() {
    page.set(
        FitKeys.MATCH,
        matches.entrySet().stream()
            .filter(each -> each.getValue().getSelection())
            .map(each -> each.getKey().id())
            .collect(Collectors.joining(",")));
    // Something must be matched, so the last box comes back.
    page.refresh();
  }
}
