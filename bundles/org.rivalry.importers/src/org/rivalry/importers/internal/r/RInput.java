package org.rivalry.importers.internal.r;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.rivalry.importers.internal.DamagedFileException;

/** The numbers and bytes of R's serialisation, in its binary or its ASCII form. */
final class RInput {
  private static final int NA = Integer.MIN_VALUE;
  private static final int LONGEST_WORD = 128;
  private static final String ESCAPES = "ntvbrfa";
  private static final String ESCAPED = "\n\t\u000b\b\r\f\u0007";

  private final ByteBuffer data;
  private final boolean ascii;

  /**
   * @param start where the letter that names the form is
   */
  RInput(byte[] bytes, int start) {
    ascii = bytes[start] == 'A';
    data = ByteBuffer.wrap(bytes);
    data.order(bytes[start] == 'B' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    data.position(start + 2);
  }

  int integer() throws IOException {
    if (!ascii) {
      return data.getInt(take(Integer.BYTES));
    }
    double value = number(word());
    return Double.isNaN(value) ? NA : (int) value;
  }

  /** A count of items, each of which takes a byte at least. */
  int length() throws IOException {
    int length = integer();
    if (length < 0 || length > data.remaining()) {
      throw new DamagedFileException("a vector is longer than the file");
    }
    return length;
  }

  /** NA is NaN. Binary numbers stay where they are, as a workspace may hold large arrays. */
  IntToDoubleFunction integers(int count) throws IOException {
    if (ascii) {
      IntToLongFunction bits = doubleBits(count);
      return i -> Double.longBitsToDouble(bits.applyAsLong(i));
    }
    int start = take((long) count * Integer.BYTES);
    return i -> {
      int value = data.getInt(start + i * Integer.BYTES);
      return value == NA ? Double.NaN : value;
    };
  }

  /** As bits, since the class integer64 keeps whole numbers in them. */
  IntToLongFunction doubleBits(int count) throws IOException {
    if (!ascii) {
      int start = take((long) count * Long.BYTES);
      return i -> data.getLong(start + i * Long.BYTES);
    }
    long[] bits = new long[count];
    for (int i = 0; i < count; i++) {
      bits[i] = Double.doubleToRawLongBits(number(word()));
    }
    return i -> bits[i];
  }

  void skipRaw(int count) throws IOException {
    for (int i = 0; i < count && ascii; i++) {
      word();
    }
    take(ascii ? 0 : count);
  }

  byte[] string(int length) throws IOException {
    if (!ascii) {
      int start = take(length);
      return Arrays.copyOfRange(data.array(), start, start + length);
    }
    // R writes a space in a string as an octal escape, so the string is one word.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < length; i++) {
      int next = i == 0 ? firstOfWord() : next();
      bytes.write(next == '\\' ? escaped() : next);
    }
    return bytes.toByteArray();
  }

  private int escaped() throws IOException {
    int first = next();
    if (first >= '0' && first <= '7') {
      return (first - '0') * 64 + (next() - '0') * 8 + next() - '0';
    }
    return ESCAPES.indexOf(first) < 0 ? first : ESCAPED.charAt(ESCAPES.indexOf(first));
  }

  private String word() throws IOException {
    firstOfWord();
    int start = data.position() - 1;
    int length = 1;
    while (next() > ' ' && length < LONGEST_WORD) {
      length++;
    }
    return new String(data.array(), start, length, StandardCharsets.ISO_8859_1);
  }

  private int firstOfWord() throws IOException {
    int first = next();
    while (first <= ' ') {
      first = next();
    }
    return first;
  }

  private static double number(String word) throws IOException {
    try {
      return word.equals("NA") ? Double.NaN : Double.parseDouble(word.replace("Inf", "Infinity"));
    } catch (NumberFormatException e) {
      throw new DamagedFileException("text stands where a number should", e);
    }
  }

  private int next() throws IOException {
    return Byte.toUnsignedInt(data.get(take(1)));
  }

  /** Steps over bytes, and returns where they start. */
  private int take(long count) throws IOException {
    if (count < 0 || count > data.remaining()) {
      throw new DamagedFileException("it ends inside an object");
    }
    int start = data.position();
    data.position(start + (int) count);
    return start;
  }
}
