package org.rivalry.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/**
 * The product's files, and the plug-in jars that it is to start with.
 *
 * @param pluginFolders the user's own first, as its jars win over those in {@code dropins}
 */
record Installation(Path home, List<Bundle> bundles, List<Path> pluginFolders, List<Path> plugins) {
  /** The list of bundles that the build writes. */
  static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** One of the product's bundles. */
  record Bundle(String name, String version, Path file) {}

  /** The installation that {@code rivalry.home} names, or else the one that this jar is in. */
  static Installation find(UserFolders user) throws IOException {
    String given = System.getProperty("rivalry.home", "");
    try {
      Path home =
          given.isEmpty()
              ? Path.of(
                      Installation.class
                          .getProtectionDomain()
                          .getCodeSource()
                          .getLocation()
                          .toURI())
                  .resolve("../..")
              : Path.of(given);
      return at(home.toAbsolutePath().normalize(), user.plugins());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  static Installation at(Path home, Path userPlugins) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
      String[] cells = line.split(",");
      if (cells.length > 2 && !line.startsWith("#")) {
        bundles.add(new Bundle(cells[0], cells[1], home.resolve(cells[2])));
      }
    }
    List<Path> folders = List.of(userPlugins, home.resolve("dropins"));
    List<Path> plugins = new ArrayList<>();
    for (Path folder : folders) {
      plugins.addAll(jarsIn(folder));
    }
    return new Installation(home, bundles, folders, plugins);
  }

  /** The product's version, as it is told in Equinox too. */
  String version() {
    for (Bundle bundle : bundles) {
      if (bundle.name().equals("org.rivalry.extensions")) {
        return bundle.version();
      }
    }
    throw new IllegalStateException("org.rivalry.extensions is not in " + BUNDLE_LIST);
  }

  /** Changes whenever anything does that Equinox's saved state depends on. */
  String fingerprint() {
    StringBuilder text = new StringBuilder();
    for (String property : List.of("java.home", "java.version", "os.arch")) {
      text.append(System.getProperty(property)).append('\n');
    }
    for (Bundle bundle : bundles) {
      text.append(bundle.name()).append(bundle.version());
    }
    List<Path> files = new ArrayList<>(plugins);
    files.add(home.resolve(BUNDLE_LIST));
    for (Path path : files) {
      File file = path.toFile();
      text.append(path)
          .append(' ')
          .append(file.length())
          .append(' ')
          .append(file.lastModified())
          .append(file.canRead());
    }
    // Two checksums, as loading a digest would add to the time of every command.
    CRC32 checksum = new CRC32();
    checksum.update(text.toString().getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits(checksum.getValue() << 32 ^ text.toString().hashCode());
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (Files.isDirectory(folder) && Files.isReadable(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
          if (name.endsWith(".jar") && !name.startsWith(".")) {
            jars.add(file);
          }
        }
      }
    }
    Collections.sort(jars);
    return jars;
  }
}
