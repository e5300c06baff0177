package org.rivalry.workbench.projects;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.experiment.Project;

/** Unpacks a zip as a new project's folder. Nothing is written outside that folder. */
final class ZipImport {
  static final int MAX_ENTRIES = 100_000;
  static final long MAX_BYTES = 20L << 30;

  private static final Pattern IGNORED =
      Pattern.compile("__MACOSX|\\.DS_Store|Thumbs\\.db|\\.project");
  private static final Pattern ABSOLUTE = Pattern.compile("([/\\\\]|[A-Za-z]:).*", Pattern.DOTALL);
  private static final String REMEDY = "Ask for a new copy of the zip.";

  /** An entry, with its name cut at each slash. */
  private record Item(ZipEntry entry, List<String> parts) {
    boolean isFolder() {
      return entry.isDirectory() || entry.getName().endsWith("\\");
    }
  }

  private final Path zip;

  ZipImport(Path zip) {
    this.zip = zip;
  }

  /** Makes {@code target}, whole or not at all. A single top folder in the zip becomes it. */
  Path unpack(Path target, Progress progress) throws IOException {
    try (ZipFile archive = open()) {
      List<Item> items = items(archive);
      int skipped = hasTopFolder(items) ? 1 : 0;
      return NewFolder.project(
          target,
          draft -> {
            for (int i = 0; i < items.size(); i++) {
              progress.reached(i / (double) items.size());
              Item item = items.get(i);
              List<String> parts = item.parts().subList(skipped, item.parts().size());
              extract(archive, item, draft.resolve(String.join("/", parts)), progress);
            }
          });
    } catch (ZipException | EOFException e) {
      throw refusal("This is not a zip, or it is damaged or has a password.", REMEDY);
    } catch (InvalidPathException e) {
      throw refusal(
          "It holds a name that this system does not allow.",
          "Rename that file and zip the project again.");
    }
  }

  private ZipFile open() throws IOException {
    try {
      return new ZipFile(zip.toFile());
    } catch (ZipException e) {
      // Windows writes names in the format's original code page.
      return new ZipFile(zip.toFile(), Charset.forName("IBM437"));
    }
  }

  private List<Item> items(ZipFile archive) {
    List<ZipEntry> entries = archive.stream().map(ZipEntry.class::cast).toList();
    double bytes = entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum();
    if (archive.size() > MAX_ENTRIES || bytes > MAX_BYTES) {
      throw refusal(
          "It holds more than " + MAX_ENTRIES + " files or " + (MAX_BYTES >> 30) + " GB.",
          "If you trust it, unpack it with another program and use File > Open Folder.");
    }
    List<Item> items = new ArrayList<>();
    for (ZipEntry entry : entries) {
      List<String> parts =
          Arrays.stream(entry.getName().split("[/\\\\]"))
              .filter(part -> !part.isEmpty() && !part.equals("."))
              .toList();
      if (parts.stream()
              .anyMatch(part -> part.matches("\\.\\.[. ]*") || ABSOLUTE.matcher(part).matches())
          || ABSOLUTE.matcher(entry.getName()).matches()) {
        throw refusal(
            "Its entry '"
                + entry.getName()
                + "' would land outside the project, so nothing was unpacked.",
            REMEDY);
      }
      if (!parts.isEmpty() && parts.stream().noneMatch(IGNORED.asMatchPredicate())) {
        items.add(new Item(entry, parts));
      }
    }
    if (items.isEmpty()) {
      throw refusal("It is empty.", REMEDY);
    }
    return items;
  }

  private static boolean hasTopFolder(List<Item> items) {
    String top = items.get(0).parts().get(0);
    return !List.of(Project.EXPERIMENTS, Project.DATA, Project.RESULTS).contains(top)
        && items.stream()
            .allMatch(
                item ->
                    item.parts().get(0).equals(top)
                        && (item.isFolder() || item.parts().size() > 1));
  }

  private void extract(ZipFile archive, Item item, Path file, Progress progress)
      throws IOException {
    try {
      Files.createDirectories(item.isFolder() ? file : file.getParent());
      if (!item.isFolder()) {
        copy(archive, item.entry(), file, progress);
      }
    } catch (FileAlreadyExistsException e) {
      throw refusal("It holds '" + item.entry().getName() + "' twice.", REMEDY);
    }
  }

  /** ZipFile checks neither the size nor the checksum that an entry states. */
  private static void copy(ZipFile archive, ZipEntry entry, Path file, Progress progress)
      throws IOException {
    try (CheckedInputStream in =
            new CheckedInputStream(archive.getInputStream(entry), new CRC32());
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        progress.stopIfCancelled();
        out.write(buffer, 0, count);
        left -= count;
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName());
      }
    }
  }

  private BadInputException refusal(String problem, String remedy) {
    return new BadInputException(zip.toString(), problem, remedy);
  }
}
