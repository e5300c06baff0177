package org.rivalry.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.experiment.Quantities;

/** The forms of standard output. */
enum Format {
  /** For people: rounded, with dB and seconds beside the model's units. */
  TABLE,
  CSV,
  JSON;

  /** Reads {@code --format}, if it was given. */
  static Optional<Format> read(@Nullable String text) {
    return OptionValue.read(
        "--format",
        text,
        name ->
            Quantities.choice(
                "format", name, List.of(values()), each -> each.name().toLowerCase(Locale.ROOT)));
  }
}
