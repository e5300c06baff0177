package org.rivalry.importers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataLoader;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.bids.FileFactors;

/**
 * Reads files with the first importer that recognises each. A file that fails costs no other.
 *
 * @param installed those of narrow formats first, as delimited text takes any text
 */
public record Importers(List<Importer> installed) implements DataLoader {
  public Importers {
    installed = List.copyOf(installed);
  }

  /** Those that come with the product, for scripts and tests that run without plug-ins. */
  public static Importers builtIn() {
    return new Importers(
        // Named in a resource, since they depend on this package.
        ServiceLoader.load(Importer.class, Importers.class.getClassLoader()).stream()
            .filter(provider -> isBuiltIn(provider.type()))
            .map(ServiceLoader.Provider::get)
            .toList());
  }

  private static boolean isBuiltIn(Class<?> importer) {
    return importer.getPackageName().startsWith(Limits.class.getPackageName());
  }

  @Override
  public Imported load(DataSource source, Path base, Progress progress) {
    List<ReportedTrial> trials = new ArrayList<>();
    List<FileReport> reports = new ArrayList<>();
    SeenSoFar seen = new SeenSoFar();
    try (FileSearch search = new FileSearch(progress)) {
      List<FileSearch.Found> files = search.find(source.paths(), base);
      for (FileSearch.Found found : files) {
        progress.stopIfCancelled();
        progress.starting("Reading " + found.name());
        Reading reading = new Reading(found, new ImportLog(progress));
        reports.add(reading.perform(source.options(), trials, seen));
        progress.reached((double) reports.size() / files.size());
      }
    }
    return new Imported(new DataSet(trials), reports);
  }

  /** The import of one file. */
  private final class Reading {

    private final FileSearch.Found found;
    private final ImportLog log;
    private String format = "";
    private String sha256 = "";

    Reading(FileSearch.Found found, ImportLog log) {
      this.found = found;
      this.log = log;
    }

    FileReport perform(DataOptions options, List<ReportedTrial> into, SeenSoFar seen) {
      try {
        List<ReportedTrial> trials = read(options, seen);
        seen.warnOfCopy(trials, found.name(), log);
        into.addAll(trials);
        return log.report(found.name(), format, sha256, trials.size(), Optional.empty());
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
        BadInputException fault = ReadFailures.explain(e, format);
        String place = found.name() + (fault.place().isEmpty() ? "" : ", " + fault.place());
        return log.report(found.name(), format, sha256, 0, Optional.of(fault.at(place)));
      }
    }

    private List<ReportedTrial> read(DataOptions options, SeenSoFar seen) throws IOException {
      if (!found.whySkipped().isEmpty()) {
        log.skip(found.whySkipped());
        sha256 = found.holdsFactors() ? hash(found.open()) : "";
        return List.of();
      }
      SourceFile file = found.open();
      FileFactors factors = found.factors(file);
      for (String doubt : factors.doubtsFor(options)) {
        log.warn(doubt + ". Correct that table, or leave the participant out with --where.");
      }
      if (!factors.whyLeftOut(options).isEmpty()) {
        log.skip(factors.whyLeftOut(options));
        return List.of();
      }
      if (!factors.names().isEmpty()) {
        log.guess("--by and --where can also name: " + String.join(", ", factors.names()) + ".");
      }
      factors.pooledTask(options).ifPresent(task -> seen.warnOfAnotherTask(task, log));
      FutureTask<String> hashing = new FutureTask<>(() -> hash(file));
      ForkJoinPool.commonPool().execute(hashing);
      try {
        return read(file, factors.forColumns(options)).trials().stream()
            .map(trial -> factors.label(trial, options))
            .toList();
      } finally {
        sha256 = finish(hashing);
      }
    }

    /** Runs it here if no other thread has begun it. */
    private static String finish(FutureTask<String> hashing) throws IOException {
      hashing.run();
      try {
        return hashing.get();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }

    private static String hash(SourceFile file) throws IOException {
      try (InputStream in = file.open()) {
        return Sha256.of(in);
      }
    }

    private DataSet read(SourceFile file, DataOptions options) throws IOException {
      for (Importer importer : installed) {
        if (recognises(importer, file)) {
          format = importer.name();
          return read(importer, file, options);
        }
      }
      throw ReadFailures.unknownFormat(file, installed.stream().map(Importer::name).toList());
    }

    /** A plug-in is asked about every file, so its failure must not cost those of other formats. */
    private boolean recognises(Importer importer, SourceFile file) throws IOException {
      try {
        return importer.recognises(file);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        if (isBuiltIn(importer.getClass()) || e instanceof CancellationException) {
          throw e;
        }
        log.warn(
            PluginException.name("importer", importer.id(), importer)
                + " was passed over, as it failed with "
                + e
                + ". Tell its author.");
        return false;
      }
    }

    private DataSet read(Importer importer, SourceFile file, DataOptions options)
        throws IOException {
      try {
        return Objects.requireNonNull(importer.read(file, options, log), "it returned no data");
      } catch (BadInputException | CancellationException e) {
        throw e;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        if (isBuiltIn(importer.getClass())) {
          throw e;
        }
        throw new BadInputException(
            "",
            PluginException.name("importer", importer.id(), importer) + " failed with " + e + ".",
            "Check the file, or tell the importer's author.");
      }
    }
  }
}
