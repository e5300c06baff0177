package org.rivalry.workbench.document;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;
import org.rivalry.equations.ModelReading;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.TextParadigm;

/** What was found in the text of a model or of a paradigm. With an error it has neither. */
public record DefinitionReading(
    Optional<TextModel> model, Optional<TextParadigm> paradigm, List<Problem> problems) {
  public boolean isValid() {
    return model.isPresent() || paradigm.isPresent();
  }

  /** Throws {@link BadInputException} for the first error. */
  public TextModel modelOrThrow(String file) {
    return new ModelReading(model, problems).orThrow(file);
  }

  /** Throws {@link BadInputException} for the first error. */
  public TextParadigm paradigmOrThrow(String file) {
    return new ParadigmFormat.Reading(paradigm, problems).orThrow(file);
  }
}
