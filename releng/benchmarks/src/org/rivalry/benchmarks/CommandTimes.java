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
    rows.time("`rivalry theory`, the start-up", startMs);
    rows.time(
        "`rivalry reproduce`", processes.medianMs(3, processes.rivalry("reproduce --out paper")));
    rows.time(
        "`rivalry sweep`, 250,000 cycles, beyond start-up",
        processes.medianMs(3, processes.rivalry("sweep --vary a=2:5:500 --vary g_m=1:3:500"))
            - startMs);

    rows.time(
        "the same with `--out`, which also draws the maps",
        processes.medianMs(
                3, processes.rivalry("sweep --vary a=2:5:500 --vary g_m=1:3:500 --out map"))
            - startMs);

    for (int participants : new int[] {1, 17, 55}) {
      SyntheticFiles.matFiles(processes.scratch().resolve("" + participants), participants);
    }
    rows.time(
        "`rivalry analyze`, 55 MAT files, beyond start-up",
        processes.medianMs(3, processes.rivalry("analyze 55")) - startMs);
    rows.time("`rivalry analyze`, a CSV of 250,000 rows", csvMs(processes, 250_000));
    rows.time("the same, 1,000,000 rows", csvMs(processes, 1_000_000));
    String free = " --free g_m,m --bounds m=0.1:4";
    rows.time(
        "`rivalry fit`, the published means, beyond start-up",
        processes.medianMs(5, processes.rivalry("fit --target 2.1=4.61,4.2=3.45,6.3=3.08" + free))
            - startMs);
    rows.time(
        "`rivalry fit`, 17 participants with 200 resamples each",
        processes.medianMs(1, processes.rivalry("fit 17 --by participant --resamples 200" + free)));
    rows.time(
        "`rivalry fit`, the published means with `wilson2003`",
        processes.medianMs(
            1,
            processes.rivalry(
                "fit --model wilson2003 --target 2.1=4.61,4.2=3.45,6.3=3.08 --free g")));
    for (int participants : new int[] {1, 17}) {
      rows.time(
          "`rivalry fit --loss likelihood`, each of " + participants,
          processes.medianMs(
              1,
              processes.rivalry(
                  "fit " + participants + " --loss likelihood --by participant --seed 1")));
    }
  }

  private static double csvMs(Processes processes, int rows)
      throws IOException, InterruptedException {
    Path file = SyntheticFiles.reportsCsv(processes.scratch(), rows);
    return processes.medianMs(3, processes.rivalry("analyze " + file.getFileName()));
  }
}
