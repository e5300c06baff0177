package org.rivalry.importers.internal.mat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of a MAT file of versions 5 to 7. */
final class Mat5Variables {
  private static final int HEADER_BYTES = 128;
  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int VERSION_OFFSET = 124;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;

  /** No variable takes this many times its bytes in memory, unless its size is wrong. */
  private static final int MOST_GROWTH = 10_000;

  /** Where a variable's bytes are, and how many they are once unpacked. */
  private record Element(int start, int length, boolean compressed, long unpacked) {}

  private Mat5Variables() {}

  static Map<String, MatValue> read(byte[] bytes, ImportLog log) throws IOException {
    List<Element> elements = elements(bytes);
    Limits.checkUnpacked(elements.stream().mapToDouble(Element::unpacked).sum());
    Map<String, MatValue> variables = new LinkedHashMap<>();
    for (int i = 0; i < elements.size(); i++) {
      log.stopIfCancelled();
      byte[] alone = unpack(bytes, elements.get(i));
      try {
        readInto(variables, alone);
      } catch (OutOfMemoryError e) {
        if (alone.length > Runtime.getRuntime().maxMemory() / MOST_GROWTH) {
          throw e;
        }
        throw new DamagedFileException("an array is larger than the file", e);
      } catch (IOException | RuntimeException e) {
        // Only a checksum tells a rare kind of variable, such as a logical sparse array, from
        // damage.
        if (!elements.get(i).compressed()) {
          throw e;
        }
        log.warn(
            "Variable "
                + (i + 1)
                + " of the file is of a kind that cannot be read, and is left out.");
      }
    }
    return variables;
  }

  /** The file is not closed, as its arrays are still to be read and lie on the heap. */
  private static void readInto(Map<String, MatValue> variables, byte[] plain) throws IOException {
    MatFile file =
        Mat5.newReader(Sources.wrap(plain))
            .disableSubsystemProcessing()
            .setBufferAllocator(new BoundedAllocator(plain.length))
            .readMat();
    for (MatFile.Entry entry : file.getEntries()) {
      if (!entry.getName().isEmpty()) {
        variables.put(entry.getName(), convert(entry.getValue()));
      }
    }
  }

  /**
   * A file of one variable. The reader neither limits what it unpacks nor reads as far as the
   * checksums.
   */
  private static byte[] unpack(byte[] bytes, Element element) throws IOException {
    byte[] plain = new byte[HEADER_BYTES + (int) element.unpacked()];
    System.arraycopy(bytes, 0, plain, 0, SUBSYSTEM_OFFSET);
    System.arraycopy(bytes, VERSION_OFFSET, plain, VERSION_OFFSET, HEADER_BYTES - VERSION_OFFSET);
    try (InputStream in = open(bytes, element.start(), element.length(), element.compressed())) {
      int count = in.readNBytes(plain, HEADER_BYTES, (int) element.unpacked());
      // MATLAB may count padding that it does not write.
      if (element.unpacked() - count >= TAG_BYTES || in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
        throw new DamagedFileException("a variable is not as long as it says");
      }
    }
    return plain;
  }

  private static List<Element> elements(byte[] bytes) throws IOException {
    ByteOrder order =
        bytes[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
    List<Element> elements = new ArrayList<>();
    int at = HEADER_BYTES;
    while (at < bytes.length) {
      long length =
          bytes.length - at < TAG_BYTES ? -1 : Integer.toUnsignedLong(file.getInt(at + 4));
      if (length < 0 || length > bytes.length - at - TAG_BYTES) {
        throw new DamagedFileException("it ends inside a variable");
      }
      if (file.getInt(at) == COMPRESSED) {
        try (InputStream in = open(bytes, at + TAG_BYTES, (int) length, true)) {
          int inner = ByteBuffer.wrap(in.readNBytes(TAG_BYTES)).order(order).getInt(4);
          elements.add(
              new Element(
                  at + TAG_BYTES, (int) length, true, TAG_BYTES + Integer.toUnsignedLong(inner)));
        }
      } else {
        elements.add(new Element(at, TAG_BYTES + (int) length, false, TAG_BYTES + length));
      }
      at += TAG_BYTES + (int) length;
    }
    return elements;
  }

  private static InputStream open(byte[] bytes, int start, int length, boolean compressed) {
    InputStream in = new ByteArrayInputStream(bytes, start, length);
    return compressed ? new InflaterInputStream(in) : in;
  }

  private static MatValue convert(Array array) {
    if (array instanceof Opaque object) {
      return new MatValue.Opaque(object.getClassName());
    }
    if (array instanceof ObjectStruct object && object.getFieldNames().isEmpty()) {
      return new MatValue.Opaque(object.getClassName());
    }
    if (array instanceof Matrix matrix && !(array instanceof Sparse)) {
      return new MatValue.Numeric(matrix.getDimensions(), matrix::getDouble);
    }
    if (array instanceof Char text) {
      int rows = text.getNumElements() == 0 ? 0 : text.getNumRows();
      return new MatValue.Text(IntStream.range(0, rows).mapToObj(text::getRow).toList());
    }
    if (array instanceof Cell cells) {
      return items(cells, i -> convert(cells.get(i)));
    }
    if (array instanceof Struct structs) {
      return structs.getNumElements() == 1 || structs.getFieldNames().isEmpty()
          ? fields(structs, 0)
          : items(structs, i -> fields(structs, i));
    }
    return new MatValue.Opaque(array.getType().toString());
  }

  private static MatValue items(Array array, IntFunction<MatValue> item) {
    return new MatValue.Items(
        array.getNumRows(), IntStream.range(0, array.getNumElements()).mapToObj(item).toList());
  }

  private static MatValue fields(Struct structs, int index) {
    Map<String, MatValue> fields = new LinkedHashMap<>();
    structs.getFieldNames().forEach(name -> fields.put(name, convert(structs.get(name, index))));
    return new MatValue.Fields(fields);
  }

  /** Keeps a damaged size from asking for more than the file holds, and stays on the heap. */
  @NonNullByDefault({})
  private record BoundedAllocator(int fileBytes) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > fileBytes) {
        throw new UncheckedIOException(
            new DamagedFileException("an array is larger than the file"));
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector does.
    }
  }
}
