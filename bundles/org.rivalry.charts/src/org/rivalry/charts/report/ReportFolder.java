package org.rivalry.charts.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;

/** Writes a report's files. */
final class ReportFolder {
  private static final Pattern FILE_STEM = Pattern.compile("[^./\\\\:][^/\\\\:]*");

  private ReportFolder() {}

  static void write(Report report, Path folder, Progress progress) throws IOException {
    List<Figure> figures = report.figures();
    requireFileNames(figures.stream().map(Figure::name).toList());
    requireFileNames(report.tables().stream().map(Table::name).toList());
    Files.createDirectories(figures.isEmpty() ? folder : folder.resolve(Report.FIGURES));
    progress.starting("Writing tables");
    for (Table table : report.tables()) {
      progress.stopIfCancelled();
      CsvOutput.write(table, folder.resolve(table.name() + ".csv"));
    }
    progress.starting("Drawing figures");
    Map<String, byte[]> drawn = new ConcurrentHashMap<>();
    List<Exception> failures = Collections.synchronizedList(new ArrayList<>());
    // Failures are collected, so that no thread is still writing when this returns or throws.
    figures.parallelStream()
        .forEach(
            figure -> {
              try {
                if (failures.isEmpty() && !progress.isCancelled()) {
                  drawn.put(figure.name(), writeFigure(figure, folder.resolve(Report.FIGURES)));
                  progress.reached(drawn.size() / (figures.size() + 1.0));
                }
              } catch (IOException | RuntimeException e) {
                failures.add(e);
              }
            });
    for (Exception failure : failures) {
      if (failure instanceof IOException e) {
        throw e;
      }
      throw (RuntimeException) failure;
    }
    progress.stopIfCancelled();
    AtomicFile.writeText(
        folder.resolve(Report.PAGE), out -> new ReportPage(out, drawn).write(report));
    progress.reached(1);
  }

  /** Writes a figure's pictures and its description, and returns the SVG. */
  private static byte[] writeFigure(Figure figure, Path folder) throws IOException {
    FigureFormat.PNG.write(figure, folder.resolve(figure.name() + ".png"));
    FigureJson.write(figure, folder);
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    FigureFormat.SVG.write(figure, FigureFormat.PRINT_DPI, svg);
    AtomicFile.write(folder.resolve(figure.name() + ".svg"), svg::writeTo);
    return svg.toByteArray();
  }

  /** Two names that differ only in case are one file on Windows and macOS. */
  private static void requireFileNames(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!FILE_STEM.matcher(name).matches() || !seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "'" + name + "' cannot name a file of its own in the report");
      }
    }
  }
}
