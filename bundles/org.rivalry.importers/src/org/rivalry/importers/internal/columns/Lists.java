package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Brings a table with a row per trial, and its reports in columns or lists, to a row per report.
 */
public final class Lists {
  private static final Pattern NUMBERED =
      Pattern.compile("(.*?)[_ .]?(\\d{1,4})([_ ]\\(?[a-zµ]+\\)?)?");
  private static final String SERIES = "*";
  private static final String MEMBER = ":";
  private static final List<Role> PER_REPORT =
      List.of(Role.TIME, Role.DURATION, Role.END, Role.STATE, Role.ACTION, Role.CONTRAST, Role.CUT);
  private static final int CELLS_LOOKED_AT = 200;
  private static final int MOST_MEMBERS = 100;

  private Lists() {}

  /**
   * Adds a column of lists for each numbered series, such as time* for time1 and time2, and for
   * each member of a list of objects or tuples, such as responses:rt or presses:2.
   */
  public static Sheet gather(Sheet sheet) {
    Map<String, TreeMap<Integer, Sheet.Field>> series = new LinkedHashMap<>();
    List<Sheet.Field> fields = new ArrayList<>(sheet.fields());
    for (Sheet.Field field : sheet.fields()) {
      Matcher name = NUMBERED.matcher(field.name());
      if (name.matches() && !name.group(1).equals("column")) {
        series
            .computeIfAbsent(
                name.group(1) + SERIES + Objects.toString(name.group(3), ""),
                first -> new TreeMap<>())
            .put(Integer.valueOf(name.group(2)), field);
      }
      fields.addAll(members(sheet, field));
    }
    // Beside a plain time, numbered columns are something else, such as each eye's contrast.
    boolean plain =
        sheet.names().stream()
            .map(Header::of)
            .anyMatch(header -> header.stem().matches("time|onset"));
    series.forEach(
        (name, parts) -> {
          if (parts.size() > (plain ? 3 : 1)) {
            fields.add(
                new Sheet.Field(
                    name,
                    row ->
                        ListCell.of(parts.values().stream().map(part -> part.cell(row)).toList())));
          }
        });
    return sheet.with(fields);
  }

  /** Whether a column was gathered from numbered ones. */
  public static boolean isSeries(Sheet.Field field) {
    return field.name().contains(SERIES);
  }

  /** Whether one column was gathered from another. */
  static boolean isGatheredFrom(Sheet.Field gathered, Sheet.Field source) {
    Matcher name = NUMBERED.matcher(source.name());
    return gathered.name().startsWith(source.name() + MEMBER)
        || name.matches()
            && gathered.name().equals(name.group(1) + SERIES + Objects.toString(name.group(3), ""));
  }

  /** The name of what a gathered column's items are. */
  static String itemName(String name) {
    return name.substring(name.lastIndexOf(MEMBER) + 1).replace(SERIES, "");
  }

  /** The same rows, unless the times or durations are lists. */
  public static Rows spread(Rows given) {
    Rows rows = PerceptDurations.stack(given);
    Sheet sheet = rows.sheet();
    Map<Role, Sheet.Field> lists = new EnumMap<>(Role.class);
    Optional<Role> leader =
        Stream.of(Role.TIME, Role.DURATION)
            .filter(role -> rows.field(role).filter(field -> holdsLists(sheet, field)).isPresent())
            .findFirst();
    if (leader.isEmpty()) {
      return rows;
    }
    for (Role role : PER_REPORT) {
      rows.field(role)
          .filter(field -> role == Role.STATE || holdsLists(sheet, field))
          .ifPresent(field -> lists.put(role, field));
    }
    // A list may be a label too, such as both eyes' contrasts; then it is not as long as the
    // reports.
    for (Role role : List.of(Role.TRIAL, Role.CONDITION, Role.RATE)) {
      rows.field(role)
          .filter(field -> isAsLong(sheet, field, rows.require(leader.get())))
          .ifPresent(field -> lists.put(role, field));
    }
    Rows items = new Spreading(rows, lists, leader.get()).perform();
    boolean ofOnePercept =
        leader.get() == Role.DURATION
            && !rows.has(Role.TIME)
            && rows.field(Role.STATE).filter(field -> !holdsLists(sheet, field)).isPresent();
    return ofOnePercept && items.listed() ? PerceptDurations.interleave(items) : items;
  }

  private static boolean isAsLong(Sheet sheet, Sheet.Field field, Sheet.Field leader) {
    return holdsLists(sheet, field)
        && IntStream.range(0, Math.min(sheet.rows(), CELLS_LOOKED_AT))
            .allMatch(
                row ->
                    ListCell.items(field.cell(row)).size()
                        == ListCell.items(leader.cell(row)).size());
  }

  private static boolean holdsLists(Sheet sheet, Sheet.Field field) {
    return sheet.distinct(field, CELLS_LOOKED_AT).stream().anyMatch(ListCell::isList);
  }

  private static List<Sheet.Field> members(Sheet sheet, Sheet.Field field) {
    return IntStream.range(0, Math.min(sheet.rows(), CELLS_LOOKED_AT))
        .mapToObj(field::cell)
        .map(ListCell::records)
        .filter(records -> !records.isEmpty())
        .limit(1)
        .flatMap(records -> records.stream().flatMap(each -> each.keySet().stream()).distinct())
        .limit(MOST_MEMBERS)
        .map(
            key ->
                new Sheet.Field(field.name() + MEMBER + key, row -> member(field.cell(row), key)))
        .toList();
  }

  /** A list that was cut short stays as it is, to be refused as a number or a state. */
  private static String member(String cell, String key) {
    List<String> items =
        ListCell.records(cell).stream().map(each -> each.getOrDefault(key, "")).toList();
    if (items.isEmpty()) {
      return cell.startsWith("[{") ? cell : "";
    }
    return ListCell.of(items);
  }
}
