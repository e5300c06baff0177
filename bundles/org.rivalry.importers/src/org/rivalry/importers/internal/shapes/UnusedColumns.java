package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.common.text.Wording;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ColumnContent;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Lists;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Warns of columns that are not used and yet divide the rows as participants, trials or conditions
 * would.
 */
final class UnusedColumns {
  private static final int MOST_NAMED = 6;
  private static final int SHORTEST_MEAN_RUN = 4;
  private static final int FIRST_LOOK = 200;

  private static final int MOST_LISTED = 300;
  private static final int MOST_OFFERED = 3;

  private final Rows rows;
  private final TrialKeys keys;
  private final List<ReportedTrial> trials;
  private final long periods;
  private final BitSet begins = new BitSet();

  private UnusedColumns(Rows rows, TrialKeys keys, List<ReportedTrial> trials) {
    this.rows = rows;
    this.keys = keys;
    this.trials = trials;
    keys.firstRows().forEach(begins::set);
    periods = trials.stream().mapToLong(trial -> trial.periods().size()).sum();
  }

  /**
   * @param original the same rows with the roles as first guessed, since a column that only kept
   *     trials apart may be a condition too
   */
  static void warnOf(Rows original, Rows rows, TrialKeys keys, List<ReportedTrial> trials) {
    UnusedColumns found = new UnusedColumns(rows, keys, trials);
    Set<String> free =
        original.unused().stream().map(Sheet.Field::name).collect(Collectors.toSet());
    List<Sheet.Field> between = new ArrayList<>();
    List<Sheet.Field> within = new ArrayList<>();
    for (Sheet.Field field : rows.sheet().fields()) {
      rows.log().stopIfCancelled();
      if (free.contains(field.name()) && found.mayDivide(field)) {
        int changes = found.periods == trials.size() ? 0 : found.changesWithinTrials(field);
        if (changes == 0 && found.sortsTrials(field)) {
          between.add(field);
        } else if (changes > 0 && found.holdsSeveralPeriods(changes)) {
          within.add(field);
        }
      }
    }
    found.warnOfMerging(within.stream().limit(MOST_NAMED).toList());
    found.warnOfPooling(between);
    List<String> varying =
        rows.unused().stream()
            .filter(
                field -> !field.name().isEmpty() && !Lists.isSeries(field) && found.varies(field))
            .map(field -> CellText.abridge(field.name()))
            .toList();
    if (!varying.isEmpty()) {
      rows.log()
          .guess(
              "These columns vary and are not used: "
                  + Wording.abridged(varying, MOST_LISTED, ", ")
                  + ".");
    }
  }

  /** A cell that says NULL beside others that say CFS is a value, though an empty one is not. */
  private boolean varies(Sheet.Field field) {
    String first = "";
    for (int row = 0; row < rows.sheet().rows(); row++) {
      String cell = field.cell(row);
      if (!cell.isEmpty() && !first.isEmpty() && !cell.equals(first)) {
        return true;
      }
      first = first.isEmpty() ? cell : first;
    }
    return false;
  }

  private boolean mayDivide(Sheet.Field field) {
    return !Words.INCIDENTAL.match(field.name())
        && !Words.OUTCOME.match(field.name())
        && Stream.of(Role.LENGTH, Role.CUT)
            .noneMatch(role -> ColumnNames.of(role).include(field.name()))
        && !rows.fields(Role.DURATION).contains(field)
        && !rows.content(field).holdsLists();
  }

  /** Minus one as soon as it changes too often to divide anything. */
  private int changesWithinTrials(Sheet.Field field) {
    int changes = 0;
    String before = "";
    for (int row = begins.nextSetBit(0); row < rows.sheet().rows(); row++) {
      String cell = field.cell(row);
      if (begins.get(row) || !keys.continues(row)) {
        before = "";
      }
      if (!cell.equals(before) && !CellText.isMissing(cell)) {
        changes += before.isEmpty() || isAtAnEdge(row) ? 0 : 1;
        before = cell;
      }
      if (changes * SHORTEST_MEAN_RUN > Math.max(row, FIRST_LOOK)) {
        return -1;
      }
    }
    return changes;
  }

  /** The rows that open and close a trial differ from its reports in many a column. */
  private boolean isAtAnEdge(int row) {
    return begins.get(row + 1)
        || begins.get(row + 2)
        || begins.get(row - 1)
        || row + 1 == rows.sheet().rows()
        || !keys.continues(row + 1);
  }

  /** Otherwise it changes with the percept. */
  private boolean holdsSeveralPeriods(int changes) {
    return (changes + trials.size()) * 3L <= periods;
  }

  /**
   * Whether it has a few levels, which are neither measurements nor other names for what is used.
   */
  private boolean sortsTrials(Sheet.Field field) {
    Set<String> levels = new HashSet<>();
    Set<List<Object>> withLabels = new HashSet<>();
    Set<Map<String, String>> labels = new HashSet<>();
    // The steps grow, so that they cannot fall in with the order of conditions.
    for (int i = 0; i < trials.size(); i += 1 + i / 1000) {
      String level = field.cell(keys.firstRows().get(i));
      if (!CellText.isMissing(level)) {
        levels.add(level);
        labels.add(trials.get(i).labels());
        withLabels.add(List.of(level, trials.get(i).labels()));
      }
    }
    boolean words = levels.stream().anyMatch(level -> level.chars().anyMatch(Character::isLetter));
    boolean few =
        2 * levels.size() <= trials.size() && levels.size() <= ColumnContent.MOST_LEVELS
            || levels.size() <= 4 && words;
    boolean people =
        !rows.has(Role.PARTICIPANT)
            && trials.get(0).periods().size() > 1
            && (words || levels.stream().allMatch(level -> level.matches("\\d+")));
    return levels.size() > 1 && withLabels.size() > labels.size() && (few || people);
  }

  private void warnOfMerging(List<Sheet.Field> fields) {
    if (!fields.isEmpty()) {
      String all =
          Stream.concat(Stream.of(rows.names(Role.TRIAL)), fields.stream().map(Sheet.Field::name))
              .filter(name -> !name.isEmpty())
              .collect(Collectors.joining(","));
      KeyRef trial = Flags.column(Role.TRIAL, all);
      rows.log()
          .warn(
              Message.format(
                  "Rows are read as one trial that differ in %s. If they are several, give %s; if that is a condition too, %s.%s",
                  named(fields),
                  trial,
                  Message.keys(List.of(trial, Flags.BY.value(fields.get(0).name()))),
                  ifPeople(fields)));
    }
  }

  private String named(List<Sheet.Field> fields) {
    return Wording.abridged(
        fields.stream().map(field -> "'" + field.name() + "' (" + levels(field) + ")").toList(),
        MOST_NAMED,
        ", ");
  }

  private void warnOfPooling(List<Sheet.Field> fields) {
    if (!fields.isEmpty()) {
      rows.log()
          .warn(
              Message.format(
                  "Trials are pooled that differ in %s. If that is a condition, give %s%s.%s",
                  named(fields),
                  Flags.BY.value(fields.get(0).name()),
                  fields.size() > 1 ? " or the like" : "",
                  ifPeople(fields)));
    }
  }

  private Message ifPeople(List<Sheet.Field> fields) {
    List<KeyRef> offers =
        fields.stream()
            .filter(
                field ->
                    !rows.has(Role.PARTICIPANT)
                        && rows.content(field).changeRate() <= 0.3
                        && !Words.TRIAL_LABEL.match(rows.sheet().distinct(field, 1).get(0)))
            .limit(MOST_OFFERED)
            .map(field -> Flags.column(Role.PARTICIPANT, field.name()))
            .toList();
    return offers.isEmpty()
        ? Message.EMPTY
        : Message.format(" If it names the participants, give %s.", Message.join(" or ", offers));
  }

  /** In one order, so that the files of a study share one warning. */
  private String levels(Sheet.Field field) {
    List<String> levels =
        rows.sheet().distinct(field, MOST_LISTED).stream()
            .sorted(NaturalOrder::compare)
            .map(CellText::abridge)
            .toList();
    return String.join(", ", levels.subList(0, Math.min(3, levels.size())))
        + (levels.size() > 3 ? ", …" : "");
  }
}
