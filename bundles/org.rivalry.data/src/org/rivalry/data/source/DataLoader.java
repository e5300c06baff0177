package org.rivalry.data.source;

import java.nio.file.Path;
import org.rivalry.common.Progress;

/** Reads files into a data set. An analysis is given one, and so needs no importer itself. */
@FunctionalInterface
public interface DataLoader {
  /**
   * Reads every file that it can, and accounts for each in the result.
   *
   * @param base the folder that relative paths start from
   */
  Imported load(DataSource source, Path base, Progress progress);
}
