package org.rivalry.charts.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes PNG with its resolution. ImageIO takes several times as long, which would be most of the
 * time that a report needs.
 */
final class PngOutput {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte TRUE_COLOUR = 2;
  private static final byte TRUE_COLOUR_WITH_ALPHA = 6;
  private static final byte DIFFERENCE_FROM_ABOVE = 2;
  private static final double INCHES_PER_METRE = 1 / 0.0254;

  private PngOutput() {}

  /** Writes an image whose pixels are ints of RGB or ARGB. */
  static void write(BufferedImage image, double dotsPerInch, OutputStream stream)
      throws IOException {
    boolean alpha = image.getColorModel().hasAlpha();
    int perMetre = (int) Math.round(dotsPerInch * INCHES_PER_METRE);
    DataOutputStream out = new DataOutputStream(stream);
    out.write(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put((byte) 8)
            .put(alpha ? TRUE_COLOUR_WITH_ALPHA : TRUE_COLOUR)
            .array());
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(out, "IDAT", compressed(image, alpha ? 4 : 3));
    chunk(out, "IEND", new byte[0]);
    out.flush();
  }

  private static byte[] compressed(BufferedImage image, int channels) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    byte[] row = new byte[1 + channels * width];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int y = 0; y < image.getHeight(); y++) {
        filter(pixels, y * width, width, channels, row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void filter(int[] pixels, int start, int width, int channels, byte[] row) {
    Arrays.fill(row, (byte) 0);
    row[0] = DIFFERENCE_FROM_ABOVE;
    for (int x = 0; x < width; x++) {
      int pixel = pixels[start + x];
      int above = start == 0 ? 0 : pixels[start + x - width];
      if (pixel != above) {
        int at = 1 + channels * x;
        row[at] = (byte) ((pixel >> 16) - (above >> 16));
        row[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
        row[at + 2] = (byte) (pixel - above);
        if (channels == 4) {
          row[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
        }
      }
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
