package org.rivalry.importers;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.FileReport;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.bids.FileFactors;

/** One file, read under some options, with its account. */
final class FileImport {
  private final List<Importer> installed;
  private final FileSearch.Found found;
  private final ImportLog log;
  private String format = "";
  private String sha256 = "";
  private Optional<String> task = Optional.empty();
  private List<ReportedTrial> trials = List.of();
  private Optional<BadInputException> failure = Optional.empty();

  FileImport(
      List<Importer> installed, FileSearch.Found found, DataOptions options, Progress progress) {
    this.installed = installed;
    this.found = found;
    log = new ImportLog(progress);
    try {
      trials = read(options);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      refuse(ReadFailures.explain(e, format));
    }
  }

  FileSearch.Found found() {
    return found;
  }

  String name() {
    return found.name();
  }

  ImportLog log() {
    return log;
  }

  String format() {
    return format;
  }

  List<ReportedTrial> trials() {
    return trials;
  }

  boolean isRead() {
    return !trials.isEmpty();
  }

  Optional<BadInputException> failure() {
    return failure;
  }

  /** Its task in a BIDS data set, unless the options tell tasks apart. */
  Optional<String> task() {
    return task;
  }

  /** Takes its trials back, for a fault whose place is put after its name. */
  void refuse(BadInputException fault) {
    withdraw(Optional.of(fault.at(name() + (fault.place().isEmpty() ? "" : ", " + fault.place()))));
  }

  /** Takes its trials back, as when the study as a whole is at fault. */
  void withdraw(Optional<BadInputException> fault) {
    trials = List.of();
    failure = fault;
  }

  FileReport report() {
    return log.report(name(), format, sha256, trials.size(), failure);
  }

  private List<ReportedTrial> read(DataOptions options) throws IOException {
    if (!found.whySkipped().isEmpty()) {
      log.skip(found.whySkipped());
      sha256 = found.holdsFactors() ? hash(found.open()) : "";
      return List.of();
    }
    SourceFile file = found.open();
    FileFactors factors = found.factors(file);
    for (String doubt : factors.doubtsFor(options)) {
      log.warn(
          Message.format(
              "%s. Correct that table, or leave the participant out with %s.", doubt, Flags.WHERE));
    }
    if (!factors.whyLeftOut(options).isEmpty()) {
      log.skip(factors.whyLeftOut(options));
      return List.of();
    }
    if (!factors.names().isEmpty()) {
      log.guess(
          Message.format(
              "%s and %s can also name: %s.",
              Flags.BY, Flags.WHERE, String.join(", ", factors.names())));
    }
    task = factors.pooledTask(options);
    sha256 = hash(file);
    return read(file, factors.forColumns(options)).trials().stream()
        .map(trial -> factors.label(trial, options))
        .toList();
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
      if (Importers.isBuiltIn(importer.getClass()) || e instanceof CancellationException) {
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

  private DataSet read(Importer importer, SourceFile file, DataOptions options) throws IOException {
    try {
      return Objects.requireNonNull(importer.read(file, options, log), "it returned no data");
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (Importers.isBuiltIn(importer.getClass())) {
        throw e;
      }
      throw new BadInputException(
          "",
          PluginException.name("importer", importer.id(), importer) + " failed with " + e + ".",
          "Check the file, or tell the importer's author.");
    }
  }
}
