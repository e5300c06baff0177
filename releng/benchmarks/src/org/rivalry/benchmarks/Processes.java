package org.rivalry.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs in a scratch folder, the product among them with a 512 MB heap. */
record Processes(String product, Path scratch) {
  List<String> rivalry(String arguments) {
    return Stream.concat(Stream.of(product), Stream.of(arguments.split(" ")))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  Process start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(scratch.resolve("out").toFile())
            .redirectError(scratch.resolve("err").toFile());
    builder.environment().put("RIVALRY_JAVA_OPTIONS", "-Xmx512m");
    builder.environment().put("RIVALRY_WORKSPACE", scratch.resolve("workspace").toString());
    return builder.start();
  }

  String output(List<String> command) throws IOException, InterruptedException {
    elapsedMs(command);
    return Files.readString(scratch.resolve("out"));
  }

  double medianMs(int runs, List<String> command) throws IOException, InterruptedException {
    double[] ms = new double[runs];
    for (int run = 0; run < runs; run++) {
      ms[run] = elapsedMs(command);
    }
    Arrays.sort(ms);
    return ms[runs / 2];
  }

  private double elapsedMs(List<String> command) throws IOException, InterruptedException {
    long started = System.nanoTime();
    if (start(command).waitFor() != 0) {
      throw new IOException(command + " failed: " + Files.readString(scratch.resolve("err")));
    }
    return (System.nanoTime() - started) / 1e6;
  }
}
