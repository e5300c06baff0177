package org.rivalry.data.source;

import java.util.List;
import java.util.Map;

/**
 * What an importer found in a file and made of it, as far as it came.
 *
 * @param rows the first rows of the table under its header, or a MAT file's variables
 * @param choices the names that a role can be given
 * @param columns the name that each role has, given or guessed
 * @param states each code found and its state, which is empty if it is not settled
 * @param settings the values that were guessed
 * @param sheets the names of a workbook's sheets
 * @param rivals the readings to choose from, if the content does not settle which is meant
 * @param events for each of the file's first trials, its rows as they stand in time
 */
public record Preview(
    List<List<String>> rows,
    List<String> choices,
    Map<Role, String> columns,
    Map<String, String> states,
    Map<Setting, String> settings,
    List<String> sheets,
    List<RivalReading> rivals,
    List<List<Event>> events) {
  /**
   * A row's code, from the trial's start. It ends as it begins unless the row says how long it
   * lasts.
   */
  public record Event(String code, double fromS, double toS) {}

  /** With no events. */
  public Preview(
      List<List<String>> rows,
      List<String> choices,
      Map<Role, String> columns,
      Map<String, String> states,
      Map<Setting, String> settings,
      List<String> sheets,
      List<RivalReading> rivals) {
    this(rows, choices, columns, states, settings, sheets, rivals, List.of());
  }

  /** With no rival readings. */
  public Preview(
      List<List<String>> rows,
      List<String> choices,
      Map<Role, String> columns,
      Map<String, String> states,
      Map<Setting, String> settings,
      List<String> sheets) {
    this(rows, choices, columns, states, settings, sheets, List.of());
  }
}
