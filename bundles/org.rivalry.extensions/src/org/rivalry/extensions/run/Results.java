package org.rivalry.extensions.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Manifest;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.explore.simulate.SimulatedReports;
import org.rivalry.explore.sweep.Shard;
import org.rivalry.explore.sweep.ShardWriter;
import org.rivalry.explore.sweep.Shards;
import org.rivalry.explore.sweep.Sweep;
import org.rivalry.explore.sweep.SweepReport;
import org.rivalry.explore.sweep.SweepSample;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.report.StudyReport;

/**
 * A results folder in the making. Add to it, then finish it in one of two ways; closing it
 * unfinished leaves no trace.
 */
public final class Results implements Closeable {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("-uuuu-MM-dd-HHmmss", Locale.ROOT);

  private static final String SIMULATED = "simulated-";

  private final StagingFolder draft;
  private final Manifest manifest;
  private final Report.Builder report;

  /**
   * Fails at once if nothing can be written there.
   *
   * @param parent the folder that gets the results, or a new folder of them
   * @param title plain text
   * @param versions of the product and its plug-ins
   */
  public Results(Path parent, String title, Map<String, String> versions) throws IOException {
    draft = new StagingFolder(parent);
    manifest = new Manifest(title, versions);
    report = Report.titled(Markup.literal(title));
  }

  public void addInput(Path file) throws IOException {
    manifest.addInput(file);
  }

  /** Notes the hash that a file had when it was read. */
  void addInput(String name, String sha256) {
    manifest.addInput(name, sha256);
  }

  /** Saves the resolved experiment, and describes it in the report. */
  public void add(Experiment experiment) throws IOException {
    save(experiment);
    add(ModelReports.setup(experiment));
  }

  /**
   * Saves the resolved experiment, and lists its parameters in the report.
   *
   * @param use a sentence that says what the work did with them
   */
  public void addBasis(Experiment experiment, String use) throws IOException {
    save(experiment);
    add(ModelReports.basis(experiment, use));
  }

  /** Saves the resolved experiment. Its data's paths must start from the finished folder. */
  public void save(Experiment experiment) throws IOException {
    AtomicFile.writeText(
        draft.folder().resolve(Manifest.EXPERIMENT),
        out -> out.write(ExperimentText.resolved(experiment)));
  }

  /**
   * Adds an analysis of files, their hashes, and a table of every period.
   *
   * @param prefix begins the name of each of its tables and figures
   */
  public void add(Analysed analysed, String prefix) throws IOException {
    analysed.imported().files().stream()
        .filter(file -> !file.sha256().isEmpty())
        .forEach(file -> manifest.addInput(file.name(), file.sha256()));
    add(StudyReport.of(analysed, prefix));
    Study study = analysed.study();
    String name = prefix + "periods";
    AtomicFile.writeText(
        draft.folder().resolve(name + ".csv"),
        out -> PeriodsCsv.write(study.data(), study.exclusions(), out));
    List<Column> columns =
        PeriodsCsv.header(study.data()).stream()
            .map(key -> new Column(key, Markup.literal(key)))
            .toList();
    manifest.addTable(name, "Every period", columns, study.removals().periods());
    report.paragraph(name + ".csv has every period, with the rule that removed it, if any.");
  }

  /**
   * Adds a simulation. The reports of noisy trials are saved, and analysed as a file's would be.
   */
  public void add(SimulatedReports simulated, Progress progress) throws IOException {
    add(ModelReports.simulation(simulated.simulated()));
    if (simulated.simulated().pool().isPresent() && !simulated.data().trials().isEmpty()) {
      String name = SIMULATED + "reports";
      AtomicFile.writeText(
          draft.folder().resolve(name + ".csv"), out -> ReportsCsv.write(simulated.data(), out));
      Analysed analysed = simulated.analysed(progress);
      manifest.addTable(
          name,
          "Simulated reports",
          ReportsCsv.HEADER.stream().map(key -> new Column(key, Markup.literal(key))).toList(),
          analysed.study().removals().periods());
      add(analysed, SIMULATED);
      report.paragraph(name + ".csv has the reports themselves, which 'rivalry analyze' reads.");
    }
  }

  public void add(Report sections) {
    report.include(sections);
    sections
        .figures()
        .forEach(each -> manifest.addFigure(each.name(), each.title(), each.caption()));
    sections
        .tables()
        .forEach(
            each ->
                manifest.addTable(each.name(), each.title(), each.columns(), each.rows().size()));
  }

  /** Joins shards into the sweep's table, and adds its figures. */
  public void add(Shards shards, Progress progress) throws IOException {
    List<SweepSample> sample = new ArrayList<>();
    AtomicFile.writeText(
        draft.folder().resolve(Sweep.NAME + ".csv"), out -> sample.add(shards.join(out, progress)));
    add(new SweepReport(sample.get(0)).report());
    manifest.addTable(Sweep.NAME, "Sweep", shards.sweep().columns(), shards.sweep().grid().cells());
  }

  /** Computes a sweep, and adds its table and figures. */
  void add(Sweep sweep, Progress progress) throws IOException {
    Path rows =
        new ShardWriter(sweep, Shard.WHOLE, manifest.versions())
            .writeInto(draft.folder(), kept -> {}, progress.part(0, 0.95));
    add(Shards.whole(sweep, rows), progress.part(0.95, 1));
    Files.delete(rows);
  }

  /** Finishes as a new folder in the parent, named by a stem and the time, and returns it. */
  public Path finishAsNewFolder(String stem, Progress progress) throws IOException {
    write(progress);
    return draft.publishAs(stem + STAMP.format(LocalDateTime.now()));
  }

  /** Finishes in the parent itself, over any files of the same names, and returns it. */
  public Path finishInPlace(Progress progress) throws IOException {
    write(progress);
    return draft.publishIntoParent(manifest);
  }

  @Override
  public void close() throws IOException {
    draft.close();
  }

  private void write(Progress progress) throws IOException {
    progress.starting("Drawing the figures");
    report.build().writeTo(draft.folder(), progress);
    manifest.writeTo(draft.folder());
    progress.stopIfCancelled();
  }
}
