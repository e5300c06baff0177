package org.rivalry.importers.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;

/**
 * A workbook made fit for the reading library, which checks neither what the parts unpack to nor
 * their checksums, and knows neither cells of ISO dates nor the names of Strict Open XML.
 *
 * @param styled whether it has formats for its cells
 */
record WorkbookParts(byte[] bytes, boolean styled) {
  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=.)d(?=['\"])");
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Enough of a block's end to find a mark that lies across two. */
  private static final int OVERLAP = 64;

  static boolean areIn(byte[] bytes) throws IOException {
    try (ZipFile zip = open(bytes)) {
      return Collections.list(zip.getEntries()).stream()
          .anyMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml"));
    }
  }

  static WorkbookParts of(byte[] bytes) throws IOException {
    try (ZipFile zip = open(bytes)) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      Limits.checkUnpacked(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
      boolean strict = false;
      for (ZipArchiveEntry part : parts) {
        strict |= check(zip, part);
      }
      return new WorkbookParts(
          strict ? translated(zip, parts) : bytes,
          parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml")));
    }
  }

  private static ZipFile open(byte[] bytes) throws IOException {
    try {
      return ZipFile.builder().setByteArray(bytes).get();
    } catch (IOException | IllegalArgumentException e) {
      throw new DamagedFileException("its list of parts is missing or broken", e);
    }
  }

  /** Returns whether the part needs translating. */
  private static boolean check(ZipFile zip, ZipArchiveEntry part) throws IOException {
    byte[] block = new byte[1 << 16];
    CRC32 sum = new CRC32();
    long size = 0;
    boolean strict = false;
    String text = "";
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = 0; count >= 0 && size <= part.getSize(); count = in.read(block)) {
        sum.update(block, 0, count);
        size += count;
        text =
            text.substring(Math.max(0, text.length() - OVERLAP))
                + new String(block, 0, count, StandardCharsets.ISO_8859_1);
        strict |= text.contains("t=\"d\"") || text.contains("t='d'") || text.contains(STRICT);
      }
    }
    if (size != part.getSize() || sum.getValue() != part.getCrc()) {
      throw new ZipException("a checksum is wrong");
    }
    return strict;
  }

  private static byte[] translated(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : parts) {
        out.putNextEntry(new ZipEntry(part.getName()));
        String xml = text(zip, part).replace(STRICT, USUAL);
        out.write(DATE_TYPE.matcher(xml).replaceAll("$1str").getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private static String text(ZipFile zip, ZipArchiveEntry part) throws IOException {
    try (InputStream in = zip.getInputStream(part)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}
