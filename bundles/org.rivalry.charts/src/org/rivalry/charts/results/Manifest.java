package org.rivalry.charts.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rivalry.common.Column;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.FileTree;
import org.rivalry.common.io.Sha256;
import org.rivalry.common.text.JsonOutput;

/** Writes {@code results.json}: what a folder holds, and what is needed to repeat it. */
public final class Manifest {
  public static final String FILE = "results.json";

  /** The name of the experiment with every value spelt out. */
  public static final String EXPERIMENT = "resolved.rivalry";

  static final int FORMAT = 1;

  private final String title;
  private final Map<String, String> versions;
  private final List<Map<String, Object>> inputs = new ArrayList<>();
  private final List<Object> figures = new ArrayList<>();
  private final Map<String, Object> tables = new LinkedHashMap<>();

  public Manifest(String title, Map<String, String> versions) {
    this.title = title;
    this.versions = versions;
  }

  /** Notes a file's hash as it is now, by its name alone: a folder may be shared with others. */
  public void addInput(Path file) throws IOException {
    // A pipe has been read already, and cannot be read again.
    if (Files.isRegularFile(file)) {
      addInput(String.valueOf(file.getFileName()), Sha256.of(file));
    }
  }

  /** Notes the hash that a file had when it was read. */
  public void addInput(String name, String sha256) {
    inputs.add(object("file", name, "sha256", sha256));
  }

  /** Whether a file has an input's content. A folder's own experiment is there to be run again. */
  boolean isInput(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    List<Object> hashes =
        inputs.stream()
            .filter(input -> String.valueOf(input.get("file")).endsWith(name))
            .map(input -> input.getOrDefault("sha256", ""))
            .toList();
    return !name.equals(EXPERIMENT) && !hashes.isEmpty() && hashes.contains(Sha256.of(file));
  }

  public void addFigure(String name, String title, String caption) {
    figures.add(object("name", name, "title", title, "caption", caption));
  }

  public void addTable(String name, String title, List<Column> columns, int rows) {
    Map<String, String> labels = new LinkedHashMap<>();
    columns.forEach(column -> labels.put(column.key(), column.label()));
    tables.putIfAbsent(
        name,
        object(
            "name",
            name,
            "title",
            title,
            "rows",
            rows,
            "columns",
            labels,
            "types",
            columns.stream().map(Manifest::json).toList()));
  }

  boolean hasTable(String name) {
    return tables.containsKey(name);
  }

  /** Call this last: it lists the hashes of the folder's files, and marks the folder complete. */
  public void writeTo(Path folder) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    for (Path file : FileTree.of(folder)) {
      if (Files.isRegularFile(file)) {
        hashes.put(folder.relativize(file).toString().replace('\\', '/'), Sha256.of(file));
      }
    }
    Map<String, Object> manifest =
        object(
            "format",
            FORMAT,
            "title",
            title,
            "created",
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            "versions",
            versions,
            "java",
            Runtime.version().toString(),
            "inputs",
            inputs,
            "figures",
            figures,
            "tables",
            tables.values(),
            "sha256",
            hashes);
    AtomicFile.writeText(folder.resolve(FILE), out -> JsonOutput.write(manifest, out));
  }

  static Map<String, Object> json(Column column) {
    return object(
        "key",
        column.key(),
        "label",
        column.label(),
        "name",
        column.name(),
        "kind",
        column.kind().name(),
        "unit",
        column.unit());
  }

  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return object;
  }
}
