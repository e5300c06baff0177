package org.rivalry.cli;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;

/** An option with what was typed for it, which is the place of any fault in that. */
record OptionValue(String option, String text) {
  /** Reads an option, if it was given. */
  static <T> Optional<T> read(String option, @Nullable String text, Function<String, T> reader) {
    return text == null
        ? Optional.empty()
        : Optional.of(new OptionValue(option, text).read(reader));
  }

  /** An option with what was typed for it, or else its default. */
  static OptionValue orDefault(String option, @Nullable String text, String otherwise) {
    return new OptionValue(option, text == null ? otherwise : text);
  }

  <T> T read(Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (BadInputException e) {
      throw e.at(option + " " + text);
    }
  }

  /** Reads {@code NAME=VALUE}. */
  <T> T readPair(String example, BiFunction<String, String, T> reader) {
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
