package org.rivalry.workbench.data;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.render.Theme;
import org.rivalry.common.Numbers;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.RivalReading;
import org.rivalry.statistics.report.StateInks;

/** A small picture of a reading: the start of its first trials, with a bar for each period. */
final class PeriodStrip {
  static final int HEIGHT = 84;

  private static final int MARGIN = 8;
  private static final int PERIODS_SHOWN = 14;

  private final List<ReportedTrial> trials;
  private final StateInks inks;
  private final double spanS;

  /**
   * @param spanS the time that the picture's width stands for
   */
  PeriodStrip(RivalReading reading, double spanS) {
    trials = shown(reading);
    inks = new StateInks(new DataSet(trials).states());
    this.spanS = spanS;
  }

  /** A span in which the switches of each reading can be told apart. */
  static double spanOf(List<RivalReading> readings) {
    return readings.stream()
        .flatMap(reading -> shown(reading).stream())
        .mapToDouble(
            trial ->
                trial.periods().stream()
                        .limit(PERIODS_SHOWN)
                        .mapToDouble(Period::endS)
                        .max()
                        .orElse(0)
                    - start(trial))
        .max()
        .orElse(1);
  }

  void paint(GC gc, Rectangle area) {
    gc.setBackground(colour(Ink.GROUND));
    gc.fillRectangle(area);
    int line = gc.getFontMetrics().getHeight();
    int width = area.width - 2 * MARGIN;
    int pitch = (area.height - line - MARGIN - 4) / Math.max(2, trials.size());
    gc.setClipping(MARGIN, 0, width, area.height);
    for (int i = 0; i < trials.size(); i++) {
      for (Period period : trials.get(i).periods()) {
        double from = (period.onsetS() - start(trials.get(i))) / spanS;
        if (from < 1) {
          int length = (int) Math.round(Math.min(1, period.durationS() / spanS) * width);
          gc.setBackground(
              colour(States.isClear(period.state()) ? inks.of(period.state()) : Ink.FAINT));
          gc.setAlpha(period.cut() ? 80 : 255);
          gc.fillRectangle(
              MARGIN + (int) Math.round(from * width),
              MARGIN + i * pitch,
              Math.max(2, length - 1),
              pitch * 3 / 4);
        }
      }
    }
    gc.setAlpha(255);
    paintKey(gc, width, area.height - line - 3);
  }

  private void paintKey(GC gc, int width, int top) {
    gc.setForeground(colour(Ink.STRONG));
    int side = gc.getFontMetrics().getHeight() / 2 + 1;
    String scale =
        (trials.size() == 1 ? "the first trial" : "a line for each trial")
            + ", "
            + Numbers.forPeople(spanS, 2)
            + " s across"
            + (trials.stream()
                    .flatMap(trial -> trial.periods().stream())
                    .anyMatch(period -> period.cut() && period.durationS() > 0)
                ? "; pale is cut"
                : "");
    int scaleAt = MARGIN + width - gc.stringExtent(scale).x;
    gc.drawString(scale, scaleAt, top, true);
    int left = MARGIN;
    for (String state : inks.states()) {
      int right = left + side + 4 + gc.stringExtent(state).x;
      if (right < scaleAt) {
        gc.setBackground(colour(States.isClear(state) ? inks.of(state) : Ink.FAINT));
        gc.fillRectangle(left, top + side / 2, side, side);
        gc.drawString(state, left + side + 4, top, true);
      }
      left = right + 12;
    }
  }

  /** More trials are shown if each is one period. */
  private static List<ReportedTrial> shown(RivalReading reading) {
    boolean single = reading.example().stream().allMatch(trial -> trial.periods().size() == 1);
    return reading.example().stream().limit(single ? 6 : 2).toList();
  }

  private static double start(ReportedTrial trial) {
    return trial.periods().get(0).onsetS();
  }

  private static Color colour(Ink ink) {
    java.awt.Color colour = Theme.colour(ink);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
