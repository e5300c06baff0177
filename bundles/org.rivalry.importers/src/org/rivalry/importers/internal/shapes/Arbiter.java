package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;

/**
 * Chooses how a table is read. Layouts propose readings with their evidence, the readings are
 * carried out, and one is taken if it alone meets the lab's facts and the content allows it.
 * Otherwise the user is asked.
 *
 * <p>A reading has three steps: its columns, the shape of its rows, and the names of its states.
 */
final class Arbiter {
  private static final List<Layout<ParsedTable>> BY_NAMES =
      List.of(new NamedColumns(), new BreakthroughTrials());

  /** Asked only where the names leave a doubt, since they look through every column. */
  private static final List<Layout<ParsedTable>> BY_CONTENT =
      List.of(new Presentations(), new OtherColumns());

  private static final List<Layout<PerceptTable>> OF_PERCEPTS =
      List.of(new KeyLog(), new DurationTable(), new TimedDurations(), new EventLog());

  /** Bounds the time that a table in doubt takes. */
  private static final int MOST_TRIED = 24;

  /** No percept is so brief, and no tap briefer. */
  private static final double SHORTEST_MEAN_S = 0.06;

  private final Function<DataOptions, ParsedTable> tables;
  private final DataOptions options;
  private final Facts facts;
  private final List<Reading> proposed = new ArrayList<>();
  private Optional<BadInputException> refusal = Optional.empty();
  private boolean asPercepts;

  /**
   * @param tables makes the table anew for some options
   */
  Arbiter(Function<DataOptions, ParsedTable> tables, DataOptions options) {
    this.tables = tables;
    this.options = options;
    facts = options.facts();
  }

  /**
   * Whether the table's own columns were read as percepts, so that what that found belongs in a
   * preview.
   */
  boolean triedPercepts() {
    return asPercepts;
  }

  /** Throws {@link BadInputException} if the one reading that the content supports fails. */
  Ruling decide(ParsedTable table) {
    List<Reading> named = byNames(table);
    List<Reading> sure =
        named.stream().filter(Reading::isUndoubted).filter(this::mayMeetTheParadigm).toList();
    if (sure.size() == 1) {
      asPercepts = !sure.get(0).shape(options).equals(Optional.of(Shape.TRIALS));
      List<Reading> whole = completed(sure.get(0), table);
      List<Reading> undoubted = whole.stream().filter(Reading::isUndoubted).toList();
      Optional<ParsedTable.Outcome> outcome =
          undoubted.size() == 1 ? readInPlace(table, undoubted.get(0)) : Optional.empty();
      if (outcome.filter(this::meetsTheFacts).isPresent()) {
        return new Ruling(outcome, false, List.of(), List.of(), proposed);
      }
      return rule(whole);
    }
    boolean shaped = Shape.given(options).isPresent();
    return decideAmong(
        Stream.concat(
                named.stream(),
                BY_CONTENT.stream()
                    .filter(any -> !shaped)
                    .flatMap(layout -> layout.propose(table).stream()))
            .toList());
  }

  /**
   * @param choices readings of which only the columns are chosen
   */
  Ruling decideAmong(List<Reading> choices) {
    proposed.addAll(choices);
    List<Reading> whole = new ArrayList<>();
    // Those of another paradigm are tried last: they serve only to say what the file seems to be.
    for (Reading choice :
        choices.stream().sorted(Comparator.comparing(each -> !mayMeetTheParadigm(each))).toList()) {
      attempt(() -> completed(choice, tables.apply(Flags.applied(options, choice.flags()))))
          .ifPresent(whole::addAll);
    }
    return rule(whole);
  }

  private List<Reading> byNames(ParsedTable table) {
    Rows rows = table.rows();
    if (rows.isOurs() && !rows.isGiven(Setting.SHAPE)) {
      return List.of(Reading.of(rows.last() ? Shape.PERIODS : Shape.REPORTS, ""));
    }
    // The samples of an intermittent stimulus are its presentations.
    if (rows.areSaidToBe(DataSet.Kind.INTERMITTENT)
        && List.of("samples", "reports").contains(options.text(Setting.SHAPE))) {
      return List.of(Reading.of(Shape.PRESENTATIONS, ""));
    }
    if (rows.isGiven(Setting.SHAPE)) {
      return List.of(Reading.AS_GIVEN);
    }
    return BY_NAMES.stream().flatMap(layout -> layout.propose(table).stream()).toList();
  }

  /** The readings that begin with a choice of columns. */
  private List<Reading> completed(Reading columns, ParsedTable table) {
    if (table.isEmpty() || columns.shape(options).equals(Optional.of(Shape.TRIALS))) {
      return table.isEmpty() ? List.of() : List.of(columns);
    }
    Stream<Reading> shaped =
        columns.shape(options).isPresent()
            ? Stream.of(columns)
            : OF_PERCEPTS.stream()
                .flatMap(layout -> layout.propose(table.percepts()).stream())
                .map(columns::then);
    List<Reading> whole =
        shaped
            .flatMap(
                reading ->
                    StateNames.propose(table.coded(reading), table.shapeOf(reading)).stream()
                        .map(reading::then))
            .toList();
    proposed.addAll(whole);
    return whole;
  }

  /** With facts, a failure waits: they may select a reading that the content alone would not. */
  private Optional<ParsedTable.Outcome> readInPlace(ParsedTable table, Reading reading) {
    try {
      return Optional.of(table.read(reading));
    } catch (BadInputException e) {
      if (!facts.has(Facts.PARADIGM) && !facts.has(Facts.RESPONSE)) {
        throw e;
      }
      refusal = Optional.of(e);
      return Optional.empty();
    }
  }

  private Ruling rule(List<Reading> readings) {
    Map<List<List<Period>>, ParsedTable.Outcome> byResult = new LinkedHashMap<>();
    // Readings that can only be offered must not crowd out one that can be taken.
    readings.stream()
        .sorted(Comparator.comparing(reading -> reading.doubt() == Reading.Weight.AGAINST))
        .limit(MOST_TRIED)
        .map(this::carriedOut)
        .flatMap(Optional::stream)
        .forEach(outcome -> byResult.merge(signature(outcome), outcome, this::better));
    List<ParsedTable.Outcome> meeting =
        byResult.values().stream().filter(this::meetsTheFacts).toList();
    List<ParsedTable.Outcome> allowed = meeting.stream().filter(this::isSettledByAFact).toList();
    List<ParsedTable.Outcome> undoubted =
        allowed.stream().filter(outcome -> outcome.reading().isUndoubted()).toList();
    List<ParsedTable.Outcome> best = undoubted.isEmpty() ? allowed : undoubted;
    if (best.size() == 1) {
      return new Ruling(Optional.of(best.get(0)), true, List.of(), List.of(), proposed);
    }
    if (best.isEmpty() && refusal.isPresent()) {
      throw refusal.get();
    }
    List<ParsedTable.Outcome> others =
        byResult.values().stream().filter(outcome -> !meetsTheFacts(outcome)).toList();
    return new Ruling(
        Optional.empty(), !best.isEmpty(), best.isEmpty() ? meeting : best, others, proposed);
  }

  /** On a table of its own, so that the result is just what the reading's options give. */
  private Optional<ParsedTable.Outcome> carriedOut(Reading reading) {
    return attempt(() -> tables.apply(Flags.applied(options, reading.flags())))
        .filter(table -> !table.isEmpty())
        .flatMap(table -> attempt(() -> table.read(reading)))
        .filter(
            outcome ->
                Choices.clearDurations(outcome.trials()).average().orElse(0) >= SHORTEST_MEAN_S);
  }

  /** Readings that give the same periods, under whatever names, are one. */
  private static List<List<Period>> signature(ParsedTable.Outcome outcome) {
    Map<String, String> names = new HashMap<>();
    UnaryOperator<String> name =
        state ->
            States.isClear(state) && !States.isOfTarget(state)
                ? names.computeIfAbsent(state, first -> outcome.paradigm().id() + names.size())
                : state;
    return outcome.trials().stream()
        .map(
            trial ->
                trial.periods().stream()
                    .map(
                        period ->
                            new Period(
                                name.apply(period.state()),
                                period.onsetS(),
                                period.endS(),
                                0,
                                period.cut()))
                    .toList())
        .toList();
  }

  private ParsedTable.Outcome better(ParsedTable.Outcome first, ParsedTable.Outcome second) {
    Comparator<ParsedTable.Outcome> order =
        Comparator.<ParsedTable.Outcome, Boolean>comparing(outcome -> !meetsTheFacts(outcome))
            .thenComparing(outcome -> outcome.reading().doubt());
    return order.compare(second, first) < 0 ? second : first;
  }

  private boolean mayMeetTheParadigm(Reading reading) {
    Optional<Shape> shape = reading.shape(options);
    return Shape.given(options).isPresent()
        || facts
            .paradigm()
            .map(
                told ->
                    (told == DataSet.Kind.BCFS) == shape.equals(Optional.of(Shape.TRIALS))
                        && (told == DataSet.Kind.INTERMITTENT)
                            == shape.equals(Optional.of(Shape.PRESENTATIONS)))
            .orElse(true);
  }

  private boolean meetsTheFacts(ParsedTable.Outcome outcome) {
    if (!facts.has(Facts.PARADIGM) && !facts.has(Facts.RESPONSE) || outcome.rows().isOurs()) {
      return true;
    }
    DataSet.Kind paradigm = outcome.paradigm();
    return facts.paradigm().orElse(paradigm) == paradigm
        && (paradigm != DataSet.Kind.RIVALRY
            || facts.response().map(outcome.reading().responses()::contains).orElse(true));
  }

  /** Whether a fact bears on the reading, and the content does not refute it. */
  private boolean isSettledByAFact(ParsedTable.Outcome outcome) {
    return outcome.reading().doubt() != Reading.Weight.AGAINST
        && (facts.has(Facts.PARADIGM)
            || facts.has(Facts.RESPONSE) && outcome.paradigm() == DataSet.Kind.RIVALRY);
  }

  /** A reading that the table cannot bear is no rival. */
  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.ofNullable(work.get());
    } catch (BadInputException refuted) {
      return Optional.empty();
    }
  }
}
