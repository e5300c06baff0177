package org.rivalry.equations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;

/**
 * What was found in a model file.
 *
 * @param model empty if any problem is an error
 * @param problems in the order of the text
 */
public record ModelReading(Optional<TextModel> model, List<Problem> problems) {
  public ModelReading {
    problems = problems.stream().sorted(Comparator.comparingInt(Problem::offset)).toList();
  }

  /** The model, or else a {@link BadInputException} for the first error. */
  public TextModel orThrow(String file) {
    FormatReader.requireValid(problems, file);
    return model.orElseThrow();
  }
}
