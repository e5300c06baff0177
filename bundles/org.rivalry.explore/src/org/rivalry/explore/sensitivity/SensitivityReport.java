package org.rivalry.explore.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Range;
import org.rivalry.explore.axes.ModelAxes;

/** A tornado chart: a pair of bars for each parameter, the strongest at the top. */
public final class SensitivityReport {
  private static final double BAR = 0.34;

  private SensitivityReport() {}

  public static Report of(Sensitivity sensitivity) {
    return Report.titled("Sensitivity")
        .section("Sensitivity")
        .answer(answer(sensitivity))
        .figure(figure(sensitivity))
        .table(sensitivity.table())
        .note(
            sensitivity.summary()
                + " The elasticity is the outcome's change in percent for 1% of the parameter.")
        .build();
  }

  private static String answer(Sensitivity sensitivity) {
    Response outcome = sensitivity.outcomes().get(0);
    if (sensitivity.rows().isEmpty()) {
      return "No parameter can be varied.";
    }
    Sensitivity.Row first = sensitivity.rows().get(0);
    double lower = sensitivity.change(first.lower(), outcome);
    double higher = sensitivity.change(first.higher(), outcome);
    double largest =
        DoubleStream.of(lower, higher)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(Double.NaN);
    String percent = Numbers.forPeople(sensitivity.percent()) + "%";
    if (largest <= sensitivity.noiseMargin(outcome)) {
      return "No change of "
          + percent
          + " in a parameter has an effect"
          + (sensitivity.setup().isNoisy()
              ? " that stands out from the noise."
              : " on " + outcome.title(sensitivity.setup()).toLowerCase(Locale.ROOT) + ".");
    }
    return outcome.title(sensitivity.setup())
        + " is most sensitive to "
        + first.parameter().symbol()
        + (first.parameter().name().equalsIgnoreCase(first.parameter().symbol())
            ? ""
            : " (" + Markup.literal(first.parameter().name()) + ")")
        + ": a change of "
        + percent
        + (Double.isNaN(largest)
            ? " either way leaves no cycle."
            : " moves it by up to " + Rounded.quantity(largest, outcome.unit()) + ".");
  }

  public static Figure figure(Sensitivity sensitivity) {
    List<Sensitivity.Row> upwards = new ArrayList<>(sensitivity.rows());
    Collections.reverse(upwards);
    String percent = Numbers.forPeople(sensitivity.percent()) + "%";
    List<Panel> panels = new ArrayList<>();
    for (Response outcome : sensitivity.outcomes()) {
      boolean first = panels.isEmpty();
      List<Layer> bars = new ArrayList<>();
      double margin = sensitivity.noiseMargin(outcome);
      if (margin > 0) {
        bars.add(
            Layer.spans(Ink.FAINT, new double[] {-margin}, new double[] {margin})
                .named("Within 2 SE"));
      }
      double reach = 0;
      for (int i = 0; i < upwards.size(); i++) {
        double lower = sensitivity.change(upwards.get(i).lower(), outcome);
        double higher = sensitivity.change(upwards.get(i).higher(), outcome);
        // Bars that point the same way share the row.
        boolean apart = lower * higher < 0;
        bars.add(
            bar(Ink.SERIES_5, lower, new Range(i - BAR, apart ? i + BAR : i), percent + " lower"));
        bars.add(
            bar(
                Ink.SERIES_1,
                higher,
                new Range(apart ? i - BAR : i, i + BAR),
                percent + " higher"));
        reach =
            DoubleStream.of(reach, lower, higher)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElseThrow();
      }
      double end = 1.08 * Math.max(reach, 1e-6);
      panels.add(
          Panel.of(
                  Axis.of(
                          "Change in "
                              + outcome.title(sensitivity.setup()).toLowerCase(Locale.ROOT)
                              + (outcome.unit().isEmpty() ? "" : " (" + outcome.unit() + ")"))
                      .between(-end, end),
                  Axis.ofCategories(
                      "",
                      upwards.stream()
                          .map(
                              row ->
                                  first
                                      ? ModelAxes.label(sensitivity.setup(), row.parameter())
                                      : row.parameter().symbol())
                          .toList()))
              .with(bars)
              .with(Layer.atX(Ink.STRONG, 0)));
    }
    return Figure.of("sensitivity", "Sensitivity", panels)
        .inColumns(panels.size())
        .withSize(680, 110 + 26 * upwards.size())
        .withCaption(
            "Each parameter is made " + percent + " lower and higher while the others stay.");
  }

  private static Layer bar(Ink ink, double length, Range rise, String name) {
    return Double.isNaN(length)
        ? Layer.dot(ink, 0, rise.at(0.5)).marked(Marker.CROSS).named(name + ": no cycle")
        : Layer.polygon(
                ink,
                new double[] {0, length, length, 0},
                new double[] {rise.min(), rise.min(), rise.max(), rise.max()})
            .named(name);
  }
}
