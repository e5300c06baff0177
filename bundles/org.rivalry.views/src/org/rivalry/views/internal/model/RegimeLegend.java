package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Theme;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.equilibria.Bifurcation;
import org.rivalry.explore.regimes.BifurcationDiagram;
import org.rivalry.explore.regimes.RegimeFigure;
import org.rivalry.explore.regimes.SteadyRegime;
import org.rivalry.views.internal.TextUpdate;

/**
 * Explains a diagram in words: the regimes and the cycle's time in them, the bifurcations, or a
 * map's statuses.
 */
final class RegimeLegend {
  private static final Color ON_TINT = new Color(0x1a, 0x1a, 0x1a);

  private final StringBuilder words = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  private final ImageNames images;

  private RegimeLegend(Setup setup) {
    images = ImageNames.of(setup.paradigm());
  }

  static void write(RegimeDiagram diagram, StyledText text) {
    RegimeLegend written = new RegimeLegend(diagram.setup());
    if (diagram instanceof RegimeDiagram.Equilibria equilibria) {
      written.addEquilibria(equilibria);
    } else if (diagram instanceof RegimeDiagram.Plane plane && !plane.simulated()) {
      written.addRegimes(plane);
    } else {
      written.addMap(diagram.figure());
    }
    String words = written.words.toString().strip();
    TextUpdate.show(text, words, written.styles.toArray(StyleRange[]::new));
  }

  private void addEquilibria(RegimeDiagram.Equilibria diagram) {
    BifurcationDiagram found = diagram.found();
    for (SteadyRegime regime :
        found.intervals().stream().map(BifurcationDiagram.Interval::regime).distinct().toList()) {
      addHeading(Wording.capitalised(regime.title(found.setup())) + ":", Optional.of(regime.ink()));
      words.append(' ').append(regime.meaning(found.setup())).append('\n');
    }
    for (Bifurcation.Kind kind : Bifurcation.Kind.values()) {
      String values =
          found.equilibria().bifurcations().stream()
              .filter(each -> each.kind() == kind)
              .map(each -> Numbers.forPeople(each.point().value()))
              .distinct()
              .collect(Collectors.joining(", "));
      if (!values.isEmpty()) {
        words.append('\n');
        addHeading(kind.title(), Optional.empty());
        words.append(" at " + values + ": " + kind.meaning() + ".\n");
      }
    }
    words.append('\n').append(Markup.plain(diagram.figure().caption()));
  }

  private void addRegimes(RegimeDiagram.Plane diagram) {
    Stationary stationary = Stationary.of(diagram.plane().setup());
    boolean cycles = Double.isFinite(diagram.cycle().depth()) && stationary.p().winnerTakesAll();
    words.append(
        cycles
            ? (diagram.cycle().status() == Status.NOISY ? "Mean time" : "Time")
                + " in each regime:\n"
            : "");
    for (Regime regime : Regime.values()) {
      double percent = cycles ? 100 * stationary.share(regime, diagram.cycle()) : 0;
      addHeading(
          regime.id() + ": " + images.worded(regime.title()),
          Optional.of(RegimeFigure.ink(regime)));
      words.append(percent == 0 ? "" : " " + rounded(percent) + "%").append('\n');
    }
    words.append('\n');
    for (Regime regime : Regime.values()) {
      addHeading("In " + regime.id() + ":", Optional.of(RegimeFigure.ink(regime)));
      words.append(' ').append(images.worded(regime.meaning())).append('\n');
    }
    words.append('\n').append(Markup.plain(diagram.figure().caption()));
  }

  private static String rounded(double percent) {
    return percent < 1
        ? "<1"
        : percent > 99 && percent < 99.9999 ? ">99" : Long.toString(Math.round(percent));
  }

  private void addMap(Figure figure) {
    if (figure.panels().get(0).layers().get(0).marks() instanceof Marks.CategoryMap map) {
      for (int status : Arrays.stream(map.cells()).distinct().sorted().toArray()) {
        addHeading(Status.values()[status].id(), Optional.empty());
        words.append('\n').append(Status.values()[status].meaning()).append('\n');
      }
    }
    words.append(Markup.plain(figure.caption()));
  }

  private void addHeading(String heading, Optional<Ink> tint) {
    StyleRange style = new StyleRange(words.length(), heading.length(), null, null, SWT.BOLD);
    tint.map(Theme::colour)
        .ifPresent(
            colour -> {
              style.fontStyle = SWT.NORMAL;
              style.foreground = ON_TINT;
              style.background = new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
            });
    styles.add(style);
    words.append(heading);
  }
}
