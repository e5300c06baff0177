package org.rivalry.explore.regimes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureTable;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

class CycleMapTest {
  private static final Setup PAPER = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
  private static final RegimePlane.Span RATES =
      new RegimePlane.Span(PAPER.parameter("gamma"), new Range(2.1e-5, 6.3e-5));
  private static final RegimePlane.Span INHIBITION =
      new RegimePlane.Span(PAPER.parameter("a"), new Range(3.4, 3.8));
  private static final int SIDE = 41;

  private static CycleMap map() {
    return new CycleMap(PAPER.with("a", 1), Simulation.DEFAULT, RATES, INHIBITION, SIDE);
  }

  @Test
  void theFirstRowHasTheReferenceDurations() {
    CycleMap map = map();
    map.fill(Progress.NONE, () -> {});
    assertEquals(4619.650831, map.cycles().get(0).durationMs(), 1e-5);
    assertEquals(3113.241001, map.cycles().get(SIDE / 2).durationMs(), 1e-5);
    assertEquals(2567.354735, map.cycles().get(SIDE - 1).durationMs(), 1e-5);
  }

  @Test
  void theFigureHasEachDurationInSecondsAtItsPlace() {
    CycleMap map = map();
    map.fill(Progress.NONE, () -> {});
    Cycle cycle = Simulation.DEFAULT.cycle(PAPER, Progress.NONE);
    Figure figure =
        CycleMapFigure.of(
            map,
            CycleMapFigure.Quantity.DURATION,
            RegimePlane.of(PAPER, cycle, RATES, INHIBITION),
            cycle);
    Table cells = FigureTable.of(figure).where("series", Axes.DURATION.label());
    assertEquals(SIDE * SIDE, cells.rows().size());
    assertEquals(3.113241, Double.parseDouble(cells.texts("value").get(SIDE / 2)), 1e-6);
    assertEquals(4.2e-5, Double.parseDouble(cells.texts("x").get(SIDE / 2)), 1e-12);
    assertEquals(3.4, Double.parseDouble(cells.texts("y").get(SIDE / 2)), 1e-12);
  }

  @Test
  void aDraftCoversThePlaneAndACancelledMapGoesOnToTheSameEnd() {
    CycleMap map = map();
    AtomicInteger drafts = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () -> map.fill(() -> drafts.get() > 0, drafts::incrementAndGet));
    assertFalse(map.isComplete());
    assertEquals(9, map.cycles().stream().distinct().count());

    map.fill(Progress.NONE, () -> {});
    CycleMap direct = map();
    direct.fill(Progress.NONE, () -> {});
    assertEquals(direct.cycles(), map.cycles());
    assertEquals(SIDE * SIDE, map.cycles().stream().distinct().count());
  }

  @Test
  void onlyAChangeOffItsAxesMakesAnotherMap() {
    assertTrue(map().isOf(PAPER.with("a", 5), Simulation.DEFAULT, RATES, INHIBITION));
    assertFalse(map().isOf(PAPER.with("g_m", 2), Simulation.DEFAULT, RATES, INHIBITION));
    assertFalse(map().isOf(PAPER, Simulation.PAPER, RATES, INHIBITION));
  }
}
