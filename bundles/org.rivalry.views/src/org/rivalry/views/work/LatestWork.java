package org.rivalry.views.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.rivalry.common.Progress;

/**
 * Does one piece of work at a time off the UI thread, always the latest that was asked for.
 *
 * <p>Work that was superseded before it began is dropped. Work that is superseded while it runs
 * gets a moment to finish, since cancelling at once would show nothing for as long as a slider
 * moves. Everything but the work itself happens on the UI thread.
 */
public final class LatestWork<T> {
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
  private static final long IDLE_SECONDS = 10;

  /** Work that yields a result, and may deliver preliminary ones before it. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress, Consumer<T> drafts);
  }

  private final Widget owner;
  private final Display display;
  private final Consumer<T> onResult;
  private final String name;
  private final Consumer<String> onFailure;
  private final ExecutorService thread;
  private volatile @Nullable Run latest;
  private volatile int cancellations;
  private long waitingSince;

  /**
   * The work ends with its owner.
   *
   * @param name what is being done, as in "Drawing the figure"
   * @param onFailure takes a message for the user
   */
  public LatestWork(Widget owner, String name, Consumer<T> onResult, Consumer<String> onFailure) {
    this.name = name;
    this.owner = owner;
    this.onResult = onResult;
    this.onFailure = onFailure;
    display = owner.getDisplay();
    thread =
        new ThreadPoolExecutor(
            0,
            1,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread worker = new Thread(task, name);
              worker.setDaemon(true);
              return worker;
            });
    owner.addDisposeListener(event -> cancel());
  }

  public void submit(Work<T> work) {
    Run run = new Run(work);
    if (latest == null) {
      waitingSince = System.nanoTime();
    }
    latest = run;
    thread.execute(run);
  }

  /** Stops all work, and delivers nothing more of it. */
  public void cancel() {
    latest = null;
    cancellations++;
  }

  /** Whether the result of the latest work is still to come. */
  public boolean isBusy() {
    return latest != null;
  }

  /** How long it has been busy without finishing anything. */
  public long busyMs() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - waitingSince);
  }

  /** How far the latest work is, from 0 to 1. */
  public double fractionDone() {
    Run run = latest;
    return run == null ? 1 : run.fraction;
  }

  private final class Run implements Runnable, Progress {
    private final Work<T> work;
    private final int cancellationsBefore = cancellations;
    private volatile long started;
    private volatile double fraction;
    private volatile boolean drafted;

    Run(Work<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      if (latest != this) {
        return;
      }
      started = System.nanoTime();
      try {
        T result = work.run(this, this::draft);
        deliver(
            true,
            () -> {
              waitingSince = System.nanoTime();
              onResult.accept(result);
            });
      } catch (CancellationException e) {
        deliver(true, () -> {});
      } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
        deliver(true, () -> onFailure.accept(Failures.explain(name, e)));
      }
    }

    @Override
    public boolean isCancelled() {
      return cancellations != cancellationsBefore
          || latest != this && (drafted || System.nanoTime() - started > GRACE_NANOS);
    }

    @Override
    public void reached(double newFraction) {
      fraction = newFraction;
    }

    private void draft(T draft) {
      drafted = true;
      deliver(false, () -> onResult.accept(draft));
    }

    private void deliver(boolean last, Runnable delivery) {
      try {
        display.asyncExec(
            () -> {
              if (last && latest == this) {
                latest = null;
              }
              if (!owner.isDisposed() && cancellations == cancellationsBefore) {
                delivery.run();
              }
            });
      } catch (SWTException e) {
        // The display has gone, and nobody waits for the result.
        latest = null;
      }
    }
  }
}
