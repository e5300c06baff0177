package org.rivalry.workbench.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.SavedReport;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.toml.Change;

/**
 * The result that a page shows. It is kept as a results folder of the project, where two more files
 * say what the page showed and what that depended on.
 *
 * @param folder empty until it is written
 */
public record StoredResult(Report report, Origin origin, Optional<Path> folder) {
  private static final String ORIGIN = "page.json";
  private static final String REPORT = "page-report.json";
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 20 << 20;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  /**
   * Where a result came from.
   *
   * @param experiment the path of its file, from the results folder's parent
   * @param model the id of the model that the offers are for
   */
  public record Origin(
      int format, String experiment, String model, ResultInputs basis, List<Offer> offers) {
    public Origin {
      Stream.of(experiment, model, basis).forEach(Objects::requireNonNull);
      offers = List.copyOf(offers);
    }
  }

  /** A result that has just been computed. */
  public static StoredResult of(
      Report report, Request request, ResultInputs basis, List<Offer> offers) {
    return new StoredResult(
        report,
        new Origin(
            FORMAT,
            nameOf(request.file().orElseThrow()),
            request.experiment().setup().model().id(),
            basis,
            offers),
        Optional.empty());
  }

  /**
   * The newest that is kept of a task for an experiment; or else, as after the file was renamed,
   * the newest that has its very settings and data.
   */
  public static Optional<StoredResult> latest(
      Task<?, ?> task, Request request, Supplier<Optional<ResultInputs>> now) {
    Path file = request.file().orElseThrow();
    Map<Path, Origin> newestFirst = new TreeMap<>(Comparator.reverseOrder());
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(Project.resultsFolderFor(file), task.folderStem() + "-*")) {
      folders.forEach(
          folder -> origin(folder).ifPresent(origin -> newestFirst.put(folder, origin)));
    } catch (IOException | DirectoryIteratorException e) {
      // Without a results folder nothing is kept.
      return Optional.empty();
    }
    ExperimentFormat format = ResultInputs.formatFor(request);
    return first(newestFirst, origin -> origin.experiment().equals(nameOf(file)))
        .or(
            () ->
                first(
                    newestFirst,
                    origin ->
                        !Files.exists(Project.resultsFolderFor(file).resolve(origin.experiment()))
                            && now.get()
                                .filter(basis -> changed(origin, basis, format).isEmpty())
                                .isPresent()));
  }

  /** Adds the page's files to the results folder of the same result. */
  public StoredResult storedIn(Path results) throws IOException {
    SavedReport.write(report, results.resolve(REPORT));
    AtomicFile.writeText(results.resolve(ORIGIN), out -> out.write(GSON.toJson(origin)));
    return new StoredResult(report, origin, Optional.of(results));
  }

  /** Also if it is a second reading of the same folder. */
  public boolean isSameAs(StoredResult other) {
    return report == other.report || folder.isPresent() && folder.equals(other.folder);
  }

  /** Why it is out of date; empty if it is not. Applying its own values leaves it up to date. */
  public String changed(ResultInputs now, ExperimentFormat format) {
    return changed(origin, now, format);
  }

  private static String changed(Origin origin, ResultInputs now, ExperimentFormat format) {
    Set<String> offered =
        origin.offers().stream()
            .flatMap(offer -> offer.changes().stream())
            .map(change -> change.key().get(change.key().size() - 1))
            .collect(Collectors.toSet());
    ResultInputs then = origin.basis();
    // Read again, the settings of an earlier release gain the defaults of the keys added since.
    if (!now.hasSettingsOf(then, offered)
        && Stream.concat(
                Stream.of(List.<Change>of()), origin.offers().stream().limit(1).map(Offer::changes))
            .noneMatch(changes -> now.hasSettingsOf(then.after(changes, format), offered))) {
      return "The experiment has changed since this result was computed.";
    }
    return now.data().equals(then.data())
        ? ""
        : "The data files have changed since this result was computed.";
  }

  private static Optional<StoredResult> first(Map<Path, Origin> origins, Predicate<Origin> wanted) {
    for (Map.Entry<Path, Origin> each : origins.entrySet()) {
      Optional<Report> report =
          wanted.test(each.getValue())
              ? SavedReport.read(each.getKey().resolve(REPORT))
              : Optional.empty();
      if (report.isPresent()) {
        return Optional.of(
            new StoredResult(
                withAnswer(report.get()), each.getValue(), Optional.of(each.getKey())));
      }
    }
    return Optional.empty();
  }

  /** An earlier release stored its answer as a plain first paragraph. */
  private static Report withAnswer(Report stored) {
    List<Report.Block> blocks = new ArrayList<>(stored.blocks());
    int first = !blocks.isEmpty() && blocks.get(0) instanceof Report.Heading ? 1 : 0;
    if (first < blocks.size()
        && blocks.get(first) instanceof Report.Paragraph text
        && !text.warning()) {
      blocks.set(first, new Report.Answer(text.message()));
    }
    return new Report(stored.title(), blocks);
  }

  private static Optional<Origin> origin(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve(ORIGIN))) {
      Origin origin =
          GSON.fromJson(
              new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8), Origin.class);
      return origin.format() <= FORMAT ? Optional.of(origin) : Optional.empty();
    } catch (IOException | RuntimeException e) {
      // A command's folder has no such file. Gson reports a damaged one with a plain
      // RuntimeException.
      return Optional.empty();
    }
  }

  private static String nameOf(Path experiment) {
    return DataSource.relative(
        Project.resultsFolderFor(experiment), experiment.toAbsolutePath().normalize());
  }
}
