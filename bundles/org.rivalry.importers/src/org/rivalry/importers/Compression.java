package org.rivalry.importers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.rivalry.common.Progress;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is packed. */
enum Compression {
  GZIP("\u001f\u008b"),
  BZIP2("BZh[1-9](1AY&SY|\u0017rE8P)"),
  XZ("\u00fd7zXZ\0");

  private static final int MAGIC_BYTES = 10;

  /** The strongest preset of xz needs 65 MB. */
  private static final int XZ_MEMORY_KB = 256 << 10;

  private final Pattern magic;

  Compression(String magic) {
    this.magic = Pattern.compile(magic);
  }

  static Optional<Compression> of(SourceFile file) throws IOException {
    String head = new String(file.head(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
    return Stream.of(values()).filter(each -> each.magic.matcher(head).lookingAt()).findFirst();
  }

  /** Measures before it keeps anything, since none of these states its size reliably. */
  byte[] unpack(SourceFile file, Progress progress) throws IOException {
    long size = 0;
    byte[] scratch = new byte[1 << 16];
    try (InputStream packed = file.open();
        InputStream in = open(packed)) {
      for (int count = 0; count >= 0; count = in.read(scratch)) {
        size += count;
        Limits.checkSize(size);
        progress.stopIfCancelled();
      }
    } catch (IOException e) {
      throw new DamagedFileException("it does not unpack to its end", e);
    }
    try (InputStream packed = file.open();
        InputStream in = open(packed)) {
      byte[] bytes = new byte[(int) size];
      in.readNBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  private InputStream open(InputStream packed) throws IOException {
    InputStream in = new BufferedInputStream(packed);
    return switch (this) {
      case GZIP -> new GZIPInputStream(in);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ -> new XZInputStream(in, XZ_MEMORY_KB);
    };
  }
}
