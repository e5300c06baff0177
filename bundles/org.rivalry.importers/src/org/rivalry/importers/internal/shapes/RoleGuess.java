package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/** Finds each role's columns: those that the options name, or those whose names make it plain. */
final class RoleGuess {
  private static final Set<String> ACTIONS = Set.of("down", "up", "start", "stop", "end");
  private static final Pattern BUTTON = Pattern.compile(".*(left|right|button|btn|key).*|[lr]");
  private static final Pattern PSYCHOPY = Pattern.compile("(.+)\\.(keys|rt|duration|thisN)");
  private static final int MOST_LEVELS = 20;

  private final Sheet sheet;
  private final DataOptions options;
  private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
  private final List<String> stems;

  private RoleGuess(Sheet sheet, DataOptions options) {
    this.sheet = sheet;
    this.options = options;
    options.columns().forEach(this::give);
    this.stems = stems();
  }

  static Map<Role, List<Integer>> of(Sheet sheet, DataOptions options) {
    RoleGuess guess = new RoleGuess(sheet, options);
    if (isPeriodsTable(sheet)) {
      guess.placePeriodsTable();
    } else {
      guess.guessAll();
    }
    return guess.roles;
  }

  /** Whether it is the tidy table that an analysis writes. */
  static boolean isPeriodsTable(Sheet sheet) {
    int factorsEnd = sheet.fields().size() - PeriodsCsv.PERIOD_COLUMNS.size();
    return factorsEnd >= 2
        && sheet
            .names()
            .subList(factorsEnd, sheet.fields().size())
            .equals(PeriodsCsv.PERIOD_COLUMNS);
  }

  /** The filled column with the first of these names, as a breakthrough time is looked for. */
  static Optional<Sheet.Field> named(Rows rows, List<String> names) {
    RoleGuess guess = new RoleGuess(rows.sheet(), DataOptions.NONE);
    return guess.first(names, field -> true).map(rows.sheet().fields()::get);
  }

  private void give(Role role, String name) {
    if (name.isEmpty()) {
      return;
    }
    boolean several = (role == Role.TRIAL || role == Role.STATE) && sheet.find(name).isEmpty();
    List<String> names = several ? List.of(name.split(" *, *")) : List.of(name);
    roles.put(role, names.stream().map(each -> sheet.fields().indexOf(sheet.field(each))).toList());
  }

  private void placePeriodsTable() {
    Map.of(
            Role.PARTICIPANT, "participant",
            Role.TRIAL, "trial",
            Role.CONDITION, ReportedTrial.CONDITION,
            Role.RATE, ReportedTrial.RATE,
            Role.STATE, "state",
            Role.TIME, "onset_s",
            Role.END, "end_s",
            Role.CONTRAST, "contrast",
            Role.CUT, "cut")
        .forEach(
            (role, name) ->
                guess(role, Optional.of(sheet.names().indexOf(name)).filter(index -> index >= 0)));
  }

  private void guessAll() {
    if (sheet.names().equals(ReportsCsv.HEADER)) {
      // Even one whose initials are NA.
      guess(Role.PARTICIPANT, Optional.of(0));
    }
    guess(Role.PARTICIPANT, field -> !isRowCounter(field));
    guessTrial();
    guess(Role.ACTION, this::holdsActions);
    guess(
        Role.ACTION, first(List.of("pressed", "ispressed", "isdown", "keydown"), this::holdsFlags));
    guess(Role.CUT, this::holdsFlags);
    guess(Role.TIME, this::holdsNumbers);
    guess(Role.TIME, first(Header.LATENCY, this::holdsNumbers));
    guess(Role.TIME, first(List.of("report", "reports", "response"), this::holdsListsOfTimes));
    guess(
        Role.DURATION,
        field -> holdsNumbers(field) && !sheet.distinct(field, 2).equals(List.of("0")));
    if (roles.containsKey(Role.TIME) && !roles.containsKey(Role.DURATION)) {
      guess(Role.END, this::holdsNumbers);
    }
    guessButtons();
    boolean jsPsych = sheet.names().contains("time_elapsed");
    guess(Role.STATE, field -> !(jsPsych && field.name().equals("trial_type")));
    guess(Role.RATE, this::holdsNumbers);
    guess(Role.CONDITION, field -> !isGroupedBy(field));
    if (!roles.containsKey(Role.RATE)) {
      // A contrast that holds for whole trials is a condition, and no threshold.
      guess(
          Role.CONDITION,
          first(Header.namesOf(Role.CONTRAST), field -> isSteady(field) && !isGroupedBy(field)));
    }
    guess(Role.CONTRAST, field -> holdsNumbers(field) && !isSteady(field));
  }

  private void guessTrial() {
    List<Integer> columns = new ArrayList<>();
    for (String name : Header.GROUPS_OF_TRIALS) {
      first(List.of(name), field -> sheet.distinct(field, 2).size() > 1).ifPresent(columns::add);
    }
    first(Header.namesOf(Role.TRIAL), field -> true).ifPresent(columns::add);
    if (isOpen(Role.TRIAL) && !columns.isEmpty()) {
      roles.put(Role.TRIAL, columns);
    }
  }

  private void guessButtons() {
    List<Integer> buttons =
        free()
            .filter(
                i -> BUTTON.matcher(stems.get(i)).matches() && holdsFlags(sheet.fields().get(i)))
            .toList();
    if (isOpen(Role.STATE)
        && buttons.size() >= 2
        && first(List.of("state", "percept"), field -> true).isEmpty()) {
      roles.put(Role.STATE, buttons);
    }
  }

  private void guess(Role role, Predicate<Sheet.Field> suits) {
    if (isOpen(role)) {
      guess(role, first(Header.namesOf(role), suits));
    }
  }

  private void guess(Role role, Optional<Integer> column) {
    if (isOpen(role)) {
      column.ifPresent(index -> roles.put(role, List.of(index)));
    }
  }

  private boolean isOpen(Role role) {
    return !roles.containsKey(role) && !options.columns().containsKey(role);
  }

  private Optional<Integer> first(List<String> names, Predicate<Sheet.Field> suits) {
    Optional<Integer> found =
        free()
            .filter(i -> names.contains(stems.get(i)))
            .filter(
                i ->
                    sheet.filled(sheet.fields().get(i), 1) > 0 && suits.test(sheet.fields().get(i)))
            .min(Comparator.comparing(i -> names.indexOf(stems.get(i))));
    // Finding it by its name fails if two columns have that name.
    found.ifPresent(i -> sheet.field(sheet.fields().get(i).name()));
    return found;
  }

  private Stream<Integer> free() {
    return IntStream.range(0, stems.size())
        .boxed()
        .filter(i -> roles.values().stream().noneMatch(taken -> taken.contains(i)));
  }

  /** PsychoPy names columns after components: those of the busiest keyboard lose that prefix. */
  private List<String> stems() {
    String keyboard =
        roles.values().stream()
            .flatMap(List::stream)
            .map(i -> PSYCHOPY.matcher(sheet.fields().get(i).name()))
            .filter(name -> name.matches() && !name.group(2).equals("thisN"))
            .map(name -> name.group(1))
            .findFirst()
            .orElseGet(this::busiestKeyboard);
    List<String> found = new ArrayList<>();
    for (String name : sheet.names()) {
      Matcher parts = PSYCHOPY.matcher(name);
      boolean own = parts.matches() && parts.group(1).equals(keyboard);
      found.add(Header.of(own ? parts.group(2) : Lists.itemName(name)).stem());
    }
    return found;
  }

  /** Empty if two have as many responses. */
  private String busiestKeyboard() {
    TreeMap<Long, String> byResponses = new TreeMap<>();
    for (Sheet.Field field : sheet.fields()) {
      if (field.name().endsWith(".rt")) {
        long responses =
            IntStream.range(0, sheet.rows())
                .mapToLong(row -> ListCell.items(field.cell(row)).size())
                .sum();
        byResponses.merge(responses, field.name().replaceFirst("\\.rt$", ""), (one, other) -> "");
      }
    }
    return byResponses.isEmpty() ? "" : byResponses.lastEntry().getValue();
  }

  private boolean isGroupedBy(Sheet.Field field) {
    return !field.name().equalsIgnoreCase(ReportedTrial.CONDITION)
        && options.by().stream().anyMatch(field.name()::equalsIgnoreCase);
  }

  /** A column named id may number the rows. */
  private boolean isRowCounter(Sheet.Field field) {
    int looked = Math.min(sheet.rows(), MOST_LEVELS);
    return field.name().equalsIgnoreCase("id")
        && looked > 2
        && IntStream.range(0, looked).mapToObj(field::cell).distinct().count() == looked;
  }

  private boolean isSteady(Sheet.Field field) {
    List<String> levels = sheet.distinct(field, MOST_LEVELS + 1);
    return levels.size() <= MOST_LEVELS
        && levels.stream().noneMatch(ListCell::isList)
        && IntStream.range(1, sheet.rows())
                .filter(row -> !field.cell(row).equals(field.cell(row - 1)))
                .count()
            < sheet.rows() / 3;
  }

  private boolean holdsNumbers(Sheet.Field field) {
    return sheet.distinct(field, 3).stream()
        .anyMatch(cell -> cell.matches("(?s)[\\[(]?\\W{0,2}\\d.*"));
  }

  private boolean holdsListsOfTimes(Sheet.Field field) {
    return holdsNumbers(field)
        && sheet.distinct(field, 1).stream()
            .map(ListCell::items)
            .anyMatch(
                items ->
                    items.size() > 1 && Set.copyOf(items).size() > Math.min(3, items.size() - 1));
  }

  private boolean holdsFlags(Sheet.Field field) {
    List<String> values = sheet.distinct(field, 5);
    return !values.isEmpty() && values.stream().allMatch(CellText::isFlag);
  }

  private boolean holdsActions(Sheet.Field field) {
    List<String> values =
        sheet.distinct(field, MOST_LEVELS).stream().map(CodeNames::action).toList();
    return values.containsAll(List.of("down", "up")) && ACTIONS.containsAll(values);
  }
}
