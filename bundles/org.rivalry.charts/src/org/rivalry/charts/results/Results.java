package org.rivalry.charts.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.work.Workers;

/**
 * A results folder in the making. Add to it, then finish it in one of two ways; closing it
 * unfinished leaves no trace.
 */
public final class Results implements Closeable {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("-uuuu-MM-dd-HHmmss", Locale.ROOT);

  private final Path parent;
  private final StagingFolder staging;
  private final Manifest manifest;
  private final Report.Builder report;
  private EditedFigures edited = EditedFigures.NONE;

  /**
   * Fails at once if nothing can be written there.
   *
   * @param parent the folder that gets the results, or a new folder of them
   * @param title plain text
   * @param versions of the product and its plug-ins
   */
  public Results(Path parent, String title, Map<String, String> versions) throws IOException {
    this.parent = parent;
    staging = new StagingFolder(parent);
    manifest = new Manifest(title, versions);
    report = Report.titled(Markup.literal(title));
  }

  public void addInput(Path file) throws IOException {
    manifest.addInput(file);
  }

  /** Notes the hash that a file had when it was read. */
  public void addInput(String name, String sha256) {
    manifest.addInput(name, sha256);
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

  /** Adds a table that is too long to hold in memory, by writing its CSV. */
  public void addTable(
      String name, String title, List<String> header, int rows, AtomicFile.Content<Writer> csv)
      throws IOException {
    addFile(name + ".csv", csv);
    listTable(
        name,
        title,
        header.stream().map(key -> new Column(key, Markup.literal(key))).toList(),
        rows);
  }

  /** Lists a table whose CSV was added as a file. */
  public void listTable(String name, String title, List<Column> columns, int rows) {
    manifest.addTable(name, title, columns, rows);
  }

  public void addFile(String name, AtomicFile.Content<Writer> text) throws IOException {
    AtomicFile.writeText(folder().resolve(name), text);
  }

  /** The edits are made when the figures are drawn. */
  public void editFigures(EditedFigures edits) {
    edited = edits;
  }

  public void addParagraph(String text) {
    report.paragraph(text);
  }

  /** Whether a table of this name has been added. */
  public boolean hasTable(String name) {
    return manifest.hasTable(name);
  }

  /** Where the files lie until it is finished. */
  public Path folder() {
    return staging.folder();
  }

  /** All that has been added. */
  public Report report() {
    return report.build();
  }

  /** Finishes as a new folder in the parent, named by a stem and the time, and returns it. */
  public Path finishAsNewFolder(String stem, Workers workers) throws IOException {
    write(workers);
    return staging.publishAs(stem + STAMP.format(LocalDateTime.now()));
  }

  /** Finishes in the parent itself, over any files of the same names, and returns it. */
  public Path finishInPlace(Workers workers) throws IOException {
    write(workers);
    new Replacement(parent, Replacement.Step::run).publish(staging, manifest);
    return parent;
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }

  private void write(Workers workers) throws IOException {
    Progress progress = workers.progress();
    progress.starting("Drawing the figures");
    add(edited.sectionFor(report().figures()));
    edited.applyTo(report()).writeTo(staging.folder(), workers.threads(), progress);
    edited.addFiles(report().figures(), staging.folder());
    SavedReport.write(report.build(), staging.folder().resolve(SavedReport.FILE));
    manifest.writeTo(staging.folder());
    progress.stopIfCancelled();
  }
}
