package org.rivalry.workbench.document;

import java.nio.file.Path;
import java.util.Optional;
import org.rivalry.equations.ModelReading;

/** The editor of a model, as the experiments that use the model need it. */
public interface ModelPart {
  /** Empty for a model that comes with the product. */
  Optional<Path> file();

  /** What its text meant when the typing last paused, saved or not. */
  ModelReading reading();
}
