package org.rivalry.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.analysis.Workers;
import org.rivalry.common.BadInputException;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The default is one for each core. The results do not depend on it.")
  private @Nullable String threads;

  int count() {
    return Given.read("--threads", threads, ThreadsOption::parse).orElse(Workers.allCores());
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
