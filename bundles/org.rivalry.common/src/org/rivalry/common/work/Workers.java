package org.rivalry.common.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rivalry.common.Progress;

/** Does numbered tasks on some threads. Each result depends on its number alone. */
public record Workers(int threads, Progress progress) {
  public static final int MAX_THREADS = 1024;

  /** A task, which is given the means to learn that it should stop. */
  @FunctionalInterface
  public interface Task<T> {
    T run(int number, Progress cancelling);
  }

  public static int allCores() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** For the stage that takes the work from one fraction to another. */
  public Workers part(double from, double to) {
    return new Workers(threads, progress.part(from, to));
  }

  /** For one of some equal stages, counted from 0. */
  public Workers share(int index, int count) {
    return part((double) index / count, (index + 1.0) / count);
  }

  /** The results in the order of their numbers. */
  public <T> List<T> map(int count, Task<T> task) {
    List<T> results = new ArrayList<>(count);
    forEach(count, task, results::add);
    return results;
  }

  /** Hands on each result in order and on the calling thread, and holds few at a time. */
  public <T> void forEach(int count, Task<T> task, Consumer<T> consumer) {
    try {
      new InOrder(threads, progress)
          .<List<T>>run(
              0,
              count,
              (from, to, cancelling) -> {
                List<T> batch = new ArrayList<>();
                for (int i = from; i < to; i++) {
                  cancelling.stopIfCancelled();
                  batch.add(task.run(i, cancelling));
                }
                return batch;
              },
              batch -> batch.forEach(consumer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
