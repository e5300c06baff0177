package org.rivalry.explore.sweep;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;

/** All the shards of one sweep, which join into the table that an unsplit run gives. */
public final class Shards {
  private static final int MOST_NAMED = 20;
  private static final Message ANY_SHARD = command(SweepKeys.SHARD.ref().placeholder("K/N"));

  private final Sweep sweep;
  private final List<ShardFile> files;

  private Shards(Sweep sweep, List<ShardFile> files) {
    this.sweep = sweep;
    this.files = files;
  }

  /** The one shard that holds all of a sweep. */
  public static Shards whole(Sweep sweep, Path file) throws IOException {
    return new Shards(sweep, List.of(ShardFile.open(file).orElseThrow()));
  }

  /**
   * Finds the shards among some files, and in some folders and their subfolders, in any order.
   *
   * @throws BadInputException naming the shards that are missing, or from another experiment
   */
  public static Shards find(List<Path> places, ExperimentFormat format) throws IOException {
    List<ShardFile> found = new ArrayList<>();
    for (Path place : places) {
      found.addAll(shardsAt(place));
    }
    ShardFile reference = commonest(found);
    requireSameSweep(found, reference);
    // A shard that is given twice has the same rows both times, so either will do.
    Map<Integer, ShardFile> byNumber = new TreeMap<>();
    found.forEach(each -> byNumber.putIfAbsent(each.label().shard().number(), each));
    int count = reference.label().shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(number -> !byNumber.containsKey(number))
            .mapToObj(number -> number + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "",
          "These shards are missing or unfinished: "
              + Wording.abridged(missing, MOST_NAMED, ", ")
              + ".",
          Message.format(
              "Run each with %s and so on, then merge again.",
              command(SweepKeys.SHARD.ref().value(missing.get(0)))));
    }
    Experiment experiment =
        format
            .finding(models -> models.reading(reference.label()::textOf))
            .read(reference.label().experiment())
            .orThrow("the experiment in " + reference.file());
    return new Shards(new Sweep(experiment, 1), List.copyOf(byNumber.values()));
  }

  public Sweep sweep() {
    return sweep;
  }

  public List<Path> files() {
    return files.stream().map(ShardFile::file).toList();
  }

  /**
   * Reads every shard through, and returns as much as figures can show. Throws {@link
   * BadInputException} if one is cut short or changed.
   */
  SweepSample sample(Progress progress) throws IOException {
    SweepSample.Collector sample = new SweepSample.Collector(sweep);
    read(sample::add, progress);
    return sample.finish();
  }

  /** Writes the whole table as CSV. */
  public void join(Writer out, Progress progress) throws IOException {
    out.write(sweep.header() + "\n");
    read(row -> out.append(row).append('\n'), progress);
  }

  /** Writes the rows in any format, with no header. Call {@link #sample} first. */
  public void writeRows(Sweep.RowFormat format, Writer out, Progress progress) throws IOException {
    AtomicInteger cell = new AtomicInteger();
    read(
        row -> {
          CellResult outcome = CellResult.parse(row, sweep).orElseThrow();
          format.write(List.of(sweep.row(cell.getAndIncrement(), outcome)), out);
        },
        progress);
  }

  private void read(ShardFile.Rows rows, Progress progress) throws IOException {
    for (int i = 0; i < files.size(); i++) {
      files.get(i).read(sweep, rows, progress);
      progress.reached((i + 1.0) / files.size());
    }
  }

  private static Message command(KeyRef shard) {
    return Message.format("'rivalry sweep ... %s'", shard);
  }

  private static List<ShardFile> shardsAt(Path place) throws IOException {
    Message remedy = Message.format("Give what %s wrote, as it wrote it.", ANY_SHARD);
    if (!Files.exists(place)) {
      throw new BadInputException(place.toString(), "There is no such file or folder.", remedy);
    }
    if (Files.isRegularFile(place)) {
      return List.of(
          ShardFile.open(place)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          place.toString(),
                          "This does not start as a shard of a sweep does.",
                          remedy)));
    }
    List<ShardFile> shards = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(place, 2, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().endsWith(".csv")) {
          ShardFile.open(file).ifPresent(shards::add);
        }
      }
    }
    return shards;
  }

  /** A shard of the sweep that most of them belong to. */
  private static ShardFile commonest(List<ShardFile> found) {
    return found.stream()
        .collect(
            Collectors.groupingBy(
                each ->
                    List.of(
                        each.label().shard().count(),
                        each.label().versions(),
                        each.label().experiment()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .map(group -> group.get(0))
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "No finished shard was found.",
                    Message.format("Give the files or the folder that %s wrote.", ANY_SHARD)));
  }

  private static void requireSameSweep(List<ShardFile> found, ShardFile reference) {
    List<String> foreign =
        found.stream()
            .flatMap(
                each ->
                    each
                        .label()
                        .differenceFrom(reference.label())
                        .map(how -> each.file() + " " + how)
                        .stream())
            .toList();
    if (!foreign.isEmpty()) {
      throw new BadInputException(
          "",
          "These are from another experiment than "
              + reference.file()
              + ": "
              + Wording.abridged(foreign, MOST_NAMED, "; ")
              + ".",
          "Leave them out, or compute them again as the others were.");
    }
  }
}
