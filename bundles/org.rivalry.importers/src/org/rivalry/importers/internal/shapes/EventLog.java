package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.CodeColumn;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;

/**
 * A row for each report or sample, with a code and no duration. One code may stand for the release
 * of any key.
 */
final class EventLog implements Layout<PerceptTable> {
  @Override
  public List<Reading> propose(PerceptTable table) {
    Rows rows = table.rows();
    if (table.isKeyed() || table.hasLengths()) {
      return List.of();
    }
    if (rows.has(Role.TIME) && !rows.last() && table.trendOfTimes().goesUpAndDown()) {
      return ofTimesThatFall(rows.names(Role.TIME));
    }
    Shape plain = table.isSampled() ? Shape.SAMPLES : Shape.REPORTS;
    CodeColumn column = table.coded().codes().column().orElseThrow();
    return ReleaseCode.candidates(table.coded(), column).stream()
        .filter(code -> table.isSampled() || rows.has(Role.TIME))
        .map(code -> withRelease(table, column, code, plain))
        .filter(readings -> !readings.isEmpty())
        .findFirst()
        .orElse(List.of(Reading.of(plain, "")));
  }

  private static List<Reading> ofTimesThatFall(String name) {
    List<KeyRef> asDuration =
        List.of(Flags.column(Role.TIME, ""), Flags.column(Role.DURATION, name));
    return Stream.of(
            Reading.of(Shape.PERIODS, "'" + name + "' is how long its row's state lasted.")
                .with(asDuration),
            Reading.of(Shape.REPORTS, "'" + name + "' is the time since the report before.")
                .with(asDuration),
            Reading.of(Shape.REPORTS, "A new trial begins wherever '" + name + "' falls."))
        .map(reading -> reading.openIf(true, "'" + name + "' falls about as often as it rises"))
        .toList();
  }

  /** None if the code is a percept like any other. */
  private static List<Reading> withRelease(
      PerceptTable table, CodeColumn column, String code, Shape plain) {
    DataOptions options = table.rows().options();
    int place = column.codes().indexOf(code);
    Holds holds = table.holds(row -> column.ofRow()[row] == place);
    boolean several = table.coded().codes().states().size() > 2;
    // Beside a "down" that is no key's name, "up" is a direction.
    boolean noKey =
        CodeWords.saysNoKey(code)
            && (several || !code.matches("up|off|0"))
            && !(code.equals("up") && column.codes().contains("down"));
    if (holds.areHeld() ? !noKey : !several && !holds.areTaps()) {
      return List.of();
    }
    boolean namedMixed =
        CodeWords.given(options, code).isPresent()
            || !noKey && CodeWords.known(options, code).isPresent();
    // A dominant percept follows every other too. Only brief presses before a number show it to be
    // a release.
    if (!noKey && !namedMixed && !holds.areTaps()) {
      return List.of();
    }
    return List.of(
        holds
            .asTaps()
            .with(Flags.state(code, "ignore"))
            .refutedIf(namedMixed, "the code " + code + " stands for a mixed percept"),
        (namedMixed
                ? Reading.of(plain, "The code " + code + " begins a mixed period.")
                    .openIf(true, holds.describe())
                : holds.asHeld(plain))
            .with(Flags.state(code, States.MIXED)));
  }
}
