package org.rivalry.workbench.data;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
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
import org.rivalry.data.source.Preview;
import org.rivalry.statistics.report.StateInks;

/** A picture of a reading: the start of its first trials, with a bar for each period. */
final class PeriodStrip {
  static final int HEIGHT = 84;
  private static final int MARGIN = 8;
  private static final int PERIODS_SHOWN = 14;
  private static final int CAPTION_WIDTH = 150;

  private final List<ReportedTrial> trials;
  private final Optional<List<List<Preview.Event>>> events;
  private final StateInks inks;
  private final double spanS;

  private PeriodStrip(
      List<ReportedTrial> trials, Optional<List<List<Preview.Event>>> events, double spanS) {
    this.trials = trials;
    this.events = events;
    this.spanS = spanS;
    inks = new StateInks(new DataSet(trials).states());
  }

  /** A small one, to set beside others of the same span. */
  static PeriodStrip small(List<ReportedTrial> trials, double spanS) {
    return new PeriodStrip(first(trials, 2, 6), Optional.empty(), spanS);
  }

  /** A large one that names each trial, and has the file's own events above its periods. */
  static PeriodStrip withEvents(List<ReportedTrial> trials, List<List<Preview.Event>> events) {
    List<ReportedTrial> shown = first(trials, 3, 10);
    return new PeriodStrip(shown, Optional.of(events), spanOfAll(shown));
  }

  /** A span in which the switches of a small picture can be told apart. */
  static double spanOf(List<ReportedTrial> trials) {
    return spanOfAll(first(trials, 2, 6));
  }

  void paint(GC gc, Rectangle area) {
    gc.setBackground(colour(Ink.GROUND));
    gc.fillRectangle(area);
    gc.setForeground(colour(Ink.STRONG));
    int line = gc.getFontMetrics().getHeight();
    int left = MARGIN + (events.isPresent() ? CAPTION_WIDTH : 0);
    int width = area.width - left - MARGIN;
    int pitch = (area.height - line - MARGIN - 4) / Math.max(2, trials.size());
    for (int i = 0; i < trials.size(); i++) {
      ReportedTrial trial = trials.get(i);
      List<Preview.Event> own =
          i < events.orElse(List.of()).size() ? events.get().get(i) : List.of();
      int height = Math.min(pitch * 3 / 4, own.isEmpty() ? pitch : line + 2);
      int top = MARGIN + i * pitch + (own.isEmpty() ? 0 : pitch - height - MARGIN);
      DoubleToIntFunction x =
          time -> left + (int) Math.round(Math.min(1.01, (time - start(trial)) / spanS) * width);
      gc.setClipping(0, 0, left - MARGIN, area.height);
      gc.drawString(
          trial.participant() + ", trial " + trial.name(), MARGIN, top + (height - line) / 2, true);
      gc.setClipping(left, 0, width, area.height);
      paintPeriods(gc, trial, x, top, height);
      paintEvents(gc, own, x, top);
    }
    paintKey(gc, left, width, area.height - line - 3);
  }

  private void paintPeriods(
      GC gc, ReportedTrial trial, DoubleToIntFunction x, int top, int height) {
    for (Period period : trial.periods()) {
      if (period.onsetS() - start(trial) < spanS) {
        int from = x.applyAsInt(period.onsetS());
        gc.setBackground(colourOf(period.state()));
        gc.setAlpha(period.cut() ? 80 : 255);
        gc.fillRectangle(from, top, Math.max(2, x.applyAsInt(period.endS()) - from - 1), height);
      }
    }
    gc.setAlpha(255);
  }

  /**
   * A tick for each, with its code on the lower of two lines that has room, and a rule for as long
   * as it lasts.
   */
  private static void paintEvents(
      GC gc, List<Preview.Event> events, DoubleToIntFunction x, int bottom) {
    int line = gc.getFontMetrics().getHeight();
    int[] free = {Integer.MIN_VALUE, Integer.MIN_VALUE};
    gc.setBackground(colour(Ink.STRONG));
    for (Preview.Event event : events) {
      int from = x.applyAsInt(event.fromS());
      gc.drawLine(from, bottom - 9, from, bottom - 2);
      gc.fillRectangle(from, bottom - 6, Math.max(0, x.applyAsInt(event.toS()) - from - 2), 2);
      int lane = from >= free[0] ? 0 : 1;
      if (from >= free[lane]) {
        gc.drawString(event.code(), from, bottom - 9 - (lane + 1) * line, true);
        free[lane] = from + gc.stringExtent(event.code()).x + 6;
      }
    }
  }

  private void paintKey(GC gc, int left, int width, int top) {
    int side = gc.getFontMetrics().getHeight() / 2 + 1;
    boolean cut =
        trials.stream()
            .flatMap(trial -> trial.periods().stream())
            .anyMatch(period -> period.cut() && period.durationS() > 0);
    String scale =
        (events.filter(some -> !some.isEmpty()).isPresent()
                ? "ticks are the file's rows, bars the periods"
                : trials.size() == 1 ? "the first trial" : "a line for each trial")
            + "; "
            + Numbers.forPeople(spanS, 2)
            + " s across"
            + (cut ? "; pale is cut short" : "");
    int scaleAt = left + width - gc.stringExtent(scale).x;
    gc.drawString(scale, scaleAt, top, true);
    int from = left;
    for (String state : inks.states()) {
      int right = from + side + 4 + gc.stringExtent(state).x;
      if (right < scaleAt) {
        gc.setBackground(colourOf(state));
        gc.fillRectangle(from, top + side / 2, side, side);
        gc.drawString(state, from + side + 4, top, true);
      }
      from = right + 12;
    }
  }

  /** More trials are shown if each is one period. */
  private static List<ReportedTrial> first(List<ReportedTrial> trials, int usually, int ifSingle) {
    boolean single = trials.stream().limit(ifSingle).allMatch(trial -> trial.periods().size() == 1);
    return trials.stream().limit(single ? ifSingle : usually).toList();
  }

  private static double spanOfAll(List<ReportedTrial> trials) {
    return trials.stream()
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

  private static double start(ReportedTrial trial) {
    return trial.periods().isEmpty() ? 0 : trial.periods().get(0).onsetS();
  }

  private Color colourOf(String state) {
    return colour(States.isClear(state) ? inks.of(state) : Ink.FAINT);
  }

  private static Color colour(Ink ink) {
    java.awt.Color colour = Theme.colour(ink);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
