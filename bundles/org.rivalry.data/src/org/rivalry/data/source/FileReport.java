package org.rivalry.data.source;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;

/**
 * The account of one file of an import.
 *
 * @param format the importer's name; empty if none read it
 * @param sha256 of the file's bytes, in hexadecimal; empty if they were not read
 * @param rows its rows, or its reports if it is not a table
 * @param rowsLeftOut those of them that the notes say were not used
 * @param failure why the file gave no trials, if it is at fault
 */
public record FileReport(
    String name,
    String format,
    String sha256,
    int rows,
    int rowsLeftOut,
    int trials,
    List<Note> notes,
    Preview preview,
    Optional<BadInputException> failure) {
  public FileReport {
    notes = List.copyOf(notes);
  }
}
