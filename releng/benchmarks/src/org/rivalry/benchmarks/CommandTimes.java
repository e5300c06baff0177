package org.rivalry.benchmarks;

import java.io.IOException;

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
  }
}
