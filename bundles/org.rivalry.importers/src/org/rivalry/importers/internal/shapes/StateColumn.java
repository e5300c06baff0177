package org.rivalry.importers.internal.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ColumnContent;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A column that might hold the states, with checks on how its values follow each other.
 *
 * @param tally how often each value comes, the commonest first
 * @param changeRate the share of its cells that differ from the one before
 */
record StateColumn(Sheet.Field field, Map<String, Long> tally, double changeRate) {
  private static final int MOST_STATES = 8;
  private static final int MOST_OFFERED = 3;

  /** Chance goes beyond so many standard errors once in a hundred times. */
  private static final double BEYOND_CHANCE = 2.33;

  /**
   * A few answers that change under this share of what chance gives prove nothing, but leave a
   * doubt.
   */
  private static final double CLEARLY_FEWER = 0.65;

  /** The one that has the role, unless buttons have. */
  static Optional<StateColumn> named(Rows rows) {
    return rows.field(Role.STATE)
        .filter(field -> rows.fields(Role.STATE).size() == 1)
        .map(field -> of(rows, field));
  }

  /** A column of two keys or percepts. What BIDS calls a trial's type is its condition. */
  static Optional<StateColumn> ofResponses(Rows rows) {
    return Stream.concat(
            named(rows).stream(),
            among(rows).stream()
                .filter(column -> ColumnNames.RESPONSES.include(column.field().name())))
        .filter(column -> column.isTwoWay() && !column.field().name().matches("(?i).*type"))
        .findFirst();
  }

  private static StateColumn of(Rows rows, Sheet.Field field) {
    ColumnContent content = rows.content(field);
    return new StateColumn(field, content.tally(), content.changeRate());
  }

  /** The columns with no role that have a few values and change often, the busiest first. */
  static List<StateColumn> among(Rows rows) {
    return rows.unused().stream()
        .filter(field -> !rows.content(field).holdsLists())
        .map(field -> of(rows, field))
        .filter(
            column ->
                column.tally().size() <= MOST_STATES
                    && column.filled() >= 1.3 * column.tally().size())
        .filter(
            column ->
                column.changeRate() * column.filled() >= 3
                    && (column.changeRate() >= 0.25 || !rows.last()))
        .sorted(Comparator.comparingDouble(StateColumn::changeRate).reversed())
        .limit(MOST_OFFERED)
        .toList();
  }

  /** Whether it changes more often than chance would have it, as percepts do. */
  boolean alternates() {
    return changeRate >= 0.8
        && (changeRate == 1 && filled() > 4 || surplusOfChanges() > BEYOND_CHANCE);
  }

  /**
   * Whether it changes less often than chance would have it, as a figure shown again and again
   * does.
   */
  boolean persists() {
    return surplusOfChanges() < -BEYOND_CHANCE || changeRate < CLEARLY_FEWER * changesByChance();
  }

  /** Whether two values make up nearly all of it. */
  private boolean isTwoWay() {
    return tally.size() >= 2
        && tally.values().stream().limit(2).mapToLong(count -> count).sum() >= 0.8 * filled();
  }

  /**
   * @param where ends the sentence
   */
  Reading reading(String where) {
    return Reading.of(
        "'" + field.name() + "' says what was seen" + where + ".",
        Flags.column(Role.STATE, field.name()));
  }

  /** The options that choose it, and pass over all but its two commonest values. */
  List<KeyRef> asTwoAnswers() {
    return Stream.concat(
            Stream.of(Flags.column(Role.STATE, field.name())),
            tally.keySet().stream().skip(2).map(other -> Flags.state(other, "ignore")))
        .toList();
  }

  private long filled() {
    return tally.values().stream().mapToLong(count -> count).sum();
  }

  private double changesByChance() {
    double n = filled();
    return 1 - tally.values().stream().mapToDouble(count -> count / n * count / n).sum();
  }

  /** In standard errors of a binomial share. */
  private double surplusOfChanges() {
    double byChance = changesByChance();
    return (changeRate - byChance) / Math.sqrt(byChance * (1 - byChance) / (filled() - 1));
  }
}
