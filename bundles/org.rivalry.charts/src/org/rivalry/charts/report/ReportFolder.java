package org.rivalry.charts.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.work.Workers;

/** Writes a report's files. */
final class ReportFolder {
  private static final Pattern FILE_STEM = Pattern.compile("[^./\\\\:][^/\\\\:]*");

  private record Pictures(Figure figure, byte[] png, byte[] svg) {
    static Pictures of(Figure figure) {
      return new Pictures(figure, drawn(figure, FigureFormat.PNG), drawn(figure, FigureFormat.SVG));
    }

    private static byte[] drawn(Figure figure, FigureFormat format) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        format.write(figure, FigureFormat.PRINT_DPI, bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }

    void writeTo(Path folder) {
      try {
        AtomicFile.write(folder.resolve(figure.name() + ".png"), out -> out.write(png));
        AtomicFile.write(folder.resolve(figure.name() + ".svg"), out -> out.write(svg));
        FigureJson.write(figure, folder);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private ReportFolder() {}

  static void write(Report report, Path folder, Workers workers) throws IOException {
    Progress progress = workers.progress();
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
    Map<String, byte[]> drawn = new HashMap<>();
    try {
      // Only this thread writes, so that none is still writing after a failure or a cancel.
      workers.forEach(
          figures.size(),
          (number, cancelling) -> Pictures.of(figures.get(number)),
          pictures -> {
            pictures.writeTo(folder.resolve(Report.FIGURES));
            drawn.put(pictures.figure().name(), pictures.svg());
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    progress.stopIfCancelled();
    AtomicFile.writeText(
        folder.resolve(Report.PAGE), out -> new ReportPage(out, drawn).write(report));
    progress.reached(1);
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
