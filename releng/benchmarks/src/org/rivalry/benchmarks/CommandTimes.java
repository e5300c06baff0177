package org.rivalry.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Times whole commands of the built product. */
final class CommandTimes {
  private CommandTimes() {}

  static void print(Processes processes, Rows rows) throws IOException, InterruptedException {
    // The first starts fill the caches.
    processes.medianMs(3, processes.rivalry("theory"));
    double startMs = processes.medianMs(7, processes.rivalry("theory"));
    rows.withinMs("`rivalry theory`, the start-up", startMs, 1200);
    rows.withinTrials(
        "`rivalry reproduce`",
        processes.medianMs(3, processes.rivalry("reproduce --out paper")),
        750);
    rows.withinTrials(
        "`rivalry sweep`, 1,000,000 cycles",
        processes.medianMs(
            1, processes.rivalry("sweep --vary a=2:5:1000 --vary g_m=1:3:1000 --out map")),
        2500);

    SyntheticFiles.matFiles(processes.scratch().resolve("55"), 55);
    SyntheticFiles.matFiles(processes.scratch().resolve("17"), 17);
    rows.withinMs(
        "`rivalry analyze`, 55 MAT files, beyond start-up",
        processes.medianMs(3, processes.rivalry("analyze 55")) - startMs,
        3000);
    rows.time("`rivalry analyze`, a CSV of 250,000 rows", csvMs(processes, 250_000));
    rows.withinMs("the same, 1,000,000 rows", csvMs(processes, 1_000_000), 5000);
    String free = " --free g_m,m --bounds m=0.1:4";
    rows.withinMs(
        "`rivalry fit`, the published means, beyond start-up",
        processes.medianMs(5, processes.rivalry("fit --target 2.1=4.61,4.2=3.45,6.3=3.08" + free))
            - startMs,
        1000);
    rows.withinMs(
        "`rivalry fit`, 17 participants with 200 resamples each",
        processes.medianMs(1, processes.rivalry("fit 17 --by participant --resamples 200" + free)),
        60_000);
  }

  private static double csvMs(Processes processes, int rows)
      throws IOException, InterruptedException {
    Path file = SyntheticFiles.reportsCsv(processes.scratch(), rows);
    return processes.medianMs(3, processes.rivalry("analyze " + file.getFileName()));
  }
}
