package org.rivalry.fitting.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.statistics.Summary;
import org.rivalry.experiment.Experiment;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Study;

/** The section of a report that lays the model over one data set, and the same in sentences. */
public final class OverlayReport {
  /** With more rates than this, they are pooled. */
  private static final int MOST_ROWS = 5;

  private static final String POOLING =
      "The model is one observer, so pooling participants who differ widens the data's distribution only.";

  private OverlayReport() {}

  /**
   * @param name of its figure and its table
   */
  public static Report of(
      Experiment experiment, Analysed analysed, String name, int threads, Progress progress) {
    Study study = analysed.study();
    Report.Builder report =
        Report.titled("Model over data")
            .section("Model against data: " + Markup.literal(analysed.source().title()));
    Optional<String> mismatch = Overlay.mismatch(study.data(), experiment.setup());
    if (mismatch.isPresent()) {
      return report.paragraph(mismatch.get() + " So they are not compared.").build();
    }
    Map<String, Overlay> rows = new LinkedHashMap<>();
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
    Figure figure = OverlayFigure.of(rows, OverlayFigure.Form.HISTOGRAM);
    return report
        .figure(
            figure
                .named(name, figure.title())
                .withCaption(
                    "The model runs the data's rates, in trials of as many reports, under the same exclusions. "
                        + (experiment.setup().isNoisy()
                            ? POOLING
                            : "It has no noise, so only its mean is drawn.")))
        .table(table(name, rows))
        .build();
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
        Table.named(name, "The model's durations beside the data's")
            .column("rate", "Rate")
            .column("state", "State")
            .column("data_n", "Data: n")
            .column("data_mean_s", "Data: mean (s)")
            .column("data_cv", "Data: CV")
            .column("model_n", "Model: n")
            .column("model_mean_s", "Model: mean (s)")
            .column("model_cv", "Model: CV")
            .column("ks_distance", "KS distance");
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
                          pair.state(),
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
