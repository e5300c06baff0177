package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A table with the roles of its columns.
 *
 * @param roles each role's columns, by their positions
 * @param listed whether the rows are the items of lists, with one line of the file to a trial
 */
record Rows(
    Sheet sheet,
    Map<Role, List<Integer>> roles,
    boolean listed,
    DataOptions options,
    ImportLog log) {
  Rows(Sheet sheet, Map<Role, List<Integer>> roles, DataOptions options, ImportLog log) {
    this(sheet, roles, false, options, log);
  }

  List<Sheet.Field> fields(Role role) {
    return roles.getOrDefault(role, List.of()).stream().map(sheet.fields()::get).toList();
  }

  Optional<Sheet.Field> field(Role role) {
    return fields(role).stream().findFirst();
  }

  boolean has(Role role) {
    return roles.containsKey(role);
  }

  boolean isGiven(Role role) {
    return options.columns().containsKey(role);
  }

  /** Throws {@link BadInputException}, which lists the columns, if the role has none. */
  Sheet.Field require(Role role) {
    if (!has(role)) {
      announce();
      String orTrials =
          role == Role.STATE
              ? " If each row is a b-CFS trial, name its time with --column duration=NAME. If the reports alternate, give --state odd=STATE --state even=STATE."
              : "";
      throw new BadInputException(
          "",
          "No column is plainly the " + role.id() + ". There are: " + sheet.listNames() + ".",
          "Name it with --column " + role.id() + "=NAME." + orTrials);
    }
    return fields(role).get(0);
  }

  Rows with(Role role, Sheet.Field field) {
    Map<Role, List<Integer>> changed = new EnumMap<>(Role.class);
    changed.putAll(roles);
    changed.put(role, List.of(sheet.fields().indexOf(field)));
    return new Rows(sheet, changed, listed, options, log);
  }

  NumberReader reader() {
    return new NumberReader(sheet, options, log);
  }

  /** A role's numbers; all NaN if it has no column. */
  double[] numbers(Role role) {
    return field(role).map(reader()::times).orElseGet(this::noNumbers);
  }

  double[] noNumbers() {
    double[] none = new double[sheet.rows()];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  /** Which rows the trial's end cut short. */
  boolean[] cuts() {
    boolean[] cuts = new boolean[sheet.rows()];
    for (Sheet.Field field : fields(Role.CUT)) {
      boolean saysWhole = Header.WHOLE.contains(Header.of(field.name()).stem());
      Map<String, String> folded = new HashMap<>();
      for (int row = 0; row < cuts.length; row++) {
        String flag = folded.computeIfAbsent(field.cell(row), CellText::fold);
        if (!CellText.isFlag(flag) && !CellText.isMissing(flag)) {
          throw new BadInputException(
              sheet.place(row, field),
              "'" + CellText.abridge(flag) + "' is neither true nor false.",
              "Correct it, or do without the column by --column cut=.");
        }
        cuts[row] = CellText.isFlag(flag) && CellText.isTrue(flag) != saysWhole;
      }
    }
    return cuts;
  }

  /** Whether the product wrote this table, so that nothing about it is in doubt. */
  boolean isOurs() {
    return sheet.names().equals(ReportsCsv.HEADER) || RoleGuess.isPeriodsTable(sheet);
  }

  void leaveOut(String reason, int row) {
    log.leaveOut(reason, () -> sheet.place(row));
  }

  /** Tells the log of the roles, but for those that this shape has no use for. */
  void announce(Role... unused) {
    List<String> guesses = new ArrayList<>();
    for (Role role : Role.values()) {
      if (has(role) && !List.of(unused).contains(role)) {
        String names =
            fields(role).stream().map(Sheet.Field::name).collect(Collectors.joining(","));
        log.showColumn(role, names);
        if (!isGiven(role) && !names.equals(Lists.POSITION)) {
          guesses.add(role.id() + "=" + names);
        }
      }
    }
    if (!guesses.isEmpty()) {
      log.guess("Columns: " + String.join("; ", guesses) + ". Change one with --column ROLE=NAME.");
    }
  }
}
