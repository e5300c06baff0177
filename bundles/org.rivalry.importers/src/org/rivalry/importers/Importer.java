package org.rivalry.importers;

import java.io.IOException;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;

/**
 * Reads one format of file. It may be called from any thread. A plug-in lists its own under the
 * extension point {@code org.rivalry.extensions.importers}.
 */
public interface Importer {
  /** One word that no other importer has. */
  String id();

  /** The format's name for people. */
  default String name() {
    return id();
  }

  /** Whether the file is of this format, judged by its content and not by its name. */
  boolean recognises(SourceFile file) throws IOException;

  /**
   * Reads the file's trials, and tells the log of every guess and of every row that it leaves out.
   * Throws {@link org.rivalry.common.BadInputException} for a fault in the file or the options; its
   * place, such as {@code line 3} or nothing, is put after the file's name.
   */
  DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException;
}
