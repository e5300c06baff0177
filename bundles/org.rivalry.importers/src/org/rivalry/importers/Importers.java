package org.rivalry.importers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataLoader;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Imported;
import org.rivalry.importers.internal.Limits;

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
    Map<List<Period>, String> firstTrials = new HashMap<>();
    try (FileSearch search = new FileSearch(progress)) {
      List<FileSearch.Found> files = search.find(source.paths(), base);
      for (FileSearch.Found found : files) {
        progress.stopIfCancelled();
        progress.starting("Reading " + found.name());
        Reading reading = new Reading(found, new ImportLog(progress));
        reports.add(reading.perform(source.options(), trials, firstTrials));
        progress.reached((double) reports.size() / files.size());
      }
    }
    return new Imported(new DataSet(trials), reports);
  }

  /** The import of one file. */
  private final class Reading {
    /** Fewer periods than this can be equal by chance. */
    private static final int TELLING_PERIODS = 4;

    private final FileSearch.Found found;
    private final ImportLog log;
    private String format = "";
    private String sha256 = "";

    Reading(FileSearch.Found found, ImportLog log) {
      this.found = found;
      this.log = log;
    }

    FileReport perform(
        DataOptions options, List<ReportedTrial> into, Map<List<Period>, String> firstTrials) {
      if (!found.whySkipped().isEmpty()) {
        log.skip(found.whySkipped());
        return log.report(found.name(), format, sha256, 0, Optional.empty());
      }
      try {
        List<ReportedTrial> trials = read(options).trials();
        warnOfCopy(trials, firstTrials);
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

    private DataSet read(DataOptions options) throws IOException {
      SourceFile file = found.open();
      try (InputStream in = file.open()) {
        sha256 = Sha256.of(in);
      }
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

    private void warnOfCopy(List<ReportedTrial> trials, Map<List<Period>, String> firstTrials) {
      List<Period> start =
          trials.stream().flatMap(trial -> trial.periods().stream()).limit(100).toList();
      if (start.size() >= TELLING_PERIODS) {
        @Nullable String twin = firstTrials.putIfAbsent(start, found.name());
        if (twin != null) {
          log.warn("Its periods are those of " + twin + ". If it is a copy, they now count twice.");
        }
      }
    }
  }
}
