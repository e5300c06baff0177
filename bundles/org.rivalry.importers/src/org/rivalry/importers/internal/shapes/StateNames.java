package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.data.DataSet;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.Shape;

/** The last step of a reading: names for the states, where the codes give none that suit. */
final class StateNames {
  private StateNames() {}

  /**
   * @param table with the codes that its shape gives
   */
  static List<Reading> propose(CodedRows table, Shape shape) {
    Rows rows = table.rows();
    if (PerceptRows.alternate(table, shape) && !AlternatingReports.isTold(rows)) {
      return ofOneKey(table, shape);
    }
    List<Reading> readings = new ArrayList<>(List.of(Reading.AS_GIVEN));
    List<String> codes = table.codes().percepts();
    List<String> numbers = codes.stream().filter(code -> !CodeWords.isWord(code)).toList();
    if (codes.size() > 2 && !numbers.isEmpty()) {
      List<String> thirds = codes.size() == 3 ? numbers : List.of();
      thirds.forEach(third -> readings.add(named(numbers, Optional.of(third))));
      readings.add(named(numbers, Optional.empty()));
    }
    if (codes.size() == 2 && rows.areSaidToBe(DataSet.Kind.TCFS)) {
      readings.add(seenAt(codes.get(0), codes.get(1)));
      readings.add(seenAt(codes.get(1), codes.get(0)));
    }
    return readings;
  }

  /** Only the owner knows whether a third code is a percept, so each answer is offered. */
  private static Reading named(List<String> codes, Optional<String> mixed) {
    return Reading.of(
            mixed
                .map(code -> "The code " + code + " is a mixed percept or none.")
                .orElse("Each code is a percept; for one that is not, write mixed or ignore."))
        .with(
            codes.stream()
                .map(
                    code ->
                        Flags.state(code, mixed.equals(Optional.of(code)) ? States.MIXED : code))
                .toList())
        .refutedIf(true, "nothing says what its codes mean");
  }

  /** Bare moments are as likely to be tCFS, which also has a period before the first. */
  private static List<Reading> ofOneKey(CodedRows table, Shape shape) {
    Rows rows = table.rows();
    boolean bare = !rows.has(Role.STATE) || !rows.last() && !table.codes().hasReleases();
    String finding =
        rows.has(Role.STATE)
            ? "'"
                + rows.names(Role.STATE)
                + "' has one value only, so nothing says which state each report is"
            : "nothing says which state each report is";
    List<Reading> readings = new ArrayList<>();
    if (!bare || rows.trackContrast()) {
      readings.add(Reading.AS_GIVEN);
    } else {
      AlternatingReports.showUnsettled(rows);
    }
    readings.add(
        Reading.of("It is tCFS, and a trial starts with the target seen.")
            .with(AlternatingReports.asTracking(shape == Shape.PERIODS))
            .openIf(true, finding));
    readings.add(
        Reading.of("Two percepts take turns.")
            .with(AlternatingReports.asRivalry())
            .openIf(true, finding));
    return readings;
  }

  private static Reading seenAt(String seen, String unseen) {
    return Reading.of(
            "The target is seen at '%s', and not at '%s'.".formatted(seen, unseen),
            Flags.state(seen, States.DOMINANCE),
            Flags.state(unseen, States.SUPPRESSION))
        .openIf(true, "nothing says which code stands for the target being seen");
  }
}
