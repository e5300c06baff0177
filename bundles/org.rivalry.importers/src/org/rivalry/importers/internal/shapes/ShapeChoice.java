package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.codes.CodeColumn;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.ReportRows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.periods.Units;

/** Forms the readings of a table that has states and times, and tests each against the content. */
final class ShapeChoice {
  private static final String TAPS =
      "Each press begins a period, which lasts until the next press.";
  private static final String HELD = "A period lasts only while its key is held.";
  private static final int CHANGES_LOOKED_AT = 2000;
  private static final double SLOWEST_SAMPLING_S = 0.2;

  private final CodedRows table;
  private final Rows rows;
  private final Optional<CodeColumn> column;
  private final double[] times;
  private final double[] lengths;
  private final RowTiming timing;
  private final boolean sampled;
  private String finding = "";

  ShapeChoice(CodedRows table) {
    this.table = table;
    column = table.codes().column();
    rows = table.rows();
    boolean timed = rows.has(Role.TIME);
    times =
        timed
            ? rows.numbers(Role.TIME)
            : IntStream.range(0, rows.sheet().rows()).asDoubleStream().toArray();
    lengths = timed && column.isPresent() ? Units.lengths(rows) : rows.noNumbers();
    timing = new RowTiming(times, lengths, this::isCoded, table.keys()::together);
    sampled = column.isEmpty() || !rows.isOurs() && !table.codes().hasKeys() && holdsSamples();
  }

  /** Throws {@link UnsettledException} unless the content supports just one reading. */
  Candidate choose() {
    List<Candidate> candidates = candidates();
    Candidate chosen =
        UnsettledException.settled(candidates)
            .orElseThrow(
                () ->
                    new UnsettledException(
                        "The file can be read in more than one way: " + finding + ".",
                        candidates,
                        rows.has(Role.TIME)
                            ? ""
                            : "If a column has the times, name it with --column time=NAME."));
    Shape shape = Shape.given(chosen.applyTo(DataOptions.NONE)).orElseThrow();
    if (finding.isEmpty()) {
      shape.guessed(rows.log());
    } else {
      rows.log()
          .guess(
              Setting.SHAPE,
              shape.id(),
              chosen.meaning().replaceFirst("\\.$", ": ") + finding + ".");
    }
    return chosen;
  }

  /** Whether the rows come by the clock, and say again and again what is held. */
  boolean isSampled() {
    return sampled;
  }

  /** Whether each duration is the interval before its row, counting all rows or only reports. */
  boolean durationsLookBack() {
    return rows.has(Role.DURATION)
        && (timing.looksBack()
            || new RowTiming(times, lengths, row -> true, (a, b) -> true).looksBack());
  }

  private List<Candidate> candidates() {
    if (column.isEmpty()) {
      return tappedOrHeld(
          holds(row -> !States.isClear(table.codes().at(row).state())), Shape.SAMPLES, true);
    }
    if (rows.isOurs()) {
      return only(rows.last() ? Shape.PERIODS : Shape.REPORTS);
    }
    if (table.codes().hasKeys()) {
      return tappedOrHeld(holds(row -> false), Shape.KEYS, true);
    }
    if (rows.last() && !areImpulses()) {
      return rows.has(Role.TIME) ? ofLastingRows() : ofDurationsAlone();
    }
    if (rows.has(Role.TIME) && !rows.last() && Trend.of(times, table.keys()).goesUpAndDown()) {
      return ofTimesThatFall();
    }
    Shape plain = sampled ? Shape.SAMPLES : Shape.REPORTS;
    return ReleaseCode.candidates(table, column.get()).stream()
        .filter(code -> sampled || rows.has(Role.TIME))
        .flatMap(code -> withRelease(code, plain).stream())
        .findFirst()
        .orElseGet(() -> only(plain));
  }

  /** Whether no report has a length, though other rows may. */
  private boolean areImpulses() {
    return rows.has(Role.TIME)
        && IntStream.range(0, lengths.length)
            .noneMatch(row -> lengths[row] != 0 && !Double.isNaN(lengths[row]) && isCoded(row));
  }

  private List<Candidate> ofTimesThatFall() {
    String name = rows.names(Role.TIME);
    finding = "'" + name + "' falls about as often as it rises";
    Flag[] asDuration = {Flag.column(Role.TIME, ""), Flag.column(Role.DURATION, name)};
    return List.of(
        Candidate.of(
            Shape.PERIODS, "'" + name + "' is how long its row's state lasted.", false, asDuration),
        Candidate.of(
            Shape.REPORTS,
            "'" + name + "' is the time since the report before.",
            false,
            asDuration),
        Candidate.of(Shape.REPORTS, "A new trial begins wherever '" + name + "' falls.", false));
  }

  private List<Candidate> ofDurationsAlone() {
    double[] durations = rows.numbers(Role.DURATION);
    if (!rows.isGiven(Role.DURATION) && Trend.of(durations, table.keys()).onlyRises()) {
      String name = rows.names(Role.DURATION);
      rows.log()
          .warn(
              "'%s' only rises through a trial. If it is the time of each report, give %s %s."
                  .formatted(name, Flag.column(Role.DURATION, ""), Flag.column(Role.TIME, name)));
    }
    int[] firsts =
        IntStream.range(0, durations.length).filter(row -> !table.keys().continues(row)).toArray();
    if (IntStream.of(firsts).allMatch(row -> isCoded(row) && Double.isNaN(durations[row]))
        && rows.statesAre(ColumnNames.RESPONSES)) {
      finding = "a trial's first key has no duration, so each is the interval before its row";
      return List.of(Candidate.of(Shape.REPORTS, TAPS, true));
    }
    Quartiles usual = Quartiles.of(DoubleStream.of(durations).limit(RowTiming.STEPS_LOOKED_AT));
    if (rows.statesAre(ColumnNames.KEYS) && usual.median() < 0.35 && usual.count() > 3) {
      finding =
          "keys are down as briefly as in a tap, and no column is plainly the time of the presses";
      return List.of(Candidate.of(Shape.PERIODS, HELD, false));
    }
    return only(Shape.PERIODS);
  }

  private List<Candidate> ofLastingRows() {
    if (durationsLookBack()) {
      return lookingBack();
    }
    if (timing.lengthsAreConstant()) {
      return ofConstantLengths();
    }
    if (timing.addsUp()) {
      return only(
          rows.has(Role.STATE) && AlternatingReports.isOneKey(table.codes())
              ? Shape.REPORTS
              : Shape.PERIODS);
    }
    // Keys may overlap or leave gaps, which are mixed. Gaps between periods are no state.
    boolean keys =
        rows.statesAre(ColumnNames.KEYS)
            || timing.someOverlap() && (rows.listed() || rows.statesAre(ColumnNames.RESPONSES));
    return tappedOrHeld(
        Holds.ofLengths(table, times, lengths, this::perSecond),
        keys ? Shape.KEYS : Shape.PERIODS,
        true);
  }

  /** The durations are the same either way, but not the states that they belong to. */
  private List<Candidate> lookingBack() {
    finding = "each duration is the interval before its row";
    boolean pressed = rows.statesAre(ColumnNames.RESPONSES);
    boolean ended = rows.isGiven(Role.DURATION) && !pressed;
    boolean begun =
        pressed
            || !ended
                && (rows.names(Role.TIME).matches("(?i).*(onset|start).*")
                    || !(lengths[0] > 0 && table.codes().at(0).isReport()));
    if (begun && !pressed || ended) {
      rows.log()
          .warn(
              "Durations and onsets disagree: each duration is the interval before its row. "
                  + (begun
                      ? "The onsets are used. If a row is written when its state ends, give --shape periods; if when it begins, --shape reports."
                      : "The durations are used as told. If a row is written when its state begins, give --shape reports."));
    }
    return List.of(
        Candidate.of(
            Shape.REPORTS,
            "A row's state begins at its time, and lasts until the next row.",
            begun),
        Candidate.of(
            Shape.PERIODS, "A row's state ends at its time, and lasted for its duration.", ended));
  }

  private List<Candidate> ofConstantLengths() {
    finding = "every row has the same duration";
    boolean uneven = !timing.isRegular() && !sampled;
    return List.of(
        Candidate.of(Shape.REPORTS, "Each row is a report, which holds until the next.", uneven),
        Candidate.of(
            Shape.SAMPLES, "Each row is a sample, and a period is a run of one state.", sampled),
        Candidate.of(
            Shape.PERIODS,
            "Each row is a period of that duration.",
            !uneven && !sampled && timing.addsUp()));
  }

  /** Empty if the code is a percept like any other. */
  private Optional<List<Candidate>> withRelease(String code, Shape plain) {
    CodeColumn codes = column.orElseThrow();
    int place = codes.codes().indexOf(code);
    Holds holds = holds(row -> codes.ofRow()[row] == place);
    Optional<String> given = CodeWords.given(rows.options(), code);
    boolean several = table.codes().states().size() > 2;
    boolean noKey = CodeWords.saysNoKey(code) && (several || !code.matches("up|off|0"));
    if (holds.areHeld() ? !noKey : !several && !holds.areTaps()) {
      return Optional.empty();
    }
    // Brief percepts between long mixed ones are rare, but the file or the user has said mixed.
    boolean mayBeTaps =
        given.isEmpty() && (noKey || CodeWords.known(rows.options(), code).isEmpty());
    List<Candidate> both = tappedOrHeld(holds, plain, mayBeTaps);
    return Optional.of(
        List.of(
            both.get(0).with(Flag.state(code, "ignore")),
            both.get(1).with(Flag.state(code, States.MIXED))));
  }

  private List<Candidate> tappedOrHeld(Holds holds, Shape held, boolean mayBeTaps) {
    finding = holds.areHeld() ? "" : holds.describe();
    return List.of(
        Candidate.of(Shape.REPORTS, TAPS, mayBeTaps && holds.areTaps()),
        Candidate.of(
            held,
            held == Shape.PERIODS ? "A period lasts only for its row's duration." : HELD,
            holds.areHeld()));
  }

  private Holds holds(IntPredicate noKey) {
    return Holds.ofMoments(table, times, noKey, this::perSecond);
  }

  private boolean holdsSamples() {
    int seen = 0;
    int changes = -1;
    Meaning before = new Meaning(Meaning.Kind.START, "");
    for (int row = 0; row < times.length && changes < CHANGES_LOOKED_AT; row++) {
      Meaning meaning = table.codes().at(row);
      if (!meaning.isMark()) {
        seen++;
        changes +=
            meaning.kind() == before.kind() && meaning.state().equals(before.state()) ? 0 : 1;
        before = meaning;
      }
    }
    double run = seen / (changes + 1.0);
    if (changes <= 0 || run <= 2) {
      return false;
    }
    if (!rows.has(Role.TIME)) {
      return run > 5 || rows.isGiven(Setting.FRAME_RATE);
    }
    double gap = timing.gaps().median();
    return timing.isRegular()
        || run > 5
            && !AlternatingReports.isOneKey(table.codes())
            && gap / perSecond(run * gap) < SLOWEST_SAMPLING_S;
  }

  private double perSecond(double usualPeriod) {
    return rows.has(Role.TIME)
        ? Units.likelyPerSecond(rows, rows.require(Role.TIME), usualPeriod)
        : ReportRows.sampleRate(rows);
  }

  private boolean isCoded(int row) {
    return table.codes().at(row).isReport();
  }

  private static List<Candidate> only(Shape shape) {
    return List.of(Candidate.of(shape, "", true));
  }
}
