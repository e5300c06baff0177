package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.fitting.overlay.Overlay;
import org.rivalry.fitting.overlay.OverlayFigure;
import org.rivalry.fitting.overlay.OverlayReport;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Study;

/** The model's distributions of durations, over those of the experiment's data if it has any. */
@NonNullByDefault({})
public final class DistributionsView extends ChartView<DistributionsView.Comparison> {
  private static final String ALL = "All";
  private static final String NO_DATA = "None";

  /** What there is to choose from, and the chart for what was chosen. */
  record Comparison(
      Chart chart, List<String> rates, List<String> participants, List<String> conditions) {}

  /** A level of each factor, by the factor's name; one that the data lack stands for all. */
  private record Selection(int set, Map<String, String> levels, OverlayFigure.Form form) {}

  private Combo sets;
  private Combo rates;
  private Combo participants;
  private Combo conditions;
  private Combo forms;
  private boolean modelAlone;

  @Override
  void createSide(Composite parent) {
    ControlColumn side = new ControlColumn(parent);
    sets =
        side.combo(
            "&Data set",
            () -> {
              modelAlone =
                  sets.getItemCount() > 1 && sets.getSelectionIndex() == sets.getItemCount() - 1;
              refresh();
            });
    rates = side.combo("&Rate (dB/s)", this::refresh);
    participants = side.combo("&Participant", this::refresh);
    conditions = side.combo("&Condition", this::refresh);
    forms = side.combo("&Show", this::refresh);
    forms.setItems("Histogram", "Cumulative");
    forms.select(0);
    Stream.of(sets, rates, participants, conditions).forEach(combo -> combo.setEnabled(false));
  }

  @Override
  protected void sourceChanged() {
    super.sourceChanged();
    modelAlone = false;
    Stream.of(sets, rates, participants, conditions).forEach(combo -> setItems(combo, List.of()));
  }

  @Override
  protected Computation<Comparison> computation(Experiment current) {
    List<String> names =
        Stream.concat(current.data().stream().map(DataSource::title), Stream.of(NO_DATA)).toList();
    setItems(sets, names);
    int count = current.data().size();
    if (modelAlone || sets.getSelectionIndex() == count) {
      sets.select(modelAlone ? count : 0);
    }
    Selection selection =
        new Selection(
            sets.getSelectionIndex(),
            Map.of(
                ReportedTrial.RATE,
                chosen(rates),
                ReportedTrial.PARTICIPANT,
                chosen(participants),
                ReportedTrial.CONDITION,
                chosen(conditions)),
            OverlayFigure.Form.values()[forms.getSelectionIndex()]);
    LoadedData loaded = source().orElseThrow().data();
    List<Experiment> pins = viewState().pins();
    return (progress, drafts) ->
        selection.set() == count
            ? alone(current, pins, selection, progress)
            : over(
                Analysed.of(current.data().get(selection.set()), loaded, progress.silent()).study(),
                current,
                pins,
                selection,
                progress);
  }

  @Override
  protected void show(Comparison comparison) {
    setItems(rates, comparison.rates());
    setItems(participants, comparison.participants());
    setItems(conditions, comparison.conditions());
    showChart(comparison.chart());
  }

  private static Comparison alone(
      Experiment current, List<Experiment> pins, Selection selection, Progress progress) {
    if (!current.setup().isNoisy()) {
      throw new BadInputException(
          "",
          "Without noise the model's durations do not vary.",
          "Raise the noise on the Parameters page, or add data to compare the model with.");
    }
    Chart chart =
        chart(
            current,
            pins,
            selection,
            List.of(),
            each -> Overlay.alone(each.setup(), each.simulation(), Workers.allCores(), progress));
    return new Comparison(chart, List.of(), List.of(), List.of());
  }

  private static Comparison over(
      Study study,
      Experiment current,
      List<Experiment> pins,
      Selection selection,
      Progress progress) {
    List<ReportedTrial> trials = study.data().trials();
    List<String> remarks = new ArrayList<>();
    for (String factor :
        List.of(ReportedTrial.PARTICIPANT, ReportedTrial.CONDITION, ReportedTrial.RATE)) {
      String level = selection.levels().getOrDefault(factor, "");
      List<ReportedTrial> at =
          trials.stream().filter(trial -> trial.level(factor).equals(level)).toList();
      if (!level.isEmpty() && at.isEmpty()) {
        remarks.add(
            "None of these trials has the level '" + level + "', so that choice is ignored.");
      }
      trials = level.isEmpty() || at.isEmpty() ? trials : at;
    }
    List<ReportedTrial> shown = trials;
    Overlay.mismatch(new DataSet(shown), current.setup()).ifPresent(remarks::add);
    if (!current.setup().isNoisy()) {
      remarks.add("Raise the noise on the Parameters page to make the model's durations vary.");
    } else if (new DataSet(shown).participants().size() > 1) {
      remarks.add("Pooling participants widens the data's distribution.");
    }
    Chart chart =
        chart(
            current,
            pins,
            selection,
            remarks,
            each ->
                Overlay.over(
                    shown,
                    study.exclusions(),
                    each.setup(),
                    each.simulation(),
                    Workers.allCores(),
                    progress));
    return new Comparison(
        chart,
        levels(study, ReportedTrial.RATE),
        levels(study, ReportedTrial.PARTICIPANT),
        levels(study, ReportedTrial.CONDITION));
  }

  private static Chart chart(
      Experiment current,
      List<Experiment> pins,
      Selection selection,
      List<String> remarks,
      Function<Experiment, Overlay> overlayOf) {
    Overlay overlay = overlayOf.apply(current);
    Figure figure = OverlayFigure.of(Map.of("", overlay), selection.form());
    return new Chart(
        withPins(
            figure,
            current,
            pins,
            pin -> OverlayFigure.ofModel(overlayOf.apply(pin), overlay, selection.form())),
        sentences(String.join(" ", OverlayReport.sentences(overlay)), remarks));
  }

  /** With {@link #ALL} first; none if there is nothing to choose between. */
  private static List<String> levels(Study study, String factor) {
    List<String> levels =
        study.data().trials().stream()
            .map(trial -> trial.level(factor))
            .filter(level -> !level.isEmpty())
            .distinct()
            .sorted(LevelStyles.ORDER)
            .toList();
    return levels.size() < 2 ? List.of() : Stream.concat(Stream.of(ALL), levels.stream()).toList();
  }

  private static String chosen(Combo combo) {
    return combo.getSelectionIndex() > 0 ? combo.getText() : "";
  }

  /** Keeps the choice if it is still on offer. */
  private static void setItems(Combo combo, List<String> items) {
    if (!items.equals(List.of(combo.getItems()))) {
      int kept = Math.max(0, items.indexOf(combo.getText()));
      combo.setItems(items.toArray(String[]::new));
      combo.select(kept);
    }
    combo.setEnabled(items.size() > 1);
  }
}
