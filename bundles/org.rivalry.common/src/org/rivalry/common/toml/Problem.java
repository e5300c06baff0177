package org.rivalry.common.toml;

import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;

/**
 * Something wrong or doubtful in a TOML file.
 *
 * @param key where it belongs in a form, such as {@code parameters.a}; empty for the whole file
 * @param line counted from 1, as the column is
 * @param offset where the text to underline starts, in chars from the start of the file
 */
public record Problem(
    Severity severity,
    String key,
    int line,
    int column,
    int offset,
    int length,
    CharSequence cause,
    CharSequence remedy) {

  /**
   * An error stops whatever needs its section. A note tells of a sound value that is not in use.
   */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Message message() {
    return Message.of(cause, " ", remedy);
  }

  /** The place as a message names it. */
  public String placeIn(String file) {
    return file + ", line " + line + ", column " + column;
  }

  /** Its place and its message, on one line. */
  public String describeIn(String file) {
    return placeIn(file) + ": " + message();
  }

  public BadInputException asException(String file) {
    return new BadInputException(placeIn(file), cause, remedy);
  }

  /** The section or opening key that it belongs to. */
  public String section() {
    return key.split("\\.", 2)[0];
  }
}
