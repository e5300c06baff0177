package org.rivalry.experiment.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.charts.analysis.Observed;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;

/** Shows a plug-in the part of an experiment that is API. */
public final class PluginInput implements ExperimentInput {
  private final Experiment experiment;
  private final LoadedData loaded;
  private final Map<String, String> hashes = new ConcurrentHashMap<>();

  public PluginInput(Experiment experiment, LoadedData loaded) {
    this.experiment = experiment;
    this.loaded = loaded;
  }

  @Override
  public String title() {
    return experiment.title();
  }

  @Override
  public Setup setup() {
    return experiment.setup();
  }

  @Override
  public Simulation simulation() {
    return experiment.simulation();
  }

  @Override
  public List<Observed> data(Progress progress) {
    List<Observed> entries = new ArrayList<>();
    for (DataSource source : experiment.data()) {
      Imported imported = loaded.imported(source, progress);
      // A plug-in cannot tell the user that a part of the data is missing.
      if (!imported.failures().isEmpty()) {
        throw imported.failures().get(0);
      }
      imported.files().stream()
          .filter(file -> !file.sha256().isEmpty())
          .forEach(file -> hashes.put(file.name(), file.sha256()));
      entries.add(
          new Observed(
              source.title(), imported.data(), source.options().exclusions(imported.data())));
    }
    return entries;
  }

  /** Of the files that have been read so far, by name. */
  Map<String, String> hashes() {
    return new TreeMap<>(hashes);
  }
}
