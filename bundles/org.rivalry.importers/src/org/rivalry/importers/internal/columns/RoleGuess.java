package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.text.Message;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Finds each role's columns: those that the options name, or those whose names suggest it and whose
 * content agrees.
 */
public final class RoleGuess {
  private static final Set<String> ACTIONS = Set.of("down", "up", "start", "stop", "end");
  private static final Set<String> KINDS_OF_ROW =
      Set.of("eventtype", "trialtype", "event", "code", "ttl", "trigger", "marker");
  private static final Pattern CLOCK = Pattern.compile("(?is).*(time|clock|zeit).*");
  private static final int MOST_CODES = 40;
  private static final List<Role> OF_SEVERAL_COLUMNS =
      List.of(Role.PARTICIPANT, Role.TRIAL, Role.STATE, Role.DURATION);

  /** Not that of a matrix's column, as in {@code log(:,2)}. */
  static final Pattern COMMA_BETWEEN_NAMES = Pattern.compile(" *, *(?![^(){}]*[)}])");

  private final Sheet sheet;
  private final DataOptions options;
  private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
  private final List<Header> headers;
  private final Map<Integer, Integer> runnersUp = new HashMap<>();

  private RoleGuess(Sheet sheet, DataOptions options) {
    this.sheet = sheet;
    this.options = options;
    options.columns().forEach(this::give);
    this.headers = PsychoPyNames.headers(sheet, roles.values().stream().flatMap(List::stream));
  }

  /** The table with its roles. */
  public static Rows of(Sheet sheet, DataOptions options, ImportLog log) {
    RoleGuess guess = new RoleGuess(sheet, options);
    if (OwnTables.isPeriods(sheet)) {
      guess.placePeriodsTable();
    } else if (!options.strict()) {
      guess.guessAll();
      guess.warnOfTies(log);
    }
    return new Rows(sheet, guess.roles, false, options, log);
  }

  /** The column of numbers with the most telling of these names, whatever its role. */
  public static Optional<Sheet.Field> named(Rows rows, ColumnNames names) {
    RoleGuess guess = new RoleGuess(rows.sheet(), DataOptions.NONE);
    return guess
        .first(names, column -> column.holdsNumbers() && !column.holdsFlags(), column -> true)
        .map(rows.sheet().fields()::get);
  }

  private void give(Role role, String name) {
    if (name.isEmpty()) {
      return;
    }
    boolean several = OF_SEVERAL_COLUMNS.contains(role) && sheet.find(name).isEmpty();
    List<String> names = several ? List.of(COMMA_BETWEEN_NAMES.split(name)) : List.of(name);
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
    if (OwnTables.isReports(sheet)) {
      // Even one whose initials are NA.
      guess(Role.PARTICIPANT, Optional.of(0));
    }
    guessTrial();
    guessParticipant();
    guess(Role.ACTION, this::holdsActions);
    guess(
        Role.ACTION,
        first(List.of("pressed", "ispressed", "isdown", "keydown"), ColumnContent::holdsFlags));
    guess(Role.CUT, ColumnContent::holdsFlags);
    guessTimes();
    guessState();
    guess(Role.RATE, ColumnContent::holdsNumbers);
    guess(
        Role.CONDITION,
        first(
            ColumnNames.of(Role.CONDITION),
            column -> !isGroupedBy(column.field()),
            column -> column.varies() && column.isSteady()));
    if (!roles.containsKey(Role.RATE)) {
      // A contrast that holds for whole trials is a condition, and no threshold.
      guess(
          Role.CONDITION,
          first(
              Header.namesOf(Role.CONTRAST),
              column -> column.isSteady() && !isGroupedBy(column.field())));
    }
    guess(Role.CONTRAST, column -> column.holdsNumbers() && !column.isSteady());
  }

  /**
   * Of two columns whose names are as telling, the first is taken, which the order alone decides.
   */
  private void warnOfTies(ImportLog log) {
    roles.forEach(
        (role, columns) ->
            columns.stream()
                .filter(
                    column ->
                        runnersUp.containsKey(column)
                            && free().anyMatch(runnersUp.get(column)::equals))
                .forEach(
                    column -> {
                      String taken = sheet.fields().get(column).name();
                      String other = sheet.fields().get(runnersUp.get(column)).name();
                      log.warn(
                          Message.format(
                              "Both '%s' and '%s' may be the %s, and the first is taken. If it is the second, give %s.",
                              taken, other, role.id(), Flags.column(role, other)));
                    }));
  }

  private void guessParticipant() {
    // A table with lists may well have a row for each participant.
    Predicate<ColumnContent> repeats =
        column ->
            !column.numbersTheRows()
                || free().map(this::content).anyMatch(ColumnContent::holdsLists);
    guess(Role.PARTICIPANT, first(ColumnNames.of(Role.PARTICIPANT), column -> true, repeats));
    guess(Role.PARTICIPANT, first(List.of("id"), column -> !column.numbersTheRows()));
    if (isOpen(Role.PARTICIPANT)) {
      guess(
          Role.PARTICIPANT,
          only(
              column ->
                  column.changeRate() < 0.3
                      && column.namesPeople()
                      && !isGroupedBy(column.field())
                      && !ColumnNames.of(Role.STATE).include(column.field().name())));
    }
  }

  private void guessTrial() {
    if (!isOpen(Role.TRIAL)) {
      return;
    }
    List<Integer> columns = new ArrayList<>();
    for (ColumnNames level : ColumnNames.TRIAL_LEVELS) {
      boolean innermost = level.usual().contains("trial");
      first(
              level,
              column -> innermost || column.varies(),
              column -> column.changeRate() < 0.5 && column.varies())
          .ifPresent(columns::add);
    }
    if (!columns.isEmpty()) {
      roles.put(Role.TRIAL, columns);
    }
  }

  private void guessTimes() {
    Predicate<ColumnContent> measured =
        column -> !column.holdsFlags() && (column.holdsLists() || column.changeRate() > 0.5);
    guess(Role.TIME, first(Header.namesOf(Role.TIME), ColumnContent::holdsNumbers));
    guess(Role.TIME, first(Header.LATENCY, ColumnContent::holdsNumbers));
    guess(Role.TIME, first(List.of("report", "reports", "response"), RoleGuess::holdsListsOfTimes));
    guess(
        Role.DURATION,
        first(
            ColumnNames.of(Role.DURATION),
            column ->
                column.holdsNumbers() && !sheet.distinct(column.field(), 2).equals(List.of("0")),
            measured));
    guess(Role.TIME, first(ColumnNames.of(Role.TIME), ColumnContent::holdsNumbers, measured));
    guess(Role.TIME, first(ColumnNames.LATENCY, ColumnContent::holdsNumbers, measured));
    if (!roles.containsKey(Role.DURATION) && isOpen(Role.TIME)) {
      guess(Role.TIME, only(RoleGuess::holdsRisingLists));
      guess(
          Role.TIME,
          only(column -> CLOCK.matcher(column.field().name()).matches() && column.rises()));
    }
    if (roles.containsKey(Role.TIME) && !roles.containsKey(Role.DURATION)) {
      guess(Role.END, first(ColumnNames.of(Role.END), ColumnContent::holdsNumbers, measured));
    }
  }

  private void guessState() {
    if (!isOpen(Role.STATE)) {
      return;
    }
    boolean jsPsych = sheet.names().contains("time_elapsed");
    ColumnNames names = ColumnNames.of(Role.STATE);
    Predicate<ColumnContent> suits =
        column ->
            !(jsPsych && column.field().name().equals("trial_type"))
                && !holdsTheTimes(column.field());
    Predicate<ColumnContent> few =
        column ->
            column.holdsLists() ? !holdsListsOfTimes(column) : column.tally().size() <= MOST_CODES;
    // A column that says of every row that it is a key press gives way to one that names the key.
    Optional<Integer> column =
        first(
                names,
                suits.and(
                    each ->
                        !KINDS_OF_ROW.contains(Header.of(each.field().name()).stem())
                            || each.varies()),
                few)
            .or(() -> first(names, suits, few));
    if (first(List.of("state", "percept"), any -> true).isEmpty()) {
      boolean byContent = column.isEmpty() && !roles.containsKey(Role.DURATION);
      List<Sheet.Field> buttons =
          ButtonColumns.among(sheet, free().map(sheet.fields()::get).toList(), byContent);
      if (!buttons.isEmpty()) {
        roles.put(Role.STATE, buttons.stream().map(sheet.fields()::indexOf).toList());
      }
    }
    guess(Role.STATE, column);
    if (isOpen(Role.STATE)) {
      guess(Role.STATE, only(RoleGuess::holdsListsOfWords));
    }
  }

  private void guess(Role role, Predicate<ColumnContent> suits) {
    if (isOpen(role)) {
      guess(role, first(Header.namesOf(role), suits));
    }
  }

  private void guess(Role role, Optional<Integer> column) {
    if (isOpen(role) && column.isPresent()) {
      // Finding it by its name fails if two columns have that name.
      sheet.field(sheet.fields().get(column.get()).name());
      roles.put(role, List.of(column.get()));
    }
  }

  private boolean isOpen(Role role) {
    return !roles.containsKey(role) && !options.columns().containsKey(role);
  }

  private Optional<Integer> first(List<String> names, Predicate<ColumnContent> suits) {
    return first(ColumnNames.exactly(names), suits, column -> false);
  }

  /**
   * @param confirms what a column must also show if its name is not a usual one
   */
  private Optional<Integer> first(
      ColumnNames names, Predicate<ColumnContent> suits, Predicate<ColumnContent> confirms) {
    List<Integer> best =
        free()
            .filter(i -> names.rank(headers.get(i)) >= 0)
            .sorted(Comparator.comparing(i -> names.rank(headers.get(i))))
            .filter(i -> sheet.filled(sheet.fields().get(i), 1) > 0 && suits.test(content(i)))
            .filter(i -> names.usual().contains(headers.get(i).stem()) || confirms.test(content(i)))
            .limit(2)
            .toList();
    if (best.size() == 2
        && names.rank(headers.get(best.get(0))) == names.rank(headers.get(best.get(1)))
        && differ(best.get(0), best.get(1))) {
      runnersUp.put(best.get(0), best.get(1));
    }
    return best.stream().findFirst();
  }

  private boolean differ(int one, int other) {
    return IntStream.range(0, sheet.rows())
        .anyMatch(
            row -> !sheet.fields().get(one).cell(row).equals(sheet.fields().get(other).cell(row)));
  }

  /** The column with some content, whatever its name, unless there are several. */
  private Optional<Integer> only(Predicate<ColumnContent> suits) {
    List<Integer> found = free().filter(i -> suits.test(content(i))).limit(2).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private ColumnContent content(int column) {
    return new ColumnContent(sheet, sheet.fields().get(column));
  }

  private Stream<Integer> free() {
    return IntStream.range(0, headers.size())
        .boxed()
        .filter(
            i ->
                !FileColumns.isOne(sheet.fields().get(i).name())
                    && roles.values().stream().noneMatch(taken -> taken.contains(i)));
  }

  /** As a list of pairs of a key and a time does, of which a member is the state. */
  private boolean holdsTheTimes(Sheet.Field field) {
    return roles.getOrDefault(Role.TIME, List.of()).stream()
        .anyMatch(i -> sheet.fields().get(i).name().startsWith(field.name() + ":"));
  }

  private boolean isGroupedBy(Sheet.Field field) {
    return !field.name().equalsIgnoreCase(ReportedTrial.CONDITION)
        && options.by().stream().anyMatch(field.name()::equalsIgnoreCase);
  }

  private static boolean holdsListsOfTimes(ColumnContent column) {
    List<String> items = column.firstList();
    return column.holdsNumbers()
        && items.size() > 1
        && Set.copyOf(items).size() > Math.min(3, items.size() - 1);
  }

  private static boolean holdsRisingLists(ColumnContent column) {
    double[] items = column.firstList().stream().mapToDouble(NumberReader::plain).toArray();
    return items.length > 3
        && !Lists.isSeries(column.field())
        && IntStream.range(1, items.length).allMatch(i -> items[i] > items[i - 1]);
  }

  private static boolean holdsListsOfWords(ColumnContent column) {
    Set<String> words = Set.copyOf(column.firstList());
    return words.size() > 1
        && words.size() < Math.min(5, column.firstList().size())
        && !Lists.isSeries(column.field())
        && words.stream()
            .allMatch(
                word ->
                    word.matches("\\p{L}[\\p{L}\\d _]*")
                        && !word.matches("(?i)true|false|none|nan"));
  }

  private boolean holdsActions(ColumnContent column) {
    List<String> values =
        sheet.distinct(column.field(), ColumnContent.MOST_LEVELS).stream()
            .map(ActionWords::of)
            .toList();
    return values.containsAll(List.of("down", "up")) && ACTIONS.containsAll(values);
  }
}
