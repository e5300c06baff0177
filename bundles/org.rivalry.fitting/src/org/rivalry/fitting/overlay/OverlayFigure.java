package org.rivalry.fitting.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.report.Bins;

/** The model's durations as a line over the data's, with a panel for each state. */
public final class OverlayFigure {
  private static final double SHARE_SHOWN = 0.995;

  private static final String DATA = "Data";
  private static final String MODEL = "Model";

  /** How a distribution is drawn. */
  public enum Form {
    HISTOGRAM,
    CUMULATIVE
  }

  private final Form form;
  private final Bins bins;

  /** Several rows have one legend, in which the states' colours need names of their own. */
  private final boolean sharesLegend;

  /**
   * The data alone set the bins, where there are any, so that they stand still while the model
   * changes.
   */
  private OverlayFigure(Collection<Overlay> overlays, Form form) {
    this.form = form;
    sharesLegend = overlays.size() > 1;
    List<Overlay.Pair> pairs = overlays.stream().flatMap(each -> each.pairs().stream()).toList();
    List<double[]> data =
        pairs.stream().map(Overlay.Pair::data).filter(each -> each.length > 0).toList();
    List<double[]> model =
        pairs.stream().map(Overlay.Pair::model).filter(each -> each.length > 0).toList();
    List<double[]> leading = data.isEmpty() ? model : data;
    double longestS = Math.max(0.01, quantile(leading, SHARE_SHOWN));
    double wanted =
        longestS
            / Math.max(
                10,
                Math.min(
                    45,
                    1.6
                        * Math.sqrt(
                            leading.stream().mapToInt(each -> each.length).average().orElse(1))));
    double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
    double widthS =
        decade
            * DoubleStream.of(1, 2, 2.5, 5, 10)
                .filter(step -> step * decade >= wanted / 1.3)
                .findFirst()
                .orElseThrow();
    double endS = Math.max(longestS, Math.min(5 * longestS, quantile(model, 0.95)));
    bins = new Bins(widthS, (int) (endS / widthS) + 2);
  }

  /** A column of panels for each of several overlays, under its name, or a row for a single one. */
  public static Figure of(Map<String, Overlay> overlays, Form form) {
    OverlayFigure figure = new OverlayFigure(overlays.values(), form);
    int states = overlays.values().iterator().next().pairs().size();
    List<Panel> panels = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      for (Map.Entry<String, Overlay> each : overlays.entrySet()) {
        Overlay.Pair pair = each.getValue().pairs().get(state);
        panels.add(
            figure
                .panel(pair, each.getValue().noisy())
                .titled(
                    title(pair.state()) + (each.getKey().isEmpty() ? "" : ", " + each.getKey())));
      }
    }
    int columns = overlays.size() > 1 ? overlays.size() : states;
    Figure all =
        Figure.of("distributions", "Durations of data and model", panels).inColumns(columns);
    return (all.rows() > 1 ? all.sharingX() : all)
        .withSize(columns == 1 ? 480 : Math.max(680, 190 * columns), all.rows() > 1 ? 340 : 280);
  }

  /** Only the model of one overlay, in the bins of another: for a pin. */
  public static Figure ofModel(Overlay overlay, Overlay binned, Form form) {
    OverlayFigure figure = new OverlayFigure(List.of(binned), form);
    return Figure.of(
        "distributions",
        "The model's durations",
        overlay.pairs().stream()
            .map(pair -> figure.panel(pair, overlay.noisy()).titled(title(pair.state())))
            .map(
                panel ->
                    panel.withOnly(
                        panel.layers().stream()
                            .filter(layer -> layer.name().startsWith(MODEL))
                            .toList()))
            .toList());
  }

  static String title(String state) {
    return state.equals(States.DOMINANCE)
        ? "Dominance"
        : state.equals(States.SUPPRESSION) ? "Suppression" : "Clear percepts";
  }

  private static double quantile(List<double[]> samples, double share) {
    return samples.stream().mapToDouble(each -> each[(int) (share * each.length)]).max().orElse(0);
  }

  private Panel panel(Overlay.Pair pair, boolean noisy) {
    Ink ink = pair.state().equals(States.SUPPRESSION) ? Ink.SUPPRESSION : Ink.DOMINANCE;
    boolean cumulative = form == Form.CUMULATIVE;
    Panel panel =
        Panel.of(
            Axes.DURATION.between(0, bins.endS()), cumulative ? Axes.CUMULATIVE : Axes.DENSITY);
    if (pair.data().length > 0) {
      Layer data =
          cumulative
              ? bins.cumulative(ink, pair.data()).thick()
              : Layer.histogram(ink, bins.edges(), bins.densities(pair.data())).faded();
      panel =
          panel.with(
              data.named(
                  sharesLegend
                      ? DATA + ", " + title(pair.state()).toLowerCase(Locale.ROOT)
                      : DATA));
    }
    if (pair.model().length == 0) {
      return panel;
    }
    if (cumulative) {
      return panel.with(bins.cumulative(Ink.STRONG, pair.model()).named(MODEL));
    }
    if (!noisy) {
      double meanS = Summary.of(pair.model()).mean();
      double top =
          Arrays.stream(bins.densities(pair.data())).filter(each -> each > 0).max().orElse(1);
      return panel.with(
          Layer.line(Ink.STRONG, new double[] {meanS, meanS}, new double[] {0, top})
              .named(MODEL + "'s mean"));
    }
    double[] heights = Arrays.copyOf(bins.densities(pair.model()), bins.count() + 1);
    heights[bins.count()] = heights[bins.count() - 1];
    return panel.with(Layer.steps(Ink.STRONG, bins.edges(), heights).named(MODEL));
  }
}
