package org.rivalry.experiment;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.rivalry.common.BadInputException;

/** An option with what was typed for it, which is the place of any fault in that. */
public record OptionValue(String option, String text) {

  public <T> T read(Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (BadInputException e) {
      throw e.at(option + " " + text);
    }
  }

  /** Reads {@code NAME=VALUE}. */
  public <T> T readPair(String example, BiFunction<String, String, T> reader) {
    return read(
        pair -> {
          String[] parts = pair.split("=", 2);
          if (parts.length < 2) {
            throw new BadInputException(
                "", "This lacks an equals sign.", "Write it as in " + option + " " + example + ".");
          }
          return reader.apply(parts[0].strip(), parts[1].strip());
        });
  }
}
