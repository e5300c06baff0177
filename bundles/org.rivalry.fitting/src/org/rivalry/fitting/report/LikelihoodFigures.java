package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Period;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Range;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.fitting.likelihood.Distribution;
import org.rivalry.fitting.likelihood.Feature;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;
import org.rivalry.fitting.likelihood.ParameterLayout;
import org.rivalry.fitting.likelihood.Residual;
import org.rivalry.statistics.report.Bins;

/** The model's distributions and summaries over the data's, and the values of the separate fits. */
record LikelihoodFigures(LikelihoodResult result, GroupFit group, LevelStyles styles) {

  private static final int MOST_ROWS = 6;
  private static final int THRESHOLD_BINS = 24;
  private static final int MOST_NAMES = 20;
  private static final int LONGEST_NAME = 12;
  private static final double BESIDE = 0.15;

  /** The longest periods of data and model, this share of them, lie beyond the axis. */
  private static final double TAIL = 0.005;

  private List<String> levels() {
    return group.layout().levels().stream().sorted(LevelStyles.ORDER).toList();
  }

  /** One for each level; none unless they were simulated. */
  List<Figure> distributions() {
    List<Figure> figures = new ArrayList<>();
    for (String name : levels()) {
      List<Distribution> shown =
          result.distributions().stream()
              .filter(each -> each.level().equals(name) && !each.model().isEmpty())
              .toList();
      if (!shown.isEmpty()) {
        figures.add(distributions(shown, group.layout().levels().indexOf(name)));
      }
    }

    return figures;
  }

  private Figure distributions(List<Distribution> all, int level) {
    // Of many stimuli, some that span them all.
    List<Distribution> shown =
        IntStream.range(0, Math.min(MOST_ROWS, all.size()))
            .mapToObj(
                i -> all.get(all.size() <= MOST_ROWS ? i : i * (all.size() - 1) / (MOST_ROWS - 1)))
            .toList();
    List<Feature> features =
        group.residuals().stream()
            .map(Residual::feature)
            .filter(each -> !each.isSpread())
            .distinct()
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (Distribution each : shown) {
      String place = LikelihoodWords.place(group, each.stimulus(), "");
      for (Feature feature : features) {
        Panel panel =
            feature == Feature.LEVEL
                ? thresholds(each, shown)
                : durations(each, shown, feature.kind());
        boolean first = each == shown.get(0);
        panels.add(
            panel
                .withOnly(
                    panel.layers().stream().map(layer -> first ? layer : layer.unlisted()).toList())
                .titled(Wording.capitalised(place)));
      }
    }
    String name = shown.get(0).level();
    Figure figure =
        Figure.of(
            "fit-distributions" + (level == 0 ? "" : "-" + (level + 1)),
            "Distributions of data and model" + (name.isEmpty() ? "" : ": " + Markup.literal(name)),
            panels);
    return FitLayout.inGrid(figure, features.size() > 1 ? features.size() : 3)
        .withCaption(
            "Bars are the data, after exclusions. Lines are simulations of the same design at "
                + (group.participants() > 1
                    ? "each participant's estimates, pooled as the data are."
                    : "the estimates.")
                + (shown.size() < all.size()
                    ? " " + shown.size() + " of the " + all.size() + " stimuli are shown."
                    : ""));
  }

  private static Panel durations(Distribution one, List<Distribution> all, Feature.Kind kind) {
    double[] data = values(one.data(), kind, Period::durationS);
    double longest =
        all.stream()
            .flatMap(each -> Stream.of(each.data(), each.model()))
            .mapToDouble(periods -> quantile(values(periods, kind, Period::durationS), 1 - TAIL))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    Range span = new Range(0, 1.05 * longest);
    String name =
        kind == Feature.Kind.EITHER
            ? "Data"
            : kind == Feature.Kind.SEEN ? "Data, dominance" : "Data, suppression";
    Ink ink = kind == Feature.Kind.UNSEEN ? Ink.SUPPRESSION : Ink.DOMINANCE;
    int bins = (int) Math.max(16, Math.min(40, 2 * Math.sqrt(data.length)));
    return Panel.of(
        Axes.DURATION.between(0, span.max()),
        Axes.DENSITY,
        bars(data, span, bins, ink).named(name),
        line(values(one.model(), kind, Period::durationS), span, bins).named("Model"));
  }

  private static Panel thresholds(Distribution one, List<Distribution> all) {
    double[] pooled =
        values(
            all.stream()
                .flatMap(each -> Stream.concat(each.data().stream(), each.model().stream()))
                .toList(),
            Feature.Kind.EITHER,
            Period::endContrastDb);
    Range span = new Range(quantile(pooled, TAIL) - 2, quantile(pooled, 1 - TAIL) + 2);
    Panel panel =
        Panel.of(
            Axes.THRESHOLD.between(span.min(), span.max()), Axis.of("Density (1/dB)").fromZero());
    for (Feature.Kind kind : List.of(Feature.Kind.SEEN, Feature.Kind.UNSEEN)) {
      boolean seen = kind == Feature.Kind.SEEN;
      panel =
          panel.with(
              bars(
                      values(one.data(), kind, Period::endContrastDb),
                      span,
                      THRESHOLD_BINS,
                      seen ? Ink.SUPPRESSION : Ink.BREAKTHROUGH)
                  .named(seen ? "Suppression" : "Breakthrough"),
              line(values(one.model(), kind, Period::endContrastDb), span, THRESHOLD_BINS));
    }
    return panel;
  }

  /** The data's summary statistics beside the model's. */
  Figure summaries() {
    return summaries("fit-data", group.residuals());
  }

  /** The same without the SDs, if those would need a second row. */
  Figure lead() {
    Figure whole = summaries();
    return whole.rows() == 1
        ? whole
        : summaries(
            "fit-means",
            group.residuals().stream().filter(each -> !each.feature().isSpread()).toList());
  }

  private Figure summaries(String name, List<Residual> all) {
    boolean single = all.stream().map(Residual::stimulus).distinct().count() == 1;
    boolean byContrast = all.stream().anyMatch(each -> each.stimulus().contrastDb() != 0);
    Axis across =
        single
            ? Axis.ofCategories("", levels().stream().map(Markup::literal).toList())
            : byContrast ? Axes.CONTRAST : Axes.RATE;
    ToDoubleFunction<Residual> x =
        byContrast ? each -> each.stimulus().contrastDb() : each -> each.stimulus().rateDbPerS();
    String whose =
        result.models().size() > 1
            ? ": " + Markup.literal(new LikelihoodWords(result).name(group))
            : "";
    List<Panel> panels = new ArrayList<>();
    for (Feature feature :
        all.stream()
            .map(Residual::feature)
            .distinct()
            .sorted(Comparator.comparing(Feature::isSpread))
            .toList()) {
      Axis up = Axis.of(LikelihoodWords.label(group, feature));
      List<Residual> own = all.stream().filter(each -> each.feature() == feature).toList();
      List<Layer> layers = single ? sideBySide(own) : curves(own, x);
      panels.add(
          Panel.of(across, feature == Feature.LEVEL ? up : up.fromZero())
              .with(panels.isEmpty() ? layers : layers.stream().map(Layer::unlisted).toList()));
    }
    return FitLayout.inGrid(Figure.of(name, "Data and model" + whose, panels), 3)
        .withCaption(
            "Filled marks are the data, with the 95% intervals that the model's noise gives them. "
                + (single ? "Open diamonds" : "Lines")
                + " are the model."
                + (group.participants() > 1 ? " " + LikelihoodWords.GEOMETRIC : ""));
  }

  private List<Layer> sideBySide(List<Residual> all) {
    List<Layer> layers = new ArrayList<>();
    for (String level : levels()) {
      List<Residual> own = all.stream().filter(each -> each.level().equals(level)).toList();
      Layer data = observed(own, each -> levels().indexOf(level), Ink.STRONG).named("Data");
      layers.add(level.isEmpty() ? data : styles.styled(level, data));
    }
    layers.add(
        Layer.dots(
                Ink.STRONG,
                numbers(all, each -> levels().indexOf(each.level()) + BESIDE),
                numbers(all, Residual::model))
            .marked(Marker.DIAMOND)
            .hollow()
            .named("Model"));
    return layers;
  }

  private List<Layer> curves(List<Residual> all, ToDoubleFunction<Residual> x) {
    List<Layer> layers = new ArrayList<>();
    for (String level : levels()) {
      List<Residual> own = all.stream().filter(each -> each.level().equals(level)).toList();
      Layer model = Layer.line(Ink.series(0), numbers(own, x), numbers(own, Residual::model));
      Layer data = observed(own, x, Ink.STRONG);
      layers.addAll(
          level.isEmpty()
              ? List.of(model.named("Model"), data.named("Data"))
              : List.of(ofLevel(level, model), ofLevel(level, data)));
    }
    return layers;
  }

  private Layer ofLevel(String level, Layer layer) {
    return styles.styled(level, layer).named(Markup.literal(level));
  }

  private static Layer observed(List<Residual> all, ToDoubleFunction<Residual> x, Ink ink) {
    return Layer.dots(
        ink,
        numbers(all, x),
        numbers(all, each -> each.observed().value()),
        numbers(all, each -> each.observed().low()),
        numbers(all, each -> each.observed().high()));
  }

  Figure separate() {
    List<GroupFit> parts = result.parts();
    ParameterLayout layout = group.layout();
    boolean named =
        parts.size() <= MOST_NAMES
            && parts.stream().allMatch(part -> part.name().length() <= LONGEST_NAME);
    Axis across =
        named
            ? Axis.ofCategories(
                "", parts.stream().map(part -> Markup.literal(part.name())).toList())
            : Axis.of("Fit, in the table's order");
    List<Panel> panels = new ArrayList<>();
    for (int parameter = 0; parameter < layout.ids().size(); parameter++) {
      Panel panel =
          Panel.of(
              across,
              ModelAxes.parameter(
                  group.space().base(), group.space().unknowns().get(parameter).parameter()));
      List<String> levels = layout.isSplit(parameter) ? levels() : layout.levels().subList(0, 1);
      int count = levels.size();
      for (String level : levels) {
        int index = layout.index(parameter, layout.levels().indexOf(level));
        double shift = (named ? 0 : 1) + 0.5 * (levels.indexOf(level) - (count - 1) / 2.0) / count;
        List<Estimate> found = parts.stream().map(part -> part.estimate(index)).toList();
        Ink ink = count > 1 ? styles.ink(level) : Ink.series(0);
        Layer dots =
            Layer.dots(
                ink,
                IntStream.range(0, parts.size()).mapToDouble(i -> i + shift).toArray(),
                numbers(found, Estimate::value),
                numbers(found, Estimate::low),
                numbers(found, Estimate::high));
        panel =
            panel.with(
                Layer.atY(ink, group.estimate(index).value()).dashed(),
                count > 1 ? ofLevel(level, dots) : dots.named("Value").unlisted());
      }
      panels.add(panel);
    }
    return FitLayout.inGrid(
            Figure.of("fit-separate", "The separate fits", panels), parts.size() > 8 ? 1 : 2)
        .withCaption(
            "Each fit's estimates with their 95% confidence intervals. The dashed line is the group's mean.");
  }

  private static Layer bars(double[] values, Range span, int bins, Ink ink) {
    return Layer.histogram(ink, span.spaced(bins + 1), densities(values, span, bins)).faded();
  }

  private static Layer line(double[] values, Range span, int bins) {
    return Layer.line(
        Ink.STRONG,
        IntStream.range(0, bins).mapToDouble(i -> span.at((i + 0.5) / bins)).toArray(),
        densities(values, span, bins));
  }

  private static double[] densities(double[] values, Range span, int bins) {
    return new Bins((span.max() - span.min()) / bins, bins)
        .densities(
            Arrays.stream(values)
                .map(each -> each < span.min() ? Double.POSITIVE_INFINITY : each - span.min())
                .toArray());
  }

  private static double[] values(
      List<Period> periods, Feature.Kind kind, ToDoubleFunction<Period> value) {
    return periods.stream()
        .filter(kind::covers)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  private static <T> double[] numbers(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).toArray();
  }
}
