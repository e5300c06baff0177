package org.rivalry.analysis.fit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.rivalry.analysis.InOrder;
import org.rivalry.common.Progress;

/** Does numbered tasks on some threads. Each result depends on its number alone. */
record Workers(int threads, Progress progress) {
  /** A task, which is given the means to learn that it should stop. */
  @FunctionalInterface
  interface Task<T> {
    T run(int number, Progress cancelling);
  }

  /** For the stage that takes the work from one fraction to another. */
  Workers part(double from, double to) {
    return new Workers(threads, progress.part(from, to));
  }

  /** For one of some equal stages, counted from 0. */
  Workers share(int index, int count) {
    return part((double) index / count, (index + 1.0) / count);
  }

  <T> List<T> map(int count, Task<T> task) {
    List<T> results = new ArrayList<>(count);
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
              results::addAll);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return results;
  }
}
