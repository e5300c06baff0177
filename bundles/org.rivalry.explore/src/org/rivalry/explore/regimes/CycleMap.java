package org.rivalry.explore.regimes;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.trials.Pool;

/**
 * The settled cycle over two parameters of any model, filled from coarse to fine on every core.
 * What has been computed stays, so that a cancelled filling can go on.
 */
public final class CycleMap {
  /** With noise, each of the many cells gets no more trials than this. */
  public static final int MOST_TRIALS = 3;

  private static final int COARSEST_STRIDE = 16;
  private static final int CELLS_PER_BATCH = 64;
  private static final long DRAFT_NANOS = 200_000_000;

  private final Setup setup;
  private final Simulation simulation;
  private final RegimePlane.Span x;
  private final RegimePlane.Span y;
  private final int side;
  private final double[] xs;
  private final double[] ys;
  private final AtomicReferenceArray<@Nullable Cycle> cells;

  /**
   * An empty map of {@code side} by {@code side} cells, whose outer centres are the ranges' ends.
   */
  public CycleMap(
      Setup setup, Simulation simulation, RegimePlane.Span x, RegimePlane.Span y, int side) {
    this.setup = setup;
    this.simulation = few(simulation);
    this.x = x;
    this.y = y;
    this.side = side;
    xs = x.range().spaced(side);
    ys = y.range().spaced(side);
    cells = new AtomicReferenceArray<>(side * side);
  }

  /** Whether this is the map of these too. The values of its own two parameters do not matter. */
  public boolean isOf(
      Setup other, Simulation otherSimulation, RegimePlane.Span otherX, RegimePlane.Span otherY) {
    return simulation.equals(few(otherSimulation))
        && x.equals(otherX)
        && y.equals(otherY)
        && at(setup, 0).equals(at(other, 0));
  }

  public double[] x() {
    return xs.clone();
  }

  public double[] y() {
    return ys.clone();
  }

  public boolean isComplete() {
    return IntStream.range(0, cells.length()).allMatch(cell -> cells.get(cell) != null);
  }

  /**
   * Computes the cells that are missing.
   *
   * @param onDraft runs on this thread once the map is roughly covered, and now and then after that
   */
  public void fill(Progress progress, Runnable onDraft) {
    if (isComplete()) {
      return;
    }
    compute(missing(COARSEST_STRIDE), progress);
    onDraft.run();
    long drafted = System.nanoTime();
    int batch = CELLS_PER_BATCH;
    for (int stride = COARSEST_STRIDE / 2; stride > 0; stride /= 2) {
      int[] missing = missing(stride);
      int due = (int) Math.pow(Math.ceil((double) side / stride), 2);
      int done = 0;
      while (done < missing.length) {
        long started = System.nanoTime();
        int end = Math.min(missing.length, done + batch);
        compute(Arrays.copyOfRange(missing, done, end), progress);
        done = end;
        // Cells differ a thousandfold in cost, so the batches are sized by the clock.
        batch =
            System.nanoTime() - started < DRAFT_NANOS / 8
                ? Math.min(cells.length(), 2 * batch)
                : Math.max(CELLS_PER_BATCH, batch / 2);
        progress.reached((double) (due - missing.length + done) / cells.length());
        if (System.nanoTime() - drafted > DRAFT_NANOS) {
          onDraft.run();
          drafted = System.nanoTime();
        }
      }
    }
  }

  /**
   * The cycles row by row, once there has been a draft. A cell that is still to come has the cycle
   * of a neighbour on a coarser lattice.
   */
  public List<Cycle> cycles() {
    return IntStream.range(0, cells.length()).mapToObj(this::nearest).toList();
  }

  private static Simulation few(Simulation simulation) {
    return simulation.withTrials(Math.min(MOST_TRIALS, simulation.trials()));
  }

  private Cycle nearest(int cell) {
    for (int stride = 1; stride <= COARSEST_STRIDE; stride *= 2) {
      @Nullable
      Cycle cycle = cells.get(rounded(cell / side, stride) * side + rounded(cell % side, stride));
      if (cycle != null) {
        return cycle;
      }
    }
    throw new IllegalStateException("The map has no draft yet");
  }

  private int rounded(int index, int stride) {
    return Math.min((index + stride / 2) / stride, (side - 1) / stride) * stride;
  }

  private int[] missing(int stride) {
    return IntStream.range(0, cells.length())
        .filter(
            cell ->
                cell % side % stride == 0 && cell / side % stride == 0 && cells.get(cell) == null)
        .toArray();
  }

  private void compute(int[] batch, Progress progress) {

    new Workers(Workers.allCores(), progress.silent())
        .map(
            batch.length,
            (i, cancelling) -> {
              Cycle cycle = Pool.cycleOrInvalid(at(setup, batch[i]), simulation, 1, cancelling);
              // Kept here, so that a cancel loses no finished cell.
              cells.set(batch[i], cycle);
              return cycle;
            });
  }

  private Setup at(Setup base, int cell) {
    return base.with(x.parameter().id(), xs[cell % side]).with(y.parameter().id(), ys[cell / side]);
  }
}
