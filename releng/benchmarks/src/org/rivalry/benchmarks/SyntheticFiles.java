package org.rivalry.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;

/** Writes made-up reports in the sizes that the speed of importing is measured on. */
public final class SyntheticFiles {
  private static final int TRIALS = 12;
  private static final int REPORTS = 20;
  private static final double FRAME_RATE = 60;
  private static final double[] RATES = {2.1, 4.2, 6.3};

  private SyntheticFiles() {}

  /** Fills a folder with files like those of experiment 3 of Alais et al., and returns it. */
  public static Path matFiles(Path folder, int participants) throws IOException {
    Files.createDirectories(folder);
    Random random = new Random(1);
    for (int participant = 1; participant <= participants; participant++) {
      writeMat(folder.resolve("p_" + participant + "_tracking_Exp3.mat"), random);
    }
    return folder;
  }

  /** Writes a CSV with a row for each tCFS report into a folder, and returns the file. */
  public static Path reportsCsv(Path folder, int rows) throws IOException {
    Path file = Files.createDirectories(folder).resolve("reports-" + rows + ".csv");
    Random random = new Random(2);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("participant,trial,rate_db_per_s,time_s,report,contrast\n");
      for (int trial = 0; trial * REPORTS < rows; trial++) {
        double rate = RATES[trial % RATES.length];
        double[] times = reportTimes(random);
        String start = "p" + (trial / 500 + 1) + "," + (trial % 500 + 1) + "," + rate + ",";
        for (int i = 0; i < Math.min(REPORTS, rows - trial * REPORTS); i++) {
          String report = i % 2 == 0 ? ",suppression," : ",breakthrough,";
          out.write(start + times[i] + report + contrast(times, rate, times[i]) + "\n");
        }
      }
    }
    return file;
  }

  private static void writeMat(Path file, Random random) throws IOException {
    Matrix frames = Mat5.newMatrix(TRIALS, REPORTS);
    Matrix contrasts = Mat5.newMatrix(TRIALS, REPORTS);
    Matrix codes = Mat5.newMatrix(2, TRIALS);
    Cell profiles = Mat5.newCell(1, TRIALS);
    for (int trial = 0; trial < TRIALS; trial++) {
      double rate = RATES[trial % RATES.length];
      double[] times = reportTimes(random);
      codes.setDouble(0, trial, trial % RATES.length + 1);
      codes.setDouble(1, trial, trial / RATES.length + 1);
      for (int i = 0; i < REPORTS; i++) {
        frames.setDouble(trial, i, Math.rint(times[i] * FRAME_RATE) + 1);
        contrasts.setDouble(trial, i, contrast(times, rate, times[i]));
      }
      Matrix profile = Mat5.newMatrix(1, frames.getInt(trial, REPORTS - 1));
      for (int frame = 0; frame < profile.getNumElements(); frame++) {
        profile.setDouble(frame, contrast(times, rate, frame / FRAME_RATE));
      }
      profiles.set(trial, profile);
    }
    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray("allProfileCnts", frames)
            .addArray("contrFlipPts", contrasts)
            .addArray("contrProfile", profiles)
            .addArray("randDecrStepsIms", codes),
        file.toFile());
  }

  /** Lognormal durations of about 3 s, in whole frames. */
  private static double[] reportTimes(Random random) {
    double[] frames = new double[REPORTS];
    Arrays.setAll(
        frames, i -> Math.ceil(FRAME_RATE * Math.exp(1.1 + 0.25 * random.nextGaussian())));
    Arrays.parallelPrefix(frames, Double::sum);
    return Arrays.stream(frames).map(frame -> frame / FRAME_RATE).toArray();
  }

  /** The contrast falls until the first report, and turns at each. */
  private static double contrast(double[] reports, double rate, double time) {
    double decibels = 0;
    double from = 0;
    for (int i = 0; i < reports.length && from < time; i++) {
      decibels += (i % 2 == 0 ? -rate : rate) * (Math.min(time, reports[i]) - from);
      from = reports[i];
    }
    return Math.pow(10, decibels / 20);
  }
}
