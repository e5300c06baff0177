package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.Fitted;
import org.rivalry.fitting.Goal;
import org.rivalry.fitting.ModelFit;
import org.rivalry.fitting.Statistic;

/** The data's statistics beside the model's, and the residuals. */
final class GoalFigures {
  /** Keeps the solver's own error from filling the residuals' axis. */
  private static final double LEAST_REACH_S = 0.05;

  private final FitResult result;
  private final Fitted group;
  private final List<Goal> goals;
  private final List<Statistic> statistics;
  private final boolean byContrast;
  private final boolean oneStimulus;

  GoalFigures(FitResult result) {
    this.result = result;
    group = result.own().group();
    goals = group.sample().goals();
    statistics = goals.stream().map(Goal::statistic).distinct().toList();
    byContrast = goals.stream().map(goal -> goal.stimulus().contrastDb()).distinct().count() > 1;
    oneStimulus = goals.stream().map(Goal::stimulus).distinct().count() == 1;
  }

  Figure dataAndModel() {
    List<Panel> panels = statistics.stream().map(this::panel).toList();
    return FitLayout.inGrid(
            Figure.of("fit-data", "Data and model", panels), panels.size() == 4 ? 2 : 3)
        .withCaption(
            "The group's statistics"
                + (group.sample().resamples().isEmpty() ? "" : ", with 95% confidence intervals,")
                + " and the model at the estimates.");
  }

  Figure residuals() {
    double reach =
        1.15
            * result.own().all().stream()
                .flatMapToDouble(each -> Arrays.stream(each.errorsS()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(LEAST_REACH_S, Math::max);
    Panel panel =
        Panel.of(
            stimulusAxis(),
            Axis.of("Model − data (s)").between(-reach, reach),
            Layer.atY(Ink.NEUTRAL, 0));
    List<Marker> markers = List.of(Marker.values());
    for (int i = 0; i < statistics.size(); i++) {
      Statistic statistic = statistics.get(i);
      Layer layer =
          errors(List.of(group), statistic, Ink.series(i))
              .marked(markers.get(i))
              .named(statistic.label().replaceFirst(" \\(.*", ""));
      if (!result.own().parts().isEmpty()) {
        panel =
            panel.with(
                errors(result.own().parts(), statistic, Ink.series(i))
                    .marked(markers.get(i))
                    .thin()
                    .faded());
      }
      panel = panel.with(statistics.size() > 1 ? layer.thick() : layer.thick().unlisted());
    }
    return Figure.of("fit-residuals", "Residuals", panel)
        .withCaption(
            "The errors that the loss sums."
                + (statistics.contains(Statistic.DEPTH)
                    ? " An error in depth is divided by the rate."
                    : "")
                + (statistics.contains(Statistic.CV)
                    ? " An error in the CV is multiplied by the mean duration."
                    : "")
                + (result.own().parts().isEmpty()
                    ? ""
                    : " The small marks are those of the separate fits."));
  }

  /** Every separate fit at once: a model that suits them all lies along the diagonal. */
  Figure partsAgainstModel() {
    List<Panel> panels = new ArrayList<>();
    for (Statistic statistic : statistics) {
      double[] data =
          over(
              result.own().parts(),
              statistic,
              (fitted, i) -> fitted.sample().goals().get(i).value());
      double[] model = over(result.own().parts(), statistic, (fitted, i) -> fitted.model()[i]);
      double[] ends = {Arrays.stream(data).min().orElse(0), Arrays.stream(data).max().orElse(1)};
      panels.add(
          Panel.of(
                  Axis.of("Data"),
                  Axis.of("Model"),
                  Layer.line(Ink.NEUTRAL, ends, ends).thin(),
                  Layer.dots(Ink.series(0), data, model).named("Fit").unlisted())
              .titled(statistic.label()));
    }
    return FitLayout.inGrid(
            Figure.of("fit-agreement", "The separate fits against their data", panels), 2)
        .withCaption(
            "A dot for each statistic of each separate fit. On the line the model equals the data.");
  }

  private Panel panel(Statistic statistic) {
    List<Fitted> own = List.of(group);
    double[] x = over(own, statistic, (fitted, i) -> position(goals.get(i)));
    Panel panel = Panel.of(stimulusAxis(), Axis.of(statistic.label()).fromZero());
    List<Goal> curve =
        result.between().stream().filter(goal -> goal.statistic() == statistic).toList();
    for (int i = 0; i < result.models().size(); i++) {
      ModelFit model = result.models().get(i);
      String name = result.models().size() > 1 ? Markup.literal(model.label()) : "Model";
      double[] y = over(List.of(model.group()), statistic, (fitted, goal) -> fitted.model()[goal]);
      Layer layer;
      if (x.length == 1) {
        layer =
            Layer.dot(Ink.series(i), x[0] + (oneStimulus ? 0.06 * (i + 1) : 0), y[0])
                .marked(Marker.DIAMOND)
                .thick();
      } else if (i == 0 && !curve.isEmpty()) {
        layer =
            Layer.line(
                Ink.series(i),
                curve.stream().mapToDouble(this::position).toArray(),
                curve.stream().mapToDouble(Goal::value).toArray());
      } else {
        layer = i == 0 ? Layer.line(Ink.series(i), x, y) : Layer.line(Ink.series(i), x, y).dashed();
      }
      panel = panel.with(listed(layer.named(name), statistic));
    }
    double[] y = over(own, statistic, (fitted, i) -> goals.get(i).value());
    Layer data =
        group.sample().resamples().isEmpty()
            ? Layer.dots(Ink.STRONG, x, y)
            : Layer.dots(
                Ink.STRONG,
                x,
                y,
                over(own, statistic, (fitted, i) -> fitted.sample().observed(i).low()),
                over(own, statistic, (fitted, i) -> fitted.sample().observed(i).high()));
    return panel.with(listed(data.named("Data"), statistic));
  }

  /** One legend is enough for all panels. */
  private Layer listed(Layer layer, Statistic statistic) {
    return statistic == statistics.get(0) ? layer : layer.unlisted();
  }

  private Layer errors(List<Fitted> fits, Statistic statistic, Ink ink) {
    return Layer.dots(
        ink,
        over(fits, statistic, (fitted, i) -> position(fitted.sample().goals().get(i))),
        over(fits, statistic, (fitted, i) -> fitted.errorsS()[i]));
  }

  /** A number for each goal of one statistic in some fits. */
  private static double[] over(
      List<Fitted> fits, Statistic statistic, ToDoubleBiFunction<Fitted, Integer> number) {
    return fits.stream()
        .flatMapToDouble(
            fitted ->
                IntStream.range(0, fitted.model().length)
                    .filter(i -> fitted.sample().goals().get(i).statistic() == statistic)
                    .mapToDouble(i -> number.applyAsDouble(fitted, i)))
        .toArray();
  }

  private Axis stimulusAxis() {
    if (oneStimulus) {
      double rate = goals.get(0).stimulus().rateDbPerS();
      return Axis.ofCategories(
          "", List.of(rate > 0 ? Numbers.forPeople(rate) + " dB/s" : "Constant contrast"));
    }
    return byContrast ? Axes.CONTRAST : Axes.RATE;
  }

  private double position(Goal goal) {
    if (oneStimulus) {
      return 0;
    }
    return byContrast ? goal.stimulus().contrastDb() : goal.stimulus().rateDbPerS();
  }
}
