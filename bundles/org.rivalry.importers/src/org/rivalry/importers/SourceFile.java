package org.rivalry.importers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A file to import, on disk or out of an archive. It can be read, and never written. */
public final class SourceFile {
  private static final Pattern PARTICIPANT =
      Pattern.compile(
          "(?i)(?<![a-z0-9])(sub-[a-z0-9]+|(?:p|pp|s|sub|subj|subject|participant)[-_]?\\d+)"
              + "(?![a-z0-9])");

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final String location;
  private final String distinctName;
  private final Opener opener;
  private final List<SourceFile> sidecars;

  private SourceFile(
      String name, String location, String distinctName, Opener opener, List<SourceFile> sidecars) {
    this.sidecars = sidecars;
    this.name = name;
    this.location = location;
    this.distinctName = distinctName;
    this.opener = opener;
  }

  /** A file that is held in memory. */
  public static SourceFile of(String name, byte[] bytes) {
    return inMemory(name, name, name.substring(name.lastIndexOf('/') + 1), bytes);
  }

  static SourceFile inMemory(String name, String location, String distinctName, byte[] bytes) {
    return new SourceFile(
        name, location, distinctName, () -> new ByteArrayInputStream(bytes), List.of());
  }

  static SourceFile onDisk(String name, String location, String distinctName, Path path) {
    return new SourceFile(
        name, location, distinctName, () -> Files.newInputStream(path), List.of());
  }

  SourceFile withSidecars(List<SourceFile> files) {
    return new SourceFile(name, location, distinctName, opener, List.copyOf(files));
  }

  /** The JSON files that describe it in a BIDS data set. A later one overrides an earlier. */
  public List<SourceFile> sidecars() {
    return sidecars;
  }

  /** Its path as the user knows it. */
  public String name() {
    return name;
  }

  /** Its whole path, with forward slashes, for formats whose folders have a meaning. */
  public String location() {
    return location;
  }

  /**
   * Whose file it is, for a file that does not say: a code such as p3 or sub-01 in its name, or
   * else its name, with as many folders as tell it from the other files.
   */
  public String participant() {
    List<String> codes =
        PARTICIPANT.matcher(distinctName).results().map(MatchResult::group).toList();
    // Beside another code, s1 is more likely a session.
    return codes.stream()
        .filter(code -> !code.matches("(?i)s[-_]?\\d+"))
        .findFirst()
        .or(() -> codes.stream().findFirst())
        .orElse(distinctName.replaceFirst("(?i)\\.\\w+(\\.(gz|bz2|xz))?$", ""));
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  public byte[] bytes() throws IOException {
    try (InputStream in = open()) {
      // With the size known, a large file is not held twice while it is read.
      byte[] bytes = new byte[in.available()];
      int count = in.readNBytes(bytes, 0, bytes.length);
      if (count < bytes.length || in.read() >= 0) {
        throw new IOException("it changed while it was read");
      }
      return bytes;
    }
  }

  /** Its first bytes, or all if it has fewer. */
  public byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }

  /** Whether its first bytes are these characters of Latin-1. */
  public boolean startsWith(String magic) throws IOException {
    return new String(head(magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
  }
}
