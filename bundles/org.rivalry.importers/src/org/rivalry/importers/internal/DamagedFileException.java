package org.rivalry.importers.internal;

import java.io.IOException;

/** The file breaks a rule of its format. The message is a clause, such as "it ends too soon". */
public final class DamagedFileException extends IOException {
  public DamagedFileException(String evidence) {
    super(evidence);
  }

  public DamagedFileException(String evidence, Throwable cause) {
    super(evidence, cause);
  }
}
