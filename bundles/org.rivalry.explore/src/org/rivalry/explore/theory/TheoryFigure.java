package org.rivalry.explore.theory;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rivalry.analytic.Duration;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Status;

/**
 * Theory against simulation over the contrast rate: durations, depth, the two terms and the error.
 */
public final class TheoryFigure {
  private TheoryFigure() {}

  /** With the experiment's own gamma marked; NaN marks none. */
  public static Figure of(List<TheoryCheck> checks, double gamma) {
    boolean hasTheory = hasTheory(checks);
    List<Panel> panels =
        hasTheory
            ? List.of(durations(checks), depth(checks), terms(checks), error(checks))
            : List.of(durations(checks), depth(checks));
    List<Layer> marker =
        gamma > 0 ? List.of(Layer.atX(Ink.NEUTRAL, Decibels.perSecond(gamma)).dotted()) : List.of();
    return Figure.of(
            "theory",
            "Theory against simulation",
            panels.stream().map(panel -> panel.with(marker)).toList())
        .inColumns(2)
        .sharingX()
        .withSize(680, hasTheory ? 480 : 290)
        .withCaption(
            (checks.stream().anyMatch(each -> each.simulated().status() == Status.NOISY)
                    ? "Dots are means over up to "
                        + TheoryCheck.MOST_TRIALS
                        + " noisy trials; lines are the closed-form theory, which has no noise. "
                    : "Dots are the simulated settled cycle, with the mean of its two durations; lines are the closed-form theory. ")
                + (hasTheory
                    ? "The two terms of the theory's depth are averaged over dominance and suppression."
                        + (hasRefined(checks) ? " The refined theory goes beyond the paper." : "")
                    : "Here the theory does not apply."));
  }

  private static boolean hasTheory(List<TheoryCheck> checks) {
    return checks.stream().anyMatch(each -> each.theory().applies());
  }

  private static boolean hasRefined(List<TheoryCheck> checks) {
    return checks.stream().anyMatch(each -> each.refined().applies());
  }

  /** The refined theory's line, where it applies. */
  private static List<Layer> refined(
      List<TheoryCheck> checks, ToDoubleFunction<TheoryCheck> value) {
    double[] values = values(checks, each -> value.applyAsDouble(each.asRefined()));
    return hasRefined(checks)
        ? List.of(Layer.line(Ink.series(0), rates(checks), values).named("Refined theory"))
        : List.of();
  }

  private static Panel durations(List<TheoryCheck> checks) {
    return compared(
        checks,
        Axes.DURATION,
        each -> each.simulated().durationMs() / 1000,
        each -> each.durationMs() / 1000);
  }

  private static Panel depth(List<TheoryCheck> checks) {
    return compared(
        checks,
        Axes.DEPTH,
        each -> each.simulated().depthDb(),
        each -> Decibels.of(each.theory().depth()));
  }

  private static Panel terms(List<TheoryCheck> checks) {
    return Panel.of(
        Axes.RATE,
        Axis.of("Part of the depth (dB)"),
        Layer.atY(Ink.NEUTRAL, 0),
        term(checks, Ink.series(2), Duration::stationaryMs).named("Stationary"),
        term(checks, Ink.series(3), Duration::timeDependentMs).dashed().named("Time-dependent"));
  }

  private static Panel error(List<TheoryCheck> checks) {
    return Panel.of(
            Axes.RATE,
            Axis.of("Theory's error (%)"),
            Layer.atY(Ink.NEUTRAL, 0),
            Layer.line(Ink.NEUTRAL, rates(checks), values(checks, TheoryCheck::errorPercent))
                .named("Error")
                .unlisted())
        .with(refined(checks, TheoryCheck::errorPercent));
  }

  private static Layer term(List<TheoryCheck> checks, Ink ink, ToDoubleFunction<Duration> ms) {
    return Layer.line(
        ink,
        rates(checks),
        values(
            checks,
            each ->
                Decibels.of(
                    each.gamma()
                        * (ms.applyAsDouble(each.theory().dominance())
                            + ms.applyAsDouble(each.theory().suppression()))
                        / 2)));
  }

  private static Panel compared(
      List<TheoryCheck> checks,
      Axis y,
      ToDoubleFunction<TheoryCheck> simulated,
      ToDoubleFunction<TheoryCheck> theory) {
    Layer line = Layer.line(Ink.NEUTRAL, rates(checks), values(checks, theory)).named("Theory");
    return Panel.of(Axes.RATE, y, hasTheory(checks) ? line : line.unlisted())
        .with(refined(checks, theory))
        .with(
            Layer.dots(Ink.STRONG, rates(checks), values(checks, simulated))
                .thin()
                .named("Simulation"));
  }

  private static double[] rates(List<TheoryCheck> checks) {
    return values(checks, TheoryCheck::rateDbPerS);
  }

  private static double[] values(List<TheoryCheck> checks, ToDoubleFunction<TheoryCheck> value) {
    return checks.stream().mapToDouble(value).toArray();
  }
}
