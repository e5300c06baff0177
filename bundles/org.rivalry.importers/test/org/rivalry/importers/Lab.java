package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;

/** A folder of files that a test writes, and what the importers make of them. */
record Lab(Path folder) {
  /** An import, with its periods as short text. */
  record Result(Imported imported) {
    DataSet data() {
      assertEquals(List.of(), imported.failures().stream().map(Throwable::getMessage).toList());
      return imported.data();
    }

    /** As in "left 2, mixed 0.5, right 1 cut | left 3", with a bar between trials. */
    String periods() {
      return data().trials().stream()
          .map(
              trial -> trial.periods().stream().map(Result::text).collect(Collectors.joining(", ")))
          .collect(Collectors.joining(" | "));
    }

    /** The one file's fault. */
    String failure() {
      assertEquals(
          1, imported.failures().size(), () -> imported.failures() + " " + imported.data());
      return imported.failures().get(0).getMessage();
    }

    String notes(Note.Kind kind) {
      return imported.notes().keySet().stream()
          .filter(note -> note.kind() == kind)
          .map(Note::text)
          .collect(Collectors.joining("\n"));
    }

    private static String text(Period period) {
      return period.state()
          + " "
          + Numbers.forFile(Math.round(period.durationS() * 1e5) / 1e5)
          + (period.cut() ? " cut" : "");
    }
  }

  static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No '" + part + "' in: " + text);
    }
  }

  /** From options as on the command line, without their dashes: "state -1=left". */
  static DataOptions options(String... flags) {
    DataOptions options = DataOptions.NONE;
    for (String flag : flags) {
      String[] parts = flag.split(" ", 2);
      String[] pair = parts[1].split("=", 2);
      options =
          switch (parts[0]) {
            case "column" -> options.withColumn(Role.of(pair[0]), pair[1]);
            case "state" -> options.withState(pair[0], pair[1]);
            case "where" -> options.withWhere(List.of(parts[1].split(";")));
            case "drop" ->
                options.withDrop(
                    Stream.concat(options.drop().stream().map(String::valueOf), Stream.of(parts[1]))
                        .toList());
            case "expect" -> withFacts(options, parts[1]);
            case "by" -> options.withBy(List.of(parts[1].split(";")));
            default ->
                options.with(
                    Setting.valueOf(parts[0].toUpperCase(Locale.ROOT).replace('-', '_')), parts[1]);
          };
    }
    return options;
  }

  private static DataOptions withFacts(DataOptions options, String pairs) {
    Facts facts = options.facts();
    for (String pair : pairs.split(",")) {
      facts = facts.with(pair.split("=")[0], pair.split("=")[1]);
    }
    return options.withFacts(facts);
  }

  /**
   * Each run of options in a message, as {@link #options} takes them, but for those with a blank to
   * fill in.
   */
  static List<List<String>> offers(String message) {
    Pattern flag = Pattern.compile("--([a-z-]+) ('(?:[^']|'\\\\'')*'(?!\\\\)|\\S*[^\\s.,;])");
    return Pattern.compile("(?:" + flag + " ?)+")
        .matcher(message)
        .results()
        .map(MatchResult::group)
        .filter(run -> !run.matches(".*(NAME|STATE|VALUE).*"))
        .map(
            run ->
                flag.matcher(run)
                    .results()
                    .map(
                        each ->
                            each.group(1)
                                + " "
                                + each.group(2).replaceAll("^'|'$", "").replace("'\\''", "'"))
                    .toList())
        .toList();
  }

  static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(header);
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  Path write(String name, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Result load(String path, String... flags) {
    return load(path, options(flags));
  }

  Result load(String path, DataOptions options) {
    return new Result(
        Importers.builtIn()
            .load(new DataSource("", List.of(path), options), folder, Progress.NONE));
  }

  Result read(String text, String... flags) {
    return read(utf8(text), flags);
  }

  /** The name says nothing of the format. */
  Result read(byte[] content, String... flags) {
    write("p1.dat", content);
    return load("p1.dat", flags);
  }
}
