package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.explore.axes.Curve;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.Fitted;
import org.rivalry.fitting.Landscape;
import org.rivalry.fitting.Space;

/** The loss over the free parameters, and the values that each fit found. */
record ParameterFigures(FitResult result) {
  /** A profile is cut off at this many times the least loss, or its middle one if that is more. */
  private static final double PROFILE_CEILING = 12;

  private static final int MOST_NAMES = 30;
  private static final int LONGEST_NAME = 18;

  Figure profiles() {
    Fitted group = result.own().group();
    List<Panel> panels = new ArrayList<>();
    for (Curve profile : result.landscape().profiles()) {
      Estimate found = group.estimates().get(panels.size());
      double[] losses = Arrays.stream(profile.y()).filter(Double::isFinite).sorted().toArray();
      double ceiling = Math.max(PROFILE_CEILING * group.loss(), 2 * Summary.median(losses));
      // Without a floor, the solver's error along a flat profile would fill the panel.
      double top =
          Math.max(
              result.fit().loss().of(0.05), 1.05 * Math.min(ceiling, losses[losses.length - 1]));
      Panel panel =
          Panel.of(axis(panels.size()), Axis.of(result.fit().loss().label()).between(0, top));
      if (!Double.isNaN(found.low())) {
        panel =
            panel.with(
                Layer.spans(Ink.FAINT, new double[] {found.low()}, new double[] {found.high()}));
      }
      panels.add(
          panel.with(
              Layer.line(Ink.series(0), profile.x(), profile.y()).named("Loss").unlisted(),
              Layer.dot(Ink.STRONG, found.value(), group.loss()).named("Best").unlisted()));
    }
    return FitLayout.inGrid(Figure.of("fit-profiles", "Loss profiles", panels), 2)
        .withCaption(
            "The group's least loss with one parameter fixed at each value and the others fitted again. The dot is the best fit"
                + (group.resamples().isEmpty() ? "" : ", and the grey band its 95% interval")
                + ". A flat line means that the parameter is not identifiable; a gap, that the model does not alternate.");
  }

  Figure surface() {
    Landscape map = result.landscape();
    Fitted group = result.own().group();
    double floor = result.fit().loss().of(0.01);
    double[] logs =
        Arrays.stream(map.surface()).map(loss -> Math.log10(Math.max(floor, loss))).toArray();
    Panel panel =
        Panel.of(
            axis(0),
            axis(1),
            Layer.map(
                "log_{10} loss (" + result.fit().loss().unit() + ")",
                new Grid(map.x(), map.y()),
                logs));
    if (!group.resamples().isEmpty()) {
      panel =
          panel.with(
              Layer.dots(
                      Ink.GROUND,
                      group.resamples().stream().mapToDouble(each -> each.values()[0]).toArray(),
                      group.resamples().stream().mapToDouble(each -> each.values()[1]).toArray())
                  .thin()
                  .faded()
                  .named("Resample")
                  .unlisted());
    }
    return Figure.of(
            "fit-surface",
            "Loss surface",
            panel.with(
                Layer.dot(Ink.MASK, group.values()[0], group.values()[1])
                    .marked(Marker.DIAMOND)
                    .thick()
                    .named("Best")
                    .unlisted()))
        .withCaption(
            "The group's loss"
                + (group.estimates().size() > 2
                    ? ", at the best values of the other parameters"
                    : "")
                + ". The diamond is the best fit"
                + (group.resamples().isEmpty()
                    ? ""
                    : " and the pale dots are fits to bootstrap resamples")
                + ". In empty cells the model does not alternate.");
  }

  /** A row for each separate fit, the first at the top. */
  Figure parts() {
    List<Fitted> parts = new ArrayList<>(result.own().parts());
    Collections.reverse(parts);
    double[] rows = IntStream.range(0, parts.size()).asDoubleStream().toArray();
    Axis names =
        parts.size() > MOST_NAMES
            ? Axis.blank("Fits, in the table's order").between(-0.5, parts.size() - 0.5)
            : Axis.ofCategories(
                "", parts.stream().map(each -> shortened(each.sample().name())).toList());
    List<Panel> panels = new ArrayList<>();
    for (Estimate overall : result.own().group().estimates()) {
      List<Estimate> found =
          parts.stream().map(each -> each.estimates().get(panels.size())).toList();
      Marks dots =
          new Marks.Dots(
              found.stream().mapToDouble(Estimate::value).toArray(),
              rows,
              found.stream().mapToDouble(Estimate::low).toArray(),
              found.stream().mapToDouble(Estimate::high).toArray(),
              new double[0],
              new double[0]);
      panels.add(
          Panel.of(
              axis(panels.size()),
              names,
              Layer.atX(Ink.NEUTRAL, overall.value()).dashed(),
              Layer.of(Ink.series(0), dots).named("Fit").unlisted()));
    }
    Figure figure = FitLayout.inGrid(Figure.of("fit-separate", "The separate fits", panels), 2);
    return figure
        .withSize(
            figure.width(),
            figure.rows() * Math.max(200, 70 + 15 * Math.min(MOST_NAMES, parts.size())))
        .withCaption(
            "Each fit's estimates, with the 95% confidence interval where there is one. The dashed line is the group's fit.");
  }

  private static String shortened(String name) {
    return Markup.literal(
        name.codePointCount(0, name.length()) > LONGEST_NAME
            ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
            : name);
  }

  private Axis axis(int index) {
    Space space = result.own().space();
    return ModelAxes.parameter(space.base(), space.unknowns().get(index).parameter());
  }
}
