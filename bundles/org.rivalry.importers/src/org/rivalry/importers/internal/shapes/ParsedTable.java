package org.rivalry.importers.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.FileColumns;
import org.rivalry.importers.internal.columns.Lists;
import org.rivalry.importers.internal.columns.RoleGuess;
import org.rivalry.importers.internal.columns.RowFilter;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.periods.Answers;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.EventTrace;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.periods.TrialLength;
import org.rivalry.importers.internal.periods.TrialRows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A table under some options, with the roles of its columns. It is read once at most, and accounts
 * to logs of its own until that reading is kept.
 */
final class ParsedTable {
  /** What a reading gave. */
  record Outcome(
      Reading reading,
      ParsedTable table,
      Rows rows,
      TrialKeys keys,
      EventTrace trace,
      List<ReportedTrial> trials) {
    DataSet.Kind paradigm() {
      return table.shapeOf(reading) == Shape.TRIALS
          ? DataSet.Kind.BCFS
          : new DataSet(trials).kind();
    }
  }

  private final SourceFile file;
  private final ImportLog log;
  private final ImportLog perceptLog;
  private final Sheet whole;
  private final Optional<Rows> rows;
  private @Nullable Optional<ResponseTimes> responseTimes;
  private @Nullable PerceptTable percepts;

  /**
   * @param log a scratch log, to which the making of the sheet has accounted
   */
  ParsedTable(Sheet sheet, SourceFile file, DataOptions options, ImportLog log) {
    this.file = file;
    this.log = log;
    perceptLog = log.scratch();
    whole = FileColumns.add(sheet, file, options);
    Sheet kept = RowFilter.apply(whole, options, log);
    rows =
        kept.rows() == 0
            ? Optional.empty()
            : Optional.of(Lists.spread(RoleGuess.of(kept, options, log)));
  }

  /** Whether the filters leave no row. */
  boolean isEmpty() {
    return rows.isEmpty();
  }

  Rows rows() {
    return rows.orElseThrow();
  }

  /** Before any row is filtered out. */
  Sheet whole() {
    return whole;
  }

  String fileName() {
    return file.name().replaceFirst(".*[/\\\\]", "");
  }

  Optional<ResponseTimes> responseTimes() {
    @Nullable Optional<ResponseTimes> known = responseTimes;
    if (known == null) {
      known = ResponseTimes.of(rows());
      responseTimes = known;
    }
    return known;
  }

  PerceptTable percepts() {
    @Nullable PerceptTable known = percepts;
    if (known == null) {
      known = new PerceptTable(PerceptRows.arrange(rows().with(perceptLog), file));
      percepts = known;
    }
    return known;
  }

  /** The rows with the codes that a reading's shape and states give them. */
  CodedRows coded(Reading reading) {
    Map<String, String> assumed =
        new HashMap<>(Flags.applied(DataOptions.NONE, reading.flags()).states());
    assumed.entrySet().removeAll(rows().options().states().entrySet());
    return PerceptRows.coded(percepts(), shapeOf(reading), assumed);
  }

  /**
   * Carries out a reading whose columns are this table's. Throws {@link BadInputException} if the
   * table cannot bear it.
   */
  Outcome read(Reading reading) {
    Shape shape = shapeOf(reading);
    if (shape == Shape.TRIALS) {
      Rows trials = TrialRows.withRoles(rows());
      TrialKeys keys = new TrialKeys(trials, file, true);
      return finished(
          new Outcome(reading, this, trials, keys, new EventTrace(), TrialRows.read(trials, keys)));
    }
    CodedRows coded = coded(reading);
    Reading narrowed =
        reading.then(new Reading("", List.of(), List.of(), PerceptRows.responses(coded, shape)));
    return finished(
        new Outcome(
            narrowed,
            this,
            coded.rows(),
            coded.keys(),
            coded.trace(),
            PerceptRows.read(percepts(), coded, shape)));
  }

  /**
   * Hands over what was guessed, left out and doubted.
   *
   * @param ofPercepts whether that includes the rows as percepts
   */
  void accountTo(ImportLog kept, boolean ofPercepts) {
    kept.adopt(log);
    if (ofPercepts) {
      kept.adopt(perceptLog);
    }
  }

  Shape shapeOf(Reading reading) {
    return reading.shape(rows().options()).orElseThrow();
  }

  private Outcome finished(Outcome read) {
    Rows used = read.rows();
    List<ReportedTrial> trials =
        Answers.apply(used, read.keys(), TrialLength.apply(used, read.keys(), read.trials()));
    if (trials.stream().flatMap(trial -> trial.periods().stream()).allMatch(Period::cut)) {
      // In a study that is read in one way, someone may never have switched.
      if (!used.isGiven(Setting.SHAPE) || trials.isEmpty()) {
        throw Choices.noWholePeriod();
      }
      used.log().warn("It has no whole period, as when the percept never changed.");
    }
    return new Outcome(read.reading(), this, used, read.keys(), read.trace(), trials);
  }
}
