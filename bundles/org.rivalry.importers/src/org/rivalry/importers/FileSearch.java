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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.importers.internal.Limits;

/** Lists the files that paths stand for, through folders and zips. Nothing is unpacked to disk. */
final class FileSearch implements AutoCloseable {
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)(^|/)(\\.[^/]*|~\\$[^/]*|__MACOSX|thumbs\\.db|desktop\\.ini)(/|$)");
  private static final Pattern NOT_REPORTS =
      Pattern.compile(
          "(?i)(^|/)(readme|licen[cs]e|changes|participants\\.tsv|[^/]*_(scans|sessions)\\.tsv)"
              + "(\\.\\w+)?$|\\.(md|json|ya?ml|toml|xml|rivalry|py|pyc|ipynb|m|asv|mlx|r|rmd|rproj"
              + "|js|css|html?|sh|pdf|docx?|pptx?|rtf|png|jpe?g|gif|svg|tiff?|bmp|fig|wav|mp4|log"
              + "|psydat|psyexp|edf|nii|nii\\.gz)$");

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
      if (!file.startsWith("\u001f\u008b")) {
        return file;
      }
      try (InputStream in = new GZIPInputStream(file.open())) {
        return SourceFile.inMemory(name, location, distinct, unpack(in, file));
      }
    }
  }

  private final Progress progress;
  private final Map<String, Found> byLocation = new LinkedHashMap<>();
  private final Map<String, Integer> endCounts = new HashMap<>();
  private final List<ZipFile> openZips = new ArrayList<>();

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
    checkNotEmpty(files.keySet());
    files.forEach(
        (relative, file) -> {
          try {
            if (!skips(prefix + relative, slashed(file))) {
              addFile(prefix + relative, file);
            }
          } catch (IOException | BadInputException e) {
            addFault(prefix + relative, e);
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
    Limits.checkUnpacked(zip.stream().mapToDouble(ZipEntry::getSize).sum());
    Map<String, ZipEntry> entries = new TreeMap<>(NaturalOrder::compare);
    for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
      entries.put(entry.getName().replace('\\', '/'), entry);
    }
    entries.keySet().removeIf(inside -> inside.endsWith("/") || isHidden(inside));
    checkNotEmpty(entries.keySet());
    entries.forEach(
        (inside, entry) -> {
          String whole = name + "/" + inside;
          String location = slashed(path) + "/" + inside;
          if (!skips(whole, location)) {
            add(
                whole,
                location,
                end -> SourceFile.inMemory(whole, location, end, read(zip, entry)));
          }
        });
    return true;
  }

  private boolean skips(String name, String location) {
    if (!NOT_REPORTS.matcher(name).find()) {
      return false;
    }
    String why = "Not read: its name is that of a document, a script or a picture.";
    byLocation.putIfAbsent(
        location, new Found(name, location, why, end -> SourceFile.of(name, new byte[0])));
    return true;
  }

  private void add(String name, String location, Opener opener) {
    byLocation.merge(
        location,
        new Found(name, location, "", opener),
        (first, again) -> first.whySkipped.isEmpty() ? first : again);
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

  /** Measures before it keeps anything, since gzip does not state its size reliably. */
  private static byte[] unpack(InputStream measured, SourceFile file) throws IOException {
    long size = 0;
    byte[] scratch = new byte[1 << 16];
    for (int count = 0; count >= 0; count = measured.read(scratch)) {
      size += count;
      Limits.checkSize(size);
    }
    try (InputStream in = new GZIPInputStream(file.open())) {
      return in.readNBytes((int) size);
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

  private static void checkNotEmpty(Set<String> names) {
    if (names.stream().allMatch(name -> NOT_REPORTS.matcher(name).find())) {
      throw new BadInputException(
          "", "It holds no data files.", "Give a folder or zip with CSV, xlsx or MAT files.");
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
