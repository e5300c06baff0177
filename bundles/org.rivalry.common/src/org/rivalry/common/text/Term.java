package org.rivalry.common.text;

/** A table's cell that files and programs know by its key, and that people read as its label. */
public record Term(String key, String label) {
  @Override
  public String toString() {
    return key;
  }
}
