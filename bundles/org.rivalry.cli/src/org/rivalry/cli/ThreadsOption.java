package org.rivalry.cli;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.work.Workers;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many threads compute. The default is one for each core; the results do not depend on it.")
  private @Nullable String threads;

  int count() {
    return OptionValue.read("--threads", threads, ThreadsOption::parse).orElse(Workers.allCores());
  }

  /** For work that is shared out by parallel streams, which stay in the pool that they start in. */
  <T> T limiting(Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(count());
    try {
      return pool.submit(work::get).join();
    } finally {
      pool.shutdown();
    }
  }

  private static int parse(String text) {
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > Workers.MAX_THREADS) {
      throw new BadInputException(
          "",
          "This is not a number of threads.",
          "Give a whole number from 1 to " + Workers.MAX_THREADS + ".");
    }
    return count;
  }
}
