package org.rivalry.importers;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.bids.BidsLayout;
import org.rivalry.importers.internal.bids.BidsTables;
import org.rivalry.importers.internal.bids.FileFactors;

/** Lists the files that paths stand for, through folders and zips. Nothing is unpacked to disk. */
final class FileSearch implements AutoCloseable {
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)(^|/)(\\.[^/]*|~\\$[^/]*|__MACOSX|thumbs\\.db|desktop\\.ini)(/|$)");

  /** Enough for a table's header. */
  private static final int HEADER_BYTES = 1 << 16;

  /** Opens a file, given the shortest end of its path that no other file has. */
  private interface Opener {
    SourceFile open(String distinctName) throws IOException;
  }

  /** A file that was met. A fault in finding it comes up when it is opened. */
  final class Found {
    private final String name;
    private final String location;
    private final String whySkipped;
    private final Opener opener;

    private Found(String name, String location, String whySkipped, Opener opener) {
      this.name = name;
      this.location = location;
      this.whySkipped = whySkipped;
      this.opener = opener;
    }

    String name() {
      return name;
    }

    /** Empty if it is to be read. */
    String whySkipped() {
      return whySkipped;
    }

    SourceFile open() throws IOException {
      List<String> ends = ends(location);
      String distinct =
          ends.stream().filter(end -> endCounts.getOrDefault(end, 0) < 2).findFirst().orElse(name);
      SourceFile file = opener.open(distinct);
      Optional<Compression> packed = Compression.of(file);
      if (packed.isPresent()) {
        file = SourceFile.inMemory(name, location, distinct, packed.get().unpack(file, progress));
      }
      List<SourceFile> sidecars = new ArrayList<>();
      for (String sidecar : bids.sidecarsOf(location)) {
        sidecars.add(SourceFile.of(ends(sidecar).get(0), bytesAt(sidecar)));
      }
      return file.withSidecars(sidecars);
    }

    FileFactors factors(SourceFile opened) throws IOException {
      return bids.factorsOf(location, opened.head(HEADER_BYTES));
    }

    /** Whether the results depend on it although it is skipped. */
    boolean holdsFactors() {
      return BidsLayout.isMetadata(location);
    }
  }

  private final Progress progress;
  private final Map<String, Found> byLocation = new LinkedHashMap<>();
  private final Map<String, Integer> endCounts = new HashMap<>();
  private final List<ZipFile> openZips = new ArrayList<>();
  private final TreeMap<String, Opener> zipped = new TreeMap<>();
  private final BidsTables bids = new BidsTables(this::bytesAt, this::namesIn);

  FileSearch(Progress progress) {
    this.progress = progress;
  }

  /** In the order of the paths, and by name within each. A file that is met twice counts once. */
  List<Found> find(List<String> paths, Path base) {
    for (String given : paths) {
      try {
        Path path = base.resolve(given).toAbsolutePath().normalize();
        if (Files.isDirectory(path)) {
          addFolder(given.replaceFirst("[/\\\\]*$", "/"), path);
        } else {
          addFile(given, path);
        }
      } catch (IOException | InvalidPathException | BadInputException e) {
        addFault(given, e);
      }
    }
    for (Found found : byLocation.values()) {
      ends(found.location).forEach(end -> endCounts.merge(end, 1, Integer::sum));
    }
    return List.copyOf(byLocation.values());
  }

  @Override
  public void close() {
    try {
      for (ZipFile zip : openZips) {
        zip.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addFolder(String prefix, Path folder) throws IOException {
    Map<String, Path> files = new TreeMap<>(NaturalOrder::compare);
    Files.walkFileTree(
        folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(folder, files));
    FileChoice choice =
        new FileChoice(
            files.values().stream().map(FileSearch::slashed).collect(Collectors.toSet()),
            FileSearch::exists);
    Map<Found, Path> all = new LinkedHashMap<>();
    files.forEach(
        (relative, file) -> {
          String name = prefix + relative;
          all.put(
              classify(
                  name,
                  slashed(file),
                  end -> SourceFile.onDisk(name, slashed(file), end, file),
                  choice),
              file);
        });
    checkNotEmpty(all.keySet());
    all.forEach(
        (found, file) -> {
          try {
            if (found.whySkipped.isEmpty()) {
              addFile(found.name, file);
            } else {
              add(found);
            }
          } catch (IOException | BadInputException e) {
            addFault(found.name, e);
          }
        });
  }

  private void addFile(String name, Path path) throws IOException {
    String location = slashed(path);
    if (!Files.isRegularFile(path)) {
      // A pipe can be read only once.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
        Limits.checkSize(bytes.length);
        add(name, location, end -> SourceFile.inMemory(name, location, end, bytes));
      }
      return;
    }
    Limits.checkSize(Files.size(path));
    if (!SourceFile.onDisk(name, location, name, path).startsWith("PK\u0003\u0004")
        || !addArchive(name, path)) {
      add(name, location, end -> SourceFile.onDisk(name, location, end, path));
    }
  }

  /** Returns false for a workbook or another document, which is a zip too. */
  private boolean addArchive(String name, Path path) throws IOException {
    // Names that are not marked as UTF-8 are in the code page of the zip format.
    ZipFile zip = new ZipFile(path.toFile(), Charset.forName("IBM437"));
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      zip.close();
      return false;
    }
    openZips.add(zip);
    checkCount(zip.size());
    String prefix = slashed(path) + "/";
    Map<String, ZipEntry> entries = new TreeMap<>(NaturalOrder::compare);
    for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
      String inside = entry.getName().replace('\\', '/');
      String location = prefix + inside;
      if (!inside.endsWith("/") && !isHidden(inside)) {
        entries.put(location, entry);
        zipped.put(
            location,
            end -> SourceFile.inMemory(name + "/" + inside, location, end, read(zip, entry)));
      }
    }
    FileChoice choice = new FileChoice(entries.keySet(), zipped::containsKey);
    List<Found> all = new ArrayList<>();
    double unpacked = 0;
    for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
      String location = entry.getKey();
      String whole = name + "/" + location.substring(prefix.length());
      Found found = classify(whole, location, zipped.get(location), choice);
      // Recordings are never unpacked, so they do not count; JSON is, to be classified.
      if (found.whySkipped.isEmpty() || FileChoice.looksInto(location)) {
        unpacked += entry.getValue().getSize();
        Limits.checkUnpacked(unpacked);
      }
      all.add(found);
    }
    checkNotEmpty(all);
    all.forEach(this::add);
    return true;
  }

  private Found classify(String name, String location, Opener opener, FileChoice choice) {
    progress.stopIfCancelled();
    return new Found(name, location, choice.whySkipped(location, () -> opener.open(name)), opener);
  }

  private static boolean exists(String location) {
    try {
      return Files.isRegularFile(Path.of(location));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The names in a folder, on disk or in a zip. Its location ends with a slash. */
  private List<String> namesIn(String folder) {
    String @Nullable [] onDisk = new File(folder).list();
    return onDisk != null
        ? List.of(onDisk)
        : zipped.subMap(folder, folder + Character.MAX_VALUE).keySet().stream()
            .map(location -> location.substring(folder.length()))
            .filter(name -> !name.contains("/"))
            .toList();
  }

  /** No bytes if there is no such file. */
  private byte[] bytesAt(String location) throws IOException {
    if (zipped.containsKey(location)) {
      return zipped.get(location).open(location).bytes();
    }
    if (!exists(location)) {
      return new byte[0];
    }
    Limits.checkSize(Files.size(Path.of(location)));
    return Files.readAllBytes(Path.of(location));
  }

  private void add(String name, String location, Opener opener) {
    add(new Found(name, location, "", opener));
  }

  private void add(Found found) {
    byLocation.merge(
        found.location, found, (first, again) -> first.whySkipped.isEmpty() ? first : again);
  }

  private void addFault(String name, Exception failure) {
    BadInputException fault = ReadFailures.explain(failure, "");
    add(
        name,
        name,
        end -> {
          throw fault;
        });
  }

  private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
    Limits.checkSize(entry.getSize());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("its checksum in the zip is wrong");
      }
      return bytes;
    }
  }

  private static boolean isHidden(String relative) {
    return HIDDEN.matcher(relative.replaceFirst("^(\\.\\.?/)+", "")).find();
  }

  private static void checkCount(int files) {
    if (files > Limits.FILES) {
      throw new BadInputException(
          "",
          "It holds more than " + Limits.FILES + " files, which is the limit.",
          "Give the folder that holds only the reports.");
    }
  }

  private static void checkNotEmpty(Collection<Found> files) {
    if (files.stream().noneMatch(found -> found.whySkipped.isEmpty())) {
      throw new BadInputException(
          "",
          "It holds no data files.",
          "Give a folder or zip with CSV, xlsx, MAT, R or jsPsych files.");
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The file's name, then with one folder, with two, and so on. */
  private static List<String> ends(String location) {
    List<String> ends = new ArrayList<>();
    for (int at = location.length(); at > 0; at = location.lastIndexOf('/', at - 1)) {
      ends.add(location.substring(location.lastIndexOf('/', at - 1) + 1));
    }
    return ends;
  }

  /** Collects a folder's files by their relative names. */
  @NonNullByDefault({})
  private final class Walk extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final Map<String, Path> files;

    Walk(Path folder, Map<String, Path> files) {
      this.folder = folder;
      this.files = files;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
      progress.stopIfCancelled();
      return isHidden(relative(directory))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      return attributes.isOther() ? FileVisitResult.CONTINUE : keep(file);
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      // Opening it will fail again, and be reported under its own name.
      return failure instanceof FileSystemLoopException ? FileVisitResult.CONTINUE : keep(file);
    }

    private FileVisitResult keep(Path file) {
      if (!isHidden(relative(file))) {
        files.put(relative(file), file);
        checkCount(files.size());
      }
      return FileVisitResult.CONTINUE;
    }

    private String relative(Path file) {
      return slashed(folder.relativize(file));
    }
  }
}
