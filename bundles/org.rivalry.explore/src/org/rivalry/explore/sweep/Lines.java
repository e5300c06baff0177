package org.rivalry.explore.sweep;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.common.toml.Source;

/** Reads a long file line by line, in any Unicode encoding and with any line ends. */
final class Lines implements Closeable {
  /** Longer than any line of a shard, whose longest is a list from an experiment file. */
  private static final int LONGEST = 4 * Source.MAX_LENGTH;

  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private int number;
  private boolean afterCr;

  Lines(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    try {
      bytes.mark(buffer.length);
      TextEncoding encoding = TextEncoding.of(bytes.readNBytes(buffer.length));
      bytes.reset();
      in =
          new InputStreamReader(
              bytes, encoding.isGuess() ? StandardCharsets.UTF_8 : encoding.charset());
      in.skip(encoding.marked() ? 1 : 0);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** The number of the line last read, from 1. */
  int number() {
    return number;
  }

  /** The next line that is not blank, stripped; empty at the end. An endless line is cut. */
  String next() throws IOException {
    while (fill()) {
      number++;
      String text = readLine().strip();
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  private String readLine() throws IOException {
    line.setLength(0);
    while (line.length() < LONGEST && fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (position < limit) {
        afterCr = buffer[position++] == '\r';
        break;
      }
    }
    return line.toString();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    if (afterCr && position < limit) {
      afterCr = false;
      position += buffer[position] == '\n' ? 1 : 0;
      return fill();
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
