package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.KaplanMeier;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Study;

/** Kaplan-Meier curves of the trials at each level, where some timed out. */
final class SurvivalFigure {

  private static final int MOST_BANDS = 3;

  /** A longer curve is drawn from every so many of its steps. */
  private static final int MOST_STEPS = 1000;

  private SurvivalFigure() {}

  /** A panel for each factor, or one for all trials. */
  static Optional<Figure> of(Study study) {
    List<Factor> factors =
        study.factors().stream().filter(each -> each.levels().size() <= LevelStyles.MOST).toList();
    List<Panel> panels = new ArrayList<>();
    for (String state : study.timedOut()) {
      for (Factor factor :
          factors.isEmpty() ? List.of(new Factor("", List.of(study.all()))) : factors) {
        panels.add(panel(factor, study.styles(factor.name()), state));
      }
    }
    if (panels.isEmpty() || study.all().pooled().isEmpty()) {
      return Optional.empty();
    }
    Figure figure =
        Figure.of("survival", "Kaplan-Meier curves", panels)
            .inColumns(panels.size() == 3 ? 3 : Math.min(2, panels.size()))
            .withCaption(
                "The proportion of trials with no report yet, pooled over participants. Crosses mark time-outs, and a curve meets the dotted line at its median. The 95% bands of up to three curves take trials as independent, and so are too narrow where participants differ.");
    return Optional.of(figure.withSize(panels.size() == 1 ? 480 : 680, 60 + 280 * figure.rows()));
  }

  private static Panel panel(Factor factor, LevelStyles styles, String state) {
    List<Layer> bands = new ArrayList<>();
    List<Layer> curves = new ArrayList<>();
    for (Level level : factor.ordered()) {
      List<KaplanMeier.Step> all = level.pooled().censored(state).curve().steps();
      if (all.isEmpty()) {
        continue;
      }
      int stride = all.size() / MOST_STEPS + 1;
      List<KaplanMeier.Step> steps =
          IntStream.range(0, all.size())
              .filter(i -> (all.size() - 1 - i) % stride == 0)
              .mapToObj(all::get)
              .toList();
      Ink ink = styles.ink(level.name());
      String name =
          factor.name().isEmpty() ? "All trials" : Markup.literal(factor.phrase(level.name()));
      double[] x = times(steps);
      bands.add(Layer.band(ink, x, shares(steps, Estimate::low), shares(steps, Estimate::high)));
      curves.add(Layer.line(ink, x, shares(steps, Estimate::value)).named(name));
      List<KaplanMeier.Step> stops = steps.stream().filter(step -> step.censored() > 0).toList();
      curves.add(
          Layer.dots(
                  ink,
                  stops.stream().mapToDouble(KaplanMeier.Step::time).toArray(),
                  stops.stream().mapToDouble(step -> step.survival().value()).toArray())
              .marked(Marker.CROSS)
              .named(name + ", time-outs")
              .unlisted());
    }
    String waiting = state.equals(States.SUPPRESSION) ? "suppressed" : "seen";
    return Panel.of(
            Axes.TIME.fromZero(),
            Axis.of("Proportion still " + waiting).between(0, 1.02),
            Layer.atY(Ink.NEUTRAL, 0.5).dotted())
        .with(bands.size() <= MOST_BANDS ? bands : List.of())
        .with(curves)
        .titled(Markup.literal(factor.label()));
  }

  /** The curve starts at 0, and has two corners at each step. */
  private static double[] times(List<KaplanMeier.Step> steps) {
    return IntStream.rangeClosed(0, 2 * steps.size())
        .mapToDouble(corner -> corner == 0 ? 0 : steps.get((corner - 1) / 2).time())
        .toArray();
  }

  private static double[] shares(List<KaplanMeier.Step> steps, ToDoubleFunction<Estimate> part) {
    return IntStream.rangeClosed(0, 2 * steps.size())
        .mapToDouble(
            corner -> corner < 2 ? 1 : part.applyAsDouble(steps.get(corner / 2 - 1).survival()))
        .toArray();
  }
}
