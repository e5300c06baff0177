package org.rivalry.workbench.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.views.work.LatestWork;

/** The entry that the wizard is making. It reads the files again after every change. */
final class ImportDraft {
  private final LoadedData data;
  private final LatestWork<ImportSummary> reading;
  private final List<Runnable> listeners = new ArrayList<>();
  private DataSource source;
  private ImportSummary outcome = ImportSummary.NONE;
  private String typingFault = "";

  /** The reading ends with its owner. */
  ImportDraft(Control owner, LoadedData data, DataSource first) {
    this.data = data;
    source = first;
    reading =
        new LatestWork<>(
            owner, "Reading the data", this::accept, fault -> accept(ImportSummary.failed(fault)));
    set(first);
  }

  DataSource source() {
    return source;
  }

  /** That of the last reading to finish. */
  ImportSummary outcome() {
    return outcome;
  }

  boolean isBusy() {
    return reading.isBusy();
  }

  /** Why the entry is not as it should be; empty if it is. */
  String fault() {
    return typingFault.isEmpty() ? outcome.fault() : typingFault;
  }

  /** Whether the entry as it stands gives trials. */
  boolean isUsable() {
    return !isBusy() && typingFault.isEmpty() && outcome.analysed().isPresent();
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Says that a field cannot be read, until the options are next set. */
  void refuse(String why) {
    typingFault = why;
    listeners.forEach(Runnable::run);
  }

  void setOptions(DataOptions options) {
    typingFault = "";
    set(source.with(options));
  }

  void setFacts(Facts facts) {
    setOptions(source.options().withFacts(facts));
  }

  /** Whether the files describe themselves, so that there is nothing to ask. */
  boolean needsNoFacts() {
    return isUsable()
        && outcome.imported().confirmed()
        && outcome.imported().reading().columns().isEmpty();
  }

  /** See {@link LoadedData#speltOut}. Call it off the UI thread. */
  Optional<DataOptions> speltOut(DataSource chosen, Progress progress) {
    return data.speltOut(chosen, progress);
  }

  /** Changes how the files are read, and keeps how they are analysed. */
  void read(DataOptions chosen) {
    DataOptions options = chosen;
    for (Setting setting : Setting.values()) {
      options =
          setting.affectsImport() ? options : options.with(setting, source.options().text(setting));
    }
    setOptions(options);
  }

  void setName(String name) {
    source = new DataSource(name.strip(), source.paths(), source.options());
  }

  void setPaths(List<String> paths) {
    set(new DataSource(source.name(), paths.stream().distinct().toList(), source.options()));
  }

  void add(List<Path> files) {
    setPaths(
        Stream.concat(
                source.paths().stream(),
                files.stream().map(file -> file.toAbsolutePath().normalize().toString()))
            .toList());
  }

  /** A file's name without the folders that lead to what was chosen. */
  String shortName(String name) {
    for (String path : source.paths()) {
      String parent = path.replaceFirst("[^/\\\\]*[/\\\\]*$", "");
      if (name.startsWith(path)) {
        return name.substring(parent.length());
      }
    }
    return name;
  }

  private void set(DataSource changed) {
    source = changed;
    reading.submit(
        (progress, drafts) ->
            changed.paths().isEmpty()
                ? ImportSummary.NONE
                : ImportSummary.of(data, changed, progress));
    listeners.forEach(Runnable::run);
  }

  private void accept(ImportSummary found) {
    outcome = found;
    listeners.forEach(Runnable::run);
  }
}
