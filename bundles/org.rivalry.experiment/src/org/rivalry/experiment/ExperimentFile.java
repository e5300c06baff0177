package org.rivalry.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;

/** An experiment file's text, with the encoding in which to save it again. */
public record ExperimentFile(String text, TextEncoding encoding) {
  public static final String EXTENSION = "rivalry";

  private static final int MAX_BYTES = 4 * Source.MAX_LENGTH + 4;

  /** Throws {@link BadInputException} if it is missing, a folder, too large or not text. */
  public static ExperimentFile load(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BadInputException(
          file.toString(),
          Files.exists(file) ? "This is a folder." : "There is no such file.",
          "Give the path of a ." + EXTENSION + " file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return load(in);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Throws {@link BadInputException}, with no place, if it is too large or not text. */
  public static ExperimentFile load(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw Source.tooLong();
    }
    TextEncoding encoding = TextEncoding.of(bytes);
    String text = encoding.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          "",
          "This is not a text file.",
          "An experiment file is TOML text, as 'rivalry init' makes.");
    }
    return new ExperimentFile(text, encoding);
  }

  /** Reads the text, and warns as well if its encoding had to be guessed. */
  public Reading read(ExperimentFormat format) {
    Source source = new Source(text);
    if (encoding.isGuess()) {
      int first =
          IntStream.range(0, text.length()).filter(i -> text.charAt(i) > 127).findFirst().orElse(0);
      source.report(
          Problem.Severity.WARNING,
          "",
          first,
          1,
          "The file is not UTF-8, and was read as " + encoding.charset().name() + ".",
          "If '" + text.charAt(first) + "' is the wrong letter, save the file as UTF-8.");
    }
    return format.read(source);
  }
}
