package org.rivalry.equations;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;

/** Model files on disk. */
public final class ModelFile {
  public static final String EXTENSION = "model";

  private ModelFile() {}

  /** Whether what stands for a model is a path, and not an id. */
  public static boolean isPath(String reference) {
    return reference.toLowerCase(Locale.ROOT).matches("(?s).*([/\\\\].*|\\." + EXTENSION + ")");
  }

  /** Throws {@link BadInputException} if it cannot be read, or for its first error. */
  public static TextModel load(Path file) {
    return ModelFormat.read(textOf(file)).orThrow(file.toString());
  }

  /** The text of a model's file, ours or XPPAUT's. Throws {@link BadInputException}. */
  public static String textOf(Path file) {
    return textOf(file, "model");
  }

  static String textOf(Path file, String kind) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file.toString(),
          Files.exists(file) ? "This is not a file." : "There is no such file.",
          "Check the path of the " + kind + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(4 * ModelFormat.MAX_LENGTH + 5);
      String text = TextEncoding.of(bytes).decode(bytes);
      if (text.length() > ModelFormat.MAX_LENGTH) {
        throw FormatReader.tooLong(kind);
      }
      if (text.indexOf('\0') >= 0) {
        throw new BadInputException(
            "", "This is not a text file.", "Check the path of the " + kind + ".");
      }
      return text;
    } catch (BadInputException e) {
      throw e.at(file.toString());
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(), "This file cannot be read.", "Check its permissions.");
    }
  }
}
