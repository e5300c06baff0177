package org.rivalry.fitting.overlay;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Term;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.statistics.Summary;
import org.rivalry.experiment.Experiment;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Study;

/**
 * The model over one data set.
 *
 * @param rows an overlay for each rate; none if the two cannot be compared
 * @param mismatch why they cannot
 */
public record OverlayReport(Analysed data, Map<String, Overlay> rows, Optional<String> mismatch) {
  /** With more rates than this, they are pooled. */
  private static final int MOST_ROWS = 5;

  static OverlayReport of(Experiment experiment, Analysed data, int threads, Progress progress) {
    Study study = data.study();
    Optional<String> mismatch = Overlay.mismatch(study.data(), experiment.setup());
    Map<String, Overlay> rows = new LinkedHashMap<>();
    if (mismatch.isEmpty()) {
      byRate(study.data())
          .forEach(
              (rate, trials) ->
                  rows.put(
                      rate,
                      Overlay.over(
                          trials,
                          study.exclusions(),
                          experiment.setup(),
                          experiment.simulation(),
                          threads,
                          progress)));
    }
    return new OverlayReport(data, rows, mismatch);
  }

  /**
   * @param name of its figure and its table
   */
  void addTo(Report.Builder report, String name) {
    report.section("Model against data: " + Markup.literal(data.source().title()));
    report.answer(
        mismatch
            .map(why -> Markup.literal(why) + " So they are not compared.")
            .orElseGet(this::answer));
    data.imported()
        .unconfirmed()
        .ifPresent(text -> report.warning(Message.of(text).mapped(Markup::literal)));
    if (rows.isEmpty()) {
      return;
    }
    Figure figure = OverlayFigure.of(rows, OverlayFigure.Form.HISTOGRAM);
    report.figure(
        figure
            .named(name, figure.title())
            .withCaption(
                "The model runs the data's rates, in trials of as many reports, under the same exclusions. "
                    + (rows.values().stream().anyMatch(Overlay::noisy)
                        ? "It is one observer, so pooling participants who differ widens only the data's distribution."
                        : "It has no noise, so only its mean is drawn.")));
    report
        .table(table(name, rows))
        .note(
            "Periods are pooled over participants. KS is the Kolmogorov-Smirnov distance between the two distributions.");
  }

  private String answer() {
    DoubleSummaryStatistics ratios =
        rows.values().stream()
            .flatMap(each -> each.pairs().stream())
            .mapToDouble(pair -> Summary.of(pair.model()).mean() / Summary.of(pair.data()).mean())
            .filter(Double::isFinite)
            .summaryStatistics();
    if (ratios.getCount() == 0) {
      return "The model or the data have no period left after the exclusions.";
    }
    return "Without fitting, the model's mean "
        + (ratios.getCount() == 1
            ? "duration is "
            : "durations are " + Rounded.number(ratios.getMin()) + " to ")
        + Rounded.number(ratios.getMax())
        + " times the data's.";
  }

  /** Each state's means and spreads, and what is missing. */
  public static List<String> sentences(Overlay overlay) {
    List<String> sentences = new ArrayList<>();
    for (Overlay.Pair pair : overlay.pairs()) {
      String data = pair.data().length == 0 ? "" : "data " + described(pair.data(), true) + ", ";
      sentences.add(
          OverlayFigure.title(pair.state())
              + ": "
              + data
              + (pair.model().length == 0
                  ? "the model has no period left after the exclusions."
                  : "model " + described(pair.model(), overlay.noisy()) + "."));
    }
    return sentences;
  }

  private static String described(double[] durationsS, boolean spread) {
    Summary summary = Summary.of(durationsS);
    return Numbers.forPeople(summary.mean(), 3)
        + " s"
        + (spread ? " (CV " + Numbers.forPeople(summary.cv(), 2) + ")" : "");
  }

  /**
   * One group, with no name, unless there are a few rates and every row would have the same states.
   */
  private static Map<String, List<ReportedTrial>> byRate(DataSet data) {
    Map<Double, List<ReportedTrial>> groups =
        data.trials().stream()
            .collect(
                Collectors.groupingBy(
                    ReportedTrial::rateDbPerS, TreeMap::new, Collectors.toList()));
    if (groups.size() > MOST_ROWS
        || groups.containsKey(Double.NaN)
        || groups.values().stream()
            .anyMatch(trials -> !new DataSet(trials).states().equals(data.states()))) {
      return Map.of("", data.trials());
    }
    Map<String, List<ReportedTrial>> named = new LinkedHashMap<>();
    groups.forEach((rate, trials) -> named.put(Numbers.forFile(rate) + " dB/s", trials));
    return named;
  }

  private static Table table(String name, Map<String, Overlay> rows) {
    Table.Builder table =
        Table.named(name, "Durations of data and model")
            .column("rate", "Contrast rate")
            .column("state", "State")
            .column("data_n", "Data: n", Kind.COUNT)
            .column("data_mean_s", "Data: mean", Kind.NUMBER, "s")
            .column("data_cv", "Data: CV", Kind.NUMBER)
            .column("model_n", "Model: n", Kind.COUNT)
            .column("model_mean_s", "Model: mean", Kind.NUMBER, "s")
            .column("model_cv", "Model: CV", Kind.NUMBER)
            .column("ks_distance", "KS", Kind.BOUNDED);
    rows.forEach(
        (rate, overlay) ->
            overlay
                .pairs()
                .forEach(
                    pair -> {
                      Summary data = Summary.of(pair.data());
                      Summary model = Summary.of(pair.model());
                      table.row(
                          rate.isEmpty() ? "all" : rate,
                          new Term(pair.state(), OverlayFigure.title(pair.state())),
                          data.n(),
                          data.mean(),
                          data.cv(),
                          model.n(),
                          model.mean(),
                          model.cv(),
                          pair.distance());
                    }));
    return table.build();
  }
}
