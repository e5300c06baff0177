package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** A table with the roles of its columns. */
public final class Rows {
  private final Sheet sheet;
  private final Map<Role, List<Integer>> roles;
  private final boolean listed;
  private final DataOptions options;
  private final ImportLog log;
  private final Map<Sheet.Field, double[]> parsed = new HashMap<>();

  /**
   * @param roles each role's columns, by their positions
   */
  Rows(
      Sheet sheet,
      Map<Role, List<Integer>> roles,
      boolean listed,
      DataOptions options,
      ImportLog log) {
    this.sheet = sheet;
    this.roles = roles;
    this.listed = listed;
    this.options = options;
    this.log = log;
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Whether the rows are the items of lists, with one line of the file to a trial. */
  public boolean listed() {
    return listed;
  }

  public DataOptions options() {
    return options;
  }

  public ImportLog log() {
    return log;
  }

  public List<Sheet.Field> fields(Role role) {
    return roles.getOrDefault(role, List.of()).stream().map(sheet.fields()::get).toList();
  }

  public Optional<Sheet.Field> field(Role role) {
    return fields(role).stream().findFirst();
  }

  public boolean has(Role role) {
    return roles.containsKey(role);
  }

  public boolean isGiven(Role role) {
    return options.strict() || options.columns().containsKey(role);
  }

  public boolean isGiven(Setting setting) {
    return !options.text(setting).isEmpty();
  }

  /** Whether the rows say how long they last. */
  public boolean last() {
    return has(Role.DURATION) || has(Role.END);
  }

  /** Whether the state column has one of these names. */
  public boolean statesAre(ColumnNames names) {
    return field(Role.STATE).filter(field -> names.include(field.name())).isPresent();
  }

  /** Whether a rate or a contrast says that they are of tCFS. */
  public boolean trackContrast() {
    return has(Role.CONTRAST) || has(Role.RATE) || isGiven(Setting.RATE);
  }

  /** The columns that have no role, and that no option groups by. */
  public List<Sheet.Field> unused() {
    Set<Sheet.Field> used = new HashSet<>();
    roles.keySet().forEach(role -> used.addAll(fields(role)));
    options.by().forEach(name -> sheet.find(name).ifPresent(used::add));
    return sheet.fields().stream()
        .filter(
            field ->
                !used.contains(field)
                    && used.stream().noneMatch(list -> Lists.isGatheredFrom(list, field)))
        .toList();
  }

  public ColumnContent content(Sheet.Field field) {
    return new ColumnContent(sheet, field);
  }

  /** Throws {@link BadInputException}, which lists the columns, if the role has none. */
  public Sheet.Field require(Role role) {
    if (!has(role)) {
      announce();
      throw new BadInputException(
          "",
          "No column is plainly the " + role.id() + ". There are: " + sheet.listNames() + ".",
          Message.format("Name it with %s.", Flags.column(role)));
    }
    return fields(role).get(0);
  }

  /** With other columns for a role, or with none. One that the table lacks is added to it. */
  public Rows with(Role role, List<Sheet.Field> fields) {
    List<Sheet.Field> all =
        Stream.concat(sheet.fields().stream(), fields.stream()).distinct().toList();
    Map<Role, List<Integer>> changed = new EnumMap<>(Role.class);
    changed.putAll(roles);
    changed.put(role, fields.stream().map(all::indexOf).toList());
    changed.values().removeIf(List::isEmpty);
    Rows rows = new Rows(sheet.with(all), changed, listed, options, log);
    rows.parsed.putAll(parsed);
    return rows;
  }

  /** The same roles in a table with the same columns. */
  public Rows in(Sheet other, boolean otherListed) {
    return new Rows(other, roles, otherListed, options, log);
  }

  /** The same rows, which account to another log. */
  public Rows with(ImportLog other) {
    Rows rows = new Rows(sheet, roles, listed, options, other);
    rows.parsed.putAll(parsed);
    return rows;
  }

  /** Whether the lab said that it ran this paradigm. */
  public boolean areSaidToBe(DataSet.Kind paradigm) {
    return options.facts().paradigm().equals(Optional.of(paradigm));
  }

  public NumberReader reader() {
    return new NumberReader(sheet, options, log);
  }

  /** A role's numbers, in an array of the caller's own; all NaN if it has no column. */
  public double[] numbers(Role role) {
    return field(role).map(this::numbers).orElseGet(this::noNumbers);
  }

  public double[] numbers(Sheet.Field field) {
    return parsed.computeIfAbsent(field, reader()::times).clone();
  }

  /** For a column that may turn out to be of no use: all NaN if it cannot be read as numbers. */
  public double[] numbersIfAny(Sheet.Field field) {
    try {
      return numbers(field);
    } catch (BadInputException e) {
      return noNumbers();
    }
  }

  public double[] noNumbers() {
    double[] none = new double[sheet.rows()];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  /** Which rows the trial's end cut short. */
  public boolean[] cuts() {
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
              Message.format(
                  "Correct it, or do without the column by %s.", Flags.column(Role.CUT, "")));
        }
        cuts[row] = CellText.isFlag(flag) && CellText.isTrue(flag) != saysWhole;
      }
    }
    return cuts;
  }

  /** Whether the product wrote this table, so that nothing about it is in doubt. */
  public boolean isOurs() {
    return OwnTables.isReports(sheet) || OwnTables.isPeriods(sheet);
  }

  public boolean isOfJsPsych() {
    return sheet.names().contains("time_elapsed");
  }

  public void leaveOut(String reason, int row) {
    log.leaveOut(reason, () -> sheet.place(row));
  }

  /** A role's columns, as an option names them. */
  public String names(Role role) {
    return fields(role).stream()
        .filter(field -> !field.name().isEmpty())
        .map(Sheet.Field::name)
        .collect(Collectors.joining(","));
  }

  /** Tells the log of the roles, but for those that this shape has no use for. */
  public void announce(Role... unused) {
    List<String> guesses = new ArrayList<>();
    for (Role role : Role.values()) {
      if (has(role) && !List.of(unused).contains(role)) {
        log.showColumn(role, names(role));
        if (!isGiven(role)) {
          guesses.add(role.id() + "=" + names(role));
        }
      }
    }
    if (!guesses.isEmpty()) {
      log.guess(
          Message.of(
              "Columns: " + String.join("; ", guesses) + ".",
              Message.terminalOnly(" Change one with ", Flags.ANY_COLUMN, ".")));
    }
  }
}
