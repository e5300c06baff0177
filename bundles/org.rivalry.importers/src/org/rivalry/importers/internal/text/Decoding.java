package org.rivalry.importers.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.CellText;

/**
 * How a text file's bytes become characters.
 *
 * @param lenient whether a byte that spells nothing becomes a replacement character
 */
public record Decoding(Charset charset, boolean lenient) {
  private static final KeyRef ENCODING = Flags.of(Setting.ENCODING);
  private static final char REPLACEMENT = '\uFFFD';

  /** Western words have an accent or two in a row; other scripts have whole words of such bytes. */
  private static final int FOREIGN_RUN = 4;

  private static final int BYTES_QUOTED = 20;

  /** Tells the log of whatever the file does not make certain. */
  public static Decoding of(byte[] bytes, DataOptions options, ImportLog log) {
    TextEncoding found = TextEncoding.of(bytes);
    if (!found.marked() && !options.text(Setting.ENCODING).isEmpty()) {
      return new Decoding(Charset.forName(options.text(Setting.ENCODING)), false);
    }
    if (!found.isGuess()) {
      return new Decoding(found.charset(), false);
    }
    String unicode = new String(bytes, StandardCharsets.UTF_8);
    long faults = unicode.chars().filter(c -> c == REPLACEMENT).count();
    if (unicode.chars().filter(c -> c > Byte.MAX_VALUE).count() > 4 * faults) {
      long line =
          1 + unicode.chars().limit(unicode.indexOf(REPLACEMENT)).filter(c -> c == '\n').count();
      log.warn(
          "The text is UTF-8 but for stray bytes, first on line "
              + line
              + ". Check the labels there.");
      return new Decoding(StandardCharsets.UTF_8, true);
    }
    String name = found.charset().name().toLowerCase(Locale.ROOT);
    log.guess(Setting.ENCODING, name, "The text is not UTF-8, and is read as " + name + ".");
    warnOfAnotherScript(bytes, found.charset(), log);
    return new Decoding(found.charset(), false);
  }

  /** The text without its byte-order mark. */
  public Reader open(byte[] bytes) throws IOException {
    Reader text =
        new InputStreamReader(
            new ByteArrayInputStream(bytes),
            charset
                .newDecoder()
                .onMalformedInput(lenient ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT));
    if (new String(bytes, 0, Math.min(bytes.length, 8), charset).startsWith("\uFEFF")) {
      text.read();
    }
    return text;
  }

  /** The error for bytes that spell nothing in this encoding. */
  public BadInputException invalid() {
    return new BadInputException(
        "",
        "The text is not valid " + charset.name() + ".",
        Message.format("Name its encoding with %s, or save it as UTF-8.", ENCODING));
  }

  private static void warnOfAnotherScript(byte[] bytes, Charset charset, ImportLog log) {
    int run = 0;
    for (int i = 0; i < bytes.length; i++) {
      run = bytes[i] < 0 ? run + 1 : 0;
      if (run == FOREIGN_RUN) {
        int start = i + 1 - run;
        String garbled =
            new String(bytes, start, Math.min(BYTES_QUOTED, bytes.length - start), charset);
        log.warn(
            Message.format(
                "Text such as '%s' looks like another script. Name its encoding with %s, such as"
                    + " windows-1251, gb18030, shift_jis or euc-kr.",
                CellText.abridge(garbled), ENCODING));
        return;
      }
    }
  }
}
