package org.rivalry.workbench.document;

import java.nio.file.Path;
import java.util.Optional;

/** The editor of a model or a paradigm, as the experiments that use the file need it. */
public interface DefinitionPart {
  /** Empty for one that comes with the product. */
  Optional<Path> file();

  DefinitionKind kind();

  /** What its text meant when the typing last paused, saved or not. */
  DefinitionReading reading();
}
