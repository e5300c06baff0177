package org.rivalry.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The commands' classes, parsed and checked, in a file that Java maps at its start. The start
 * script names the folder, and uses the archive if one is there; Java ignores one that does not
 * fit.
 *
 * <p>Making it takes seconds. So the first command only leaves a mark, and a machine that is thrown
 * away after one command pays nothing. Of the next ones, the one that takes the mark makes it.
 */
final class ClassArchive {
  static final String FILE = "commands.jsa";

  /** After a failure or a kill, or when another installation has taken the folder over. */
  private static final Duration NEXT_ATTEMPT = Duration.ofHours(1);

  private static final long TIMEOUT_SECONDS = 120;

  /** Writes an archive, and may use the folder around it. */
  @FunctionalInterface
  interface Maker {
    void make(Path archive) throws IOException;
  }

  private final Path folder;
  private final Maker maker;

  ClassArchive(Path folder, Maker maker) {
    this.folder = folder;
    this.maker = maker;
  }

  static Optional<ClassArchive> ofProcess() {
    String folder = System.getProperty("rivalry.classes", "");
    return folder.isEmpty()
        ? Optional.empty()
        : Optional.of(new ClassArchive(Path.of(folder), ClassArchive::dump));
  }

  /** Takes the next step towards an archive of this installation. A failure only costs speed. */
  void advance(String fingerprint) {
    File made = folder.resolve(fingerprint.concat(".made")).toFile();
    File wanted = folder.resolve(fingerprint.concat(".wanted")).toFile();
    File tried = folder.resolve(fingerprint.concat(".tried")).toFile();
    long now = System.currentTimeMillis();
    if (made.exists() && Files.exists(folder.resolve(FILE))) {
      folder.toFile().setLastModified(now);
      return;
    }
    if (now - tried.lastModified() < NEXT_ATTEMPT.toMillis()) {
      return;
    }
    try {
      Files.createDirectories(folder);
      if (!wanted.createNewFile() && wanted.setLastModified(now) && wanted.renameTo(tried)) {
        replace();
        made.createNewFile();
      }
    } catch (IOException e) {
      // The commands run without it.
    }
  }

  private void replace() throws IOException {
    // Windows refuses while another process has it mapped.
    Files.deleteIfExists(folder.resolve(FILE));
    for (File old : CacheFolders.children(folder.toFile())) {
      if (!old.getName().endsWith(".tried") || isStale(old)) {
        CacheFolders.delete(old);
      }
    }
    CacheFolders.prune(folder.resolve("..").normalize());
    Path draft = Files.createTempDirectory(folder, "draft");
    try {
      maker.make(draft.resolve(FILE));
      // Java makes it read-only, and Windows would not delete it then.
      draft.resolve(FILE).toFile().setWritable(true);
      CacheFolders.rename(draft.resolve(FILE).toFile(), folder.resolve(FILE).toFile());
    } finally {
      CacheFolders.delete(draft.toFile());
    }
  }

  private static boolean isStale(File attempt) {
    return System.currentTimeMillis() - attempt.lastModified() > NEXT_ATTEMPT.toMillis();
  }

  private static void dump(Path archive) throws IOException {
    if (System.getProperty("rivalry.terminals", System.console() == null ? "" : "err")
        .contains("err")) {
      System.err.println(
          "rivalry: preparing a quicker start for later commands. This is done once.");
    }
    String list = archive.resolveSibling("classes.txt").toString();
    java(
        "-XX:DumpLoadedClassList=" + list,
        "-Drivalry.home=" + System.getProperty("rivalry.home", ""),
        RehearsalMain.class.getName(),
        String.valueOf(archive.getParent()));
    java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive);
  }

  private static void java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    try {
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException("Java could not archive its classes.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
    }
  }
}
