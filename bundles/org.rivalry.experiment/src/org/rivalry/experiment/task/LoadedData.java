package org.rivalry.experiment.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.data.source.DataLoader;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Setting;

/**
 * The data of one experiment, kept for all who ask while its files and options stay the same. Any
 * thread may ask; the first to do so reads the files, so it should not be the UI thread.
 */
public final class LoadedData {
  private static final int REMEMBERED = 4;
  private static final int PATIENCE_MS = 50;

  /** A folder of more files than an import takes is not walked to its end. */
  private static final int MOST_FILES_WATCHED = 30_000;

  private record Version(List<String> paths, DataOptions options, String stamp) {}

  private final DataLoader loader;
  private final Path folder;
  private final ReentrantLock lock = new ReentrantLock();
  private final Map<Version, Imported> imports = new LinkedHashMap<>();
  private final Map<List<Object>, Object> derived = new LinkedHashMap<>();

  /**
   * @param folder the one that holds the experiment, where relative paths start
   */
  public LoadedData(DataLoader loader, Path folder) {
    this.loader = loader;
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** The files as they were read, the faulty ones among them. */
  public Imported imported(DataSource source, Progress progress) {
    return imported(version(source), source, progress);
  }

  /**
   * The options with every choice spelt out, after a second reading has shown that they give the
   * same trials.
   *
   * @return empty if the files are read in several ways, which one set of options cannot say
   */
  public Optional<DataOptions> speltOut(DataSource source, Progress progress) {
    Imported first = imported(source, progress);
    DataOptions reading = first.reading();
    for (Setting setting : Setting.values()) {
      reading =
          setting.affectsImport() ? reading : reading.with(setting, source.options().text(setting));
    }
    // A length that was found from the trials' ends may cut other periods once it is given.
    return Stream.of(reading, reading.with(Setting.TRIAL_LENGTH, "auto"))
        .filter(options -> unnamed(imported(source.with(options), progress)).equals(unnamed(first)))
        .findFirst();
  }

  /** A column that one file did not need may come to stand in its trials' names. */
  private static List<Object> unnamed(Imported imported) {
    return imported.data().trials().stream()
        .<Object>map(
            trial ->
                List.of(
                    trial.participant(),
                    trial.labels(),
                    trial.rateDbPerS(),
                    trial.periods(),
                    trial.answer(),
                    trial.presentations()))
        .toList();
  }

  /** What is worked out from the files, such as their statistics. It is kept as they are. */
  public <T> T derived(
      Class<T> type, DataSource source, Progress progress, Function<Imported, T> work) {
    Version version = version(source);
    return type.cast(
        recall(
            derived,
            List.of(type, source, version.stamp()),
            progress,
            () -> Objects.requireNonNull(work.apply(imported(version, source, progress)))));
  }

  private Imported imported(Version version, DataSource source, Progress progress) {
    return recall(imports, version, progress, () -> loader.load(source, folder, progress));
  }

  private <K, V> V recall(Map<K, V> known, K key, Progress progress, Supplier<V> work) {
    acquire(progress);
    try {
      V value = known.containsKey(key) ? known.remove(key) : work.get();
      known.put(key, value);
      if (known.size() > REMEMBERED) {
        known.remove(known.keySet().iterator().next());
      }
      return value;
    } finally {
      lock.unlock();
    }
  }

  /** Waits for another thread's reading, and can be cancelled meanwhile. */
  private void acquire(Progress progress) {
    try {
      while (!lock.tryLock(PATIENCE_MS, TimeUnit.MILLISECONDS)) {
        progress.stopIfCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    }
  }

  /** The stamp changes when a file is added, removed or written. */
  private Version version(DataSource source) {
    Sha256 stamp = new Sha256();
    for (String path : source.paths()) {
      try (Stream<Path> files = Files.walk(folder.resolve(path), FileVisitOption.FOLLOW_LINKS)) {
        files
            .limit(MOST_FILES_WATCHED)
            .map(Path::toFile)
            .forEach(
                file -> stamp.add(file + " " + file.length() + " " + file.lastModified() + "\n"));
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        // The import will name the fault.
        stamp.add(path + " unreadable\n");
      }
    }
    return new Version(source.paths(), source.options().forImport(), stamp.finish());
  }
}
