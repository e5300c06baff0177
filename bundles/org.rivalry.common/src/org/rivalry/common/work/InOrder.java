package org.rivalry.common.work;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.rivalry.common.Progress;

/** Computes numbered items on several threads and hands them on in order, holding few at a time. */
public final class InOrder {
  /** Long enough to make the hand-over cheap, short enough that a kill loses little. */
  private static final long BATCH_NANOS = 20_000_000;

  private static final int LARGEST_BATCH = 512;
  private static final int BATCHES_AHEAD_PER_THREAD = 8;
  private static final int MOST_BATCHES_AHEAD = 1024;

  /** Computes the items from one number up to, but without, another. */
  @FunctionalInterface
  public interface Work<T> {
    T compute(int from, int to, Progress progress) throws IOException;
  }

  /** Takes the batches, on the calling thread. */
  @FunctionalInterface
  public interface Sink<T> {
    void accept(T batch) throws IOException;
  }

  private record Batch<T>(T result, int from, int to, long nanos) {}

  private volatile boolean stopped;
  private final int threads;
  private final Progress progress;

  public InOrder(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  public <T> void run(int from, int to, Work<T> work, Sink<T> sink) throws IOException {
    Progress cancelling = () -> stopped || progress.isCancelled();
    ExecutorService pool = Executors.newFixedThreadPool(threads, InOrder::daemon);
    Deque<Future<Batch<T>>> pending = new ArrayDeque<>();
    int ahead = Math.min(MOST_BATCHES_AHEAD, threads * BATCHES_AHEAD_PER_THREAD);
    int next = from;
    long size = 1;
    try {
      while (next < to || !pending.isEmpty()) {
        while (next < to && pending.size() < ahead) {
          int start = next;
          int end = next + (int) Math.max(1, Math.min(size, (to - next) / threads));
          pending.add(pool.submit(() -> timed(work, start, end, cancelling)));
          next = end;
        }
        Batch<T> batch = await(pending.remove());
        progress.stopIfCancelled();
        sink.accept(batch.result());
        progress.reached((double) (batch.to() - from) / (to - from));
        size =
            Math.min(
                LARGEST_BATCH,
                BATCH_NANOS * (batch.to() - batch.from()) / Math.max(1, batch.nanos()));
      }
    } finally {
      stopped = true;
      pool.shutdownNow();
    }
  }

  private static <T> Batch<T> timed(Work<T> work, int from, int to, Progress progress)
      throws IOException {
    long start = System.nanoTime();
    T result = work.compute(from, to, progress);
    return new Batch<>(result, from, to, System.nanoTime() - start);
  }

  private static <T> Batch<T> await(Future<Batch<T>> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IOException(e.getCause());
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Simulation");
    thread.setDaemon(true);
    return thread;
  }
}
