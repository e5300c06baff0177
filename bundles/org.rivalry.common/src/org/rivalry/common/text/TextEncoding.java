package org.rivalry.common.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.rivalry.common.BadInputException;

/**
 * How a text file's bytes spell its characters. Line ends are left as they are, so decoding and
 * encoding again gives the same bytes.
 *
 * @param marked whether the file starts with a byte-order mark
 */
public record TextEncoding(Charset charset, boolean marked) {
  public static final TextEncoding UTF_8 = new TextEncoding(StandardCharsets.UTF_8, false);

  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 4096;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<Charset> UNICODE =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Recognises a whole file's encoding: by its mark, its zero bytes, or its being valid UTF-8. */
  public static TextEncoding of(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new TextEncoding(charset, true);
      }
    }
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > pairs / 4) {
      return new TextEncoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
    }
    if (firstFault(bytes, StandardCharsets.UTF_8) < 0) {
      return UTF_8;
    }
    // Five bytes mean nothing in Windows-1252; Latin-1 at least keeps them.
    return new TextEncoding(
        firstFault(bytes, WINDOWS_1252) < 0 ? WINDOWS_1252 : StandardCharsets.ISO_8859_1, false);
  }

  /** Whether this is an old code page, which a file does not name: tell the user of the guess. */
  public boolean isGuess() {
    return !UNICODE.contains(charset);
  }

  /** The text without its mark. Throws {@link BadInputException} if the bytes are not such text. */
  public String decode(byte[] bytes) {
    int fault = firstFault(bytes, charset);
    if (fault >= 0) {
      throw new BadInputException(
          "",
          "The file starts as "
              + charset.name()
              + " text, but is damaged at byte "
              + (fault + 1)
              + ".",
          "Open it in a text editor and save it as UTF-8.");
    }
    int start = marked ? MARK.getBytes(charset).length : 0;
    return new String(bytes, start, bytes.length - start, charset);
  }

  /** The bytes of a file. Text that an old code page cannot spell is written as UTF-8 instead. */
  public byte[] encode(String text) {
    try {
      ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(marked ? MARK + text : text));
      return Arrays.copyOf(buffer.array(), buffer.limit());
    } catch (CharacterCodingException e) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
  }

  private static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
