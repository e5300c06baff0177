package org.rivalry.workbench.projects;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rivalry.common.Progress;
import org.rivalry.common.io.AtomicFile;

/** Packs a project's folder into a zip. */
final class ZipExport {
  private ZipExport() {}

  /** Everything goes under one top folder. Links are followed, so that the zip is complete. */
  static Path write(Path folder, Path zip, Progress progress) throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          walk.filter(file -> !file.equals(zip) && belongs(folder.relativize(file)))
              .sorted()
              .toList();
    }
    AtomicFile.write(
        zip,
        stream -> {
          ZipOutputStream out = new ZipOutputStream(stream);
          for (int i = 0; i < files.size(); i++) {
            progress.reached(i / (double) files.size());
            add(files.get(i), folder, out, progress);
          }
          out.finish();
        });
    return zip;
  }

  /** Leaves out the platform's file, the version history and what is still being written. */
  private static boolean belongs(Path relative) {
    for (Path part : relative) {
      if (part.toString().matches("\\.project|\\.git|\\..*\\.(part|incomplete)")) {
        return false;
      }
    }
    return true;
  }

  private static void add(Path file, Path folder, ZipOutputStream out, Progress progress)
      throws IOException {
    List<String> parts = new ArrayList<>();
    folder
        .getFileName()
        .resolve(folder.relativize(file))
        .forEach(part -> parts.add(part.toString()));
    ZipEntry entry = new ZipEntry(String.join("/", parts) + (Files.isDirectory(file) ? "/" : ""));
    entry.setLastModifiedTime(Files.getLastModifiedTime(file));
    out.putNextEntry(entry);
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          progress.stopIfCancelled();
          out.write(buffer, 0, count);
        }
      }
    }
    out.closeEntry();
  }
}
