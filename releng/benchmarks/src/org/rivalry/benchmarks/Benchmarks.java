package org.rivalry.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints the speed figures as the rows of a table, beside the C baseline timed in the same run. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Arguments: the product's start script, the compiled baseline, a scratch folder, the parts. */
  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Processes processes = new Processes(arguments[0], Path.of(arguments[2]));
    List<String> parts = List.of(arguments).subList(3, arguments.length);
    double baselineMs = Double.parseDouble(processes.output(List.of(arguments[1])).split(" ")[0]);
    Rows rows = new Rows(baselineMs);
    if (parts.contains("solvers")) {
      SolverTimes.print(rows);
      OtherTools.print(processes, rows);
    }
    if (parts.contains("commands")) {
      CommandTimes.print(processes, rows);
    }
    if (parts.contains("window")) {
      WindowStart.print(processes, rows);
    }
  }
}
