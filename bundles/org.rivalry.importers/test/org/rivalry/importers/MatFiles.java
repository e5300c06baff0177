package org.rivalry.importers;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes MAT files for tests. */
final class MatFiles {
  private static final int USER_BLOCK = 512;

  private MatFiles() {}

  static Matrix matrix(double[]... rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[0].length; column++) {
        matrix.setDouble(row, column, rows[row][column]);
      }
    }
    return matrix;
  }

  static Matrix vector(double... values) {
    return matrix(values);
  }

  static Cell cells(Array... items) {
    Cell cell = Mat5.newCell(1, items.length);
    IntStream.range(0, items.length).forEach(i -> cell.set(i, items[i]));
    return cell;
  }

  static byte[] version7(Map<String, ? extends Array> variables) {
    return version5(variables, 6, ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * @param compression from 0 for none, as in versions 5 and 6, to 9
   */
  static byte[] version5(Map<String, ? extends Array> variables, int compression, ByteOrder order) {
    MatFile file = Mat5.newMatFile();
    new TreeMap<>(variables).forEach(file::addArray);
    ByteBuffer buffer = ByteBuffer.allocate(1 << 20).order(order);
    try {
      Mat5.newWriter(Sinks.wrap(buffer).order(order)).setDeflateLevel(compression).writeMat(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  /** HDF5 behind MATLAB's header, with each matrix turned as MATLAB turns it. */
  static byte[] version73(Map<String, double[][]> variables, Path scratch) throws IOException {
    try (WritableHdfFile file = HdfFile.write(scratch)) {
      new TreeMap<>(variables)
          .forEach(
              (name, rows) -> {
                double[][] turned = new double[rows[0].length][];
                Arrays.setAll(
                    turned, column -> Stream.of(rows).mapToDouble(row -> row[column]).toArray());
                file.putDataset(name, turned).putAttribute("MATLAB_class", "double");
              });
    }
    byte[] hdf = Files.readAllBytes(scratch);
    Files.delete(scratch);
    // The superblock states where it stands and where the file ends, under a checksum.
    ByteBuffer superblock =
        ByteBuffer.wrap(hdf)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong(12, USER_BLOCK)
            .putLong(28, USER_BLOCK + hdf.length);
    superblock.putInt(44, ChecksumUtils.checksum(Arrays.copyOf(hdf, 44)));
    byte[] header =
        (String.format(Locale.ROOT, "%-124s", "MATLAB 7.3 MAT-file") + "\0\2IM")
            .getBytes(StandardCharsets.ISO_8859_1);
    return ByteBuffer.allocate(USER_BLOCK + hdf.length).put(header).put(USER_BLOCK, hdf).array();
  }
}
