package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Lists;
import org.rivalry.importers.internal.columns.RoleGuess;
import org.rivalry.importers.internal.columns.RowFilter;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.periods.TrialLength;
import org.rivalry.importers.internal.periods.TrialRows;
import org.rivalry.importers.internal.sheet.Sheet;

/** Turns a table into trials, whichever format it came from. */
public final class SheetImport {
  private SheetImport() {}

  public static DataSet read(Sheet table, SourceFile file, DataOptions options, ImportLog log) {
    Sheet sheet = Lists.gather(table);
    log.show(table.preview(), sheet.names());
    return readShown(sheet, file, options, log);
  }

  /** For a format that gives its own preview. */
  public static DataSet readShown(
      Sheet table, SourceFile file, DataOptions options, ImportLog log) {
    try {
      return new DataSet(trials(table, file, options, log));
    } catch (UnsettledException e) {
      throw Question.of(e, options, other -> trials(table, file, other, log.scratch()), log);
    }
  }

  /**
   * A refusal, with those of some readings that give periods.
   *
   * @param readings each in a sentence, with its options
   * @param tables makes the table that some options name
   */
  public static BadInputException ask(
      BadInputException refusal,
      Map<String, List<Flag>> readings,
      Function<DataOptions, Sheet> tables,
      SourceFile file,
      DataOptions options,
      ImportLog log) {
    List<Candidate> candidates =
        readings.entrySet().stream()
            .map(each -> new Candidate(each.getKey(), each.getValue(), false))
            .toList();
    return Question.of(
        new UnsettledException(refusal.problem(), candidates, refusal.remedy()),
        options,
        other -> trials(tables.apply(other), file, other, log.scratch()),
        log);
  }

  private static List<ReportedTrial> trials(
      Sheet table, SourceFile file, DataOptions options, ImportLog log) {
    Sheet sheet = RowFilter.apply(table, options, log);
    if (sheet.rows() == 0) {
      return List.of();
    }
    Rows found = Lists.spread(RoleGuess.of(sheet, options, log));
    boolean told = Shape.given(options).equals(Optional.of(Shape.TRIALS));
    if (!told && (found.isOurs() || !new RowsChoice(found, file).areTrials())) {
      CodedRows coded = PerceptRows.arrange(found, file);
      ReadingDoubts.ofSeveralStreams(coded.rows(), coded.keys());
      return checked(found, coded.rows(), coded.keys(), PerceptRows.read(coded));
    }
    if (!told) {
      Shape.TRIALS.guessed(log);
    }
    Rows rows = TrialRows.withRoles(found);
    rows.announce(Role.STATE, Role.TIME, Role.END, Role.ACTION);
    TrialKeys keys = new TrialKeys(rows, file, true);
    List<ReportedTrial> trials = TrialRows.read(rows, keys);
    ReadingDoubts.ofOtherScreens(rows, keys);
    return checked(rows, rows, keys, trials);
  }

  private static List<ReportedTrial> checked(
      Rows found, Rows rows, TrialKeys keys, List<ReportedTrial> read) {
    List<ReportedTrial> trials = TrialLength.apply(rows, keys, read);
    if (trials.stream().flatMap(trial -> trial.periods().stream()).allMatch(Period::cut)) {
      throw new BadInputException(
          "",
          "No whole period was found in " + rows.sheet().rows() + " rows.",
          "Check the guesses, and correct them with --column ROLE=NAME, --state or --shape.");
    }
    ReadingDoubts.ofContraryContrasts(rows, trials);
    if (!rows.isOurs()) {
      ReadingDoubts.ofPractice(rows, keys);
      ReadingDoubts.ofTotals(rows, trials);
      UnusedColumns.warnOf(found, rows, keys, trials);
    }
    return trials;
  }
}
