package org.rivalry.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.analytic.minimal.DelayFit;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.regimes.RegimeFigure;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.explore.simulate.HysteresisFigure;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;

/** The paper's figures of the model, under its own numbers. */
final class PaperFigures {
  private static final int REVERSALS = 20;

  private final Reproduction paper;

  PaperFigures(Reproduction paper) {
    this.paper = paper;
  }

  Figure lossMap() {
    LossMap map = paper.lossMap();
    Setup setup = paper.tcfs().setup();
    double gM = map.best().gM();
    double m = map.best().m();
    double halfX = (map.gM()[1] - map.gM()[0]) / 2;
    double halfY = (map.m()[1] - map.m()[0]) / 2;
    Panel panel =
        Panel.of(
            ModelAxes.parameter(setup, setup.parameter("g_m")),
            ModelAxes.parameter(setup, setup.parameter("m")),
            Layer.map(
                "Loss (s)",
                new Grid(map.gM(), map.m()),
                map.cells().stream().mapToDouble(LossMap.Cell::lossS).toArray()),
            Layer.line(
                    Ink.MASK,
                    new double[] {gM - halfX, gM + halfX, gM + halfX, gM - halfX, gM - halfX},
                    new double[] {m - halfY, m - halfY, m + halfY, m + halfY, m - halfY})
                .thick()
                .named("Best cell"));
    return Figure.of("fig1b-loss-map", "Figure 1B. The grid search", panel)
        .withSize(560, 340)
        .withCaption(
            "Summed absolute error of the model's mean duration against the human values at three rates. Empty cells have too few periods in 200 s for a mean.");
  }

  Figure regimes() {
    Simulated middle = paper.humanRates().get(1);
    Setup setup = middle.setup();
    RegimePlane.Span drive = new RegimePlane.Span(setup.parameter("s0"), new Range(0.7, 1.3));
    RegimePlane byAdaptation =
        RegimePlane.of(
            setup,
            middle.cycle(),
            drive,
            new RegimePlane.Span(setup.parameter("g_m"), new Range(1, 3)));
    RegimePlane byRate =
        RegimePlane.of(
            setup,
            middle.cycle(),
            drive,
            new RegimePlane.Span(setup.parameter("gamma"), DelayFit.PAPER_RATES));
    double[] gammas = paper.tcfs().values(RateSeries.Point::gamma);
    Panel rates =
        RegimeFigure.panel(byRate, middle.cycle())
            .with(
                Layer.line(
                        Ink.STRONG,
                        paper.tcfs().values(point -> point.settled().suppressionThreshold()),
                        gammas)
                    .dotted()
                    .named("Suppression threshold")
                    .unlisted(),
                Layer.line(
                        Ink.STRONG,
                        paper.tcfs().values(point -> point.settled().breakthroughThreshold()),
                        gammas)
                    .dotted()
                    .named("Breakthrough threshold")
                    .unlisted());
    return Figure.of(
            "fig1c-regimes",
            "Figure 1C. The regimes, and the cycle on them",
            RegimeFigure.panel(byAdaptation, middle.cycle()),
            rates)
        .sharingX()
        .lettered()
        .withSize(560, 620)
        .withCaption(
            "A population escapes if its rival's adaptation alone lets it take over. The bar is the settled cycle at 4.2 dB/s. "
                + "In B the dotted lines are its ends at every rate: it always reaches into regime iv.");
  }

  Figure trial(String name, String number, Simulated simulated) {
    Figure figure = TrialFigure.of(Trace.toSwitch(simulated.trial(), REVERSALS));
    return figure.named(
        name, "Figure " + number + ". The first " + REVERSALS + " switches at " + rate(simulated));
  }

  Figure hysteresis(String name, String number, Simulated simulated) {
    return HysteresisFigure.of(Trace.lastCycle(simulated.trial()))
        .named(name, "Figure " + number + ". The bifurcation diagram at " + rate(simulated));
  }

  Figure depthByRate() {
    Table table = paper.humanTable();
    double[] rates = table.numbers("rate_db_per_s");
    double[] depths = table.numbers("human_depth_db");
    double[] spreads = table.numbers("human_depth_sd_db");
    Axis rate = Axes.RATE.between(1.5, 6.9);
    Axis depth = Axes.DEPTH.between(0, 28);
    Layer human =
        Layer.dots(
                Ink.series(2),
                rates,
                depths,
                IntStream.range(0, rates.length).mapToDouble(i -> depths[i] - spreads[i]).toArray(),
                IntStream.range(0, rates.length).mapToDouble(i -> depths[i] + spreads[i]).toArray())
            .marked(Marker.SQUARE)
            .hollow()
            .thick()
            .named("Humans, mean ± SD");
    return Figure.of(
            "fig2efg-depth",
            "Figure 2E-G. Depth grows with the contrast rate",
            Panel.of(
                rate,
                depth,
                human,
                Layer.dots(Ink.STRONG, rates, table.numbers("model_depth_db")).named("Model")),
            Panel.of(rate, Axes.DEPTH, simulatedDepth(Ink.STRONG, paper.tcfs()).named("Model")))
        .inColumns(2)
        .lettered()
        .withSize(680, 300)
        .withCaption(
            "A: the published means of 17 participants (Alais et al. 2024) and the model at the same three rates. B: the model at 30 rates.");
  }

  Figure theory() {
    RateSeries tcfs = paper.tcfs();
    double[] rates = tcfs.ratesDbPerS();
    Panel durations =
        Panel.of(
            Axes.RATE,
            Axes.DURATION,
            Layer.line(
                    Ink.NEUTRAL,
                    rates,
                    tcfs.values(point -> point.theory().dominance().ms() / 1000))
                .named("Theory"),
            Layer.dots(
                    Ink.STRONG, rates, tcfs.values(point -> point.means().suppressionMs() / 1000))
                .hollow()
                .named("Suppression"),
            Layer.dots(Ink.STRONG, rates, tcfs.values(point -> point.means().dominanceMs() / 1000))
                .thin()
                .named("Dominance"));
    Panel depth =
        Panel.of(
            Axes.RATE,
            Axes.DEPTH,
            predictedDepth(Ink.NEUTRAL, tcfs).named("Theory"),
            simulatedDepth(Ink.STRONG, tcfs).named("Simulation"));
    return Figure.of("fig3ab-theory", "Figure 3A-B. Theory against simulation", durations, depth)
        .inColumns(2)
        .lettered()
        .withSize(680, 300)
        .withCaption(
            "Dots are means over 200 s trials, with thresholds read at the switch. Lines are the closed-form theory with the paper's delay of 760 ms.");
  }

  Figure inhibition() {
    List<String> names =
        paper.inhibition().stream()
            .map(series -> "a = " + Numbers.forPeople(series.setup().get("a")))
            .toList();
    return conditions(
        "fig4b-inhibition", "Figure 4B. Inhibition deepens suppression", paper.inhibition(), names);
  }

  Figure tbr() {
    return conditions(
        "fig4d-tbr",
        "Figure 4D. Tracking binocular rivalry is shallower",
        List.of(paper.tcfs(), paper.tbr()),
        List.of("tCFS", "tBR"));
  }

  private Figure conditions(
      String name, String title, List<RateSeries> series, List<String> names) {
    Panel panel = Panel.of(Axes.RATE, Axes.DEPTH.fromZero());
    for (int i = 0; i < series.size(); i++) {
      Ink ink = series.get(i) == paper.tcfs() ? Ink.STRONG : Ink.series(2 + (i + 1) / 2);
      panel =
          panel.with(
              predictedDepth(ink, series.get(i)).named(names.get(i)),
              simulatedDepth(ink, series.get(i)).named(names.get(i)));
    }
    return Figure.of(name, title, panel)
        .withSize(400, 320)
        .withCaption("Dots are simulation and lines theory.");
  }

  private static Layer simulatedDepth(Ink ink, RateSeries series) {
    return Layer.dots(
            ink, series.ratesDbPerS(), series.values(point -> Decibels.of(point.means().depth())))
        .thin();
  }

  private static Layer predictedDepth(Ink ink, RateSeries series) {
    return Layer.line(
        ink, series.ratesDbPerS(), series.values(point -> Decibels.of(point.theory().depth())));
  }

  private static String rate(Simulated simulated) {
    return Numbers.forPeople(Decibels.perSecond(simulated.setup().rate())) + " dB/s";
  }
}
