package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.FileFindings;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Lists;
import org.rivalry.importers.internal.columns.OwnTables;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.Sheet;

/** Turns a table into trials, whichever format it came from. */
public final class SheetImport {
  private final BiFunction<DataOptions, ImportLog, Sheet> sheets;
  private final SourceFile file;
  private final DataOptions options;
  private final ImportLog log;
  private final Arbiter arbiter;

  private SheetImport(
      BiFunction<DataOptions, ImportLog, Sheet> sheets,
      SourceFile file,
      DataOptions options,
      ImportLog log) {
    this.sheets = sheets;
    this.file = file;
    this.options = options;
    this.log = log;
    arbiter = new Arbiter(other -> table(other, log.scratch()), options);
  }

  public static DataSet read(Sheet table, SourceFile file, DataOptions options, ImportLog log) {
    Sheet sheet = Lists.gather(table);
    log.show(table.preview(), sheet.names());
    // The product's own tables need no layout.
    DataOptions own =
        options.withStrict(
            options.strict() && !OwnTables.isReports(sheet) && !OwnTables.isPeriods(sheet));
    return read((any, scratch) -> sheet, file, own, log);
  }

  /**
   * For a format that gives its own preview.
   *
   * @param sheets makes the table of the variables that some options name
   */
  public static DataSet read(
      BiFunction<DataOptions, ImportLog, Sheet> sheets,
      SourceFile file,
      DataOptions options,
      ImportLog log) {
    return new SheetImport(sheets, file, options, log).read();
  }

  /**
   * For a file of variables of which the options name none.
   *
   * @param proposals readings that the variables suggest, each in a sentence, with its options
   * @param refusal what to say unless the facts select one
   */
  public static DataSet readOneOf(
      Map<String, List<KeyRef>> proposals,
      BadInputException refusal,
      BiFunction<DataOptions, ImportLog, Sheet> sheets,
      SourceFile file,
      DataOptions options,
      ImportLog log) {
    SheetImport reader = new SheetImport(sheets, file, options, log);
    Ruling ruling =
        reader.arbiter.decideAmong(
            proposals.entrySet().stream()
                .map(
                    each ->
                        Reading.of(each.getKey())
                            .with(each.getValue())
                            .openIf(true, "no variable is named"))
                .toList());
    if (ruling.taken().isEmpty()) {
      throw ruling.question(Optional.of(refusal.problem()), refusal.remedyText(), options, log);
    }
    return reader.keep(ruling);
  }

  private DataSet read() {
    ImportLog scratch = log.scratch();
    Optional<ParsedTable> table = Optional.empty();
    try {
      table = Optional.of(table(options, scratch));
      if (table.get().isEmpty()) {
        log.adopt(scratch);
        return new DataSet(List.of());
      }
      Ruling ruling = arbiter.decide(table.get());
      if (ruling.taken().isEmpty()) {
        throw question(ruling, table.get().rows());
      }
      return keep(ruling);
    } catch (BadInputException e) {
      // The preview shows how far the reading came.
      table.ifPresent(parsed -> parsed.rows().announce());
      table.ifPresentOrElse(
          parsed -> parsed.accountTo(log, arbiter.triedPercepts()), () -> log.adopt(scratch));
      throw e;
    }
  }

  private ParsedTable table(DataOptions chosen, ImportLog scratch) {
    return new ParsedTable(sheets.apply(chosen, scratch), file, chosen, scratch);
  }

  private BadInputException question(Ruling ruling, Rows rows) {
    String columns = " There are: " + rows.sheet().listNames() + ".";
    boolean noTrials =
        ruling.proposed().stream()
            .noneMatch(
                reading ->
                    reading.shape(options).equals(Optional.of(Shape.TRIALS))
                        && ColumnNames.LATENCY.include(rows.names(Role.TIME)));
    Optional<String> lack =
        NamedColumns.lack(rows)
            .filter(role -> noTrials && !ruling.byFacts() && !rows.isGiven(Setting.SHAPE))
            .map(role -> "No column is plainly the " + role.id() + "." + columns);
    boolean named = rows.has(Role.STATE) && rows.isGiven(Role.STATE);
    Message otherwise =
        named
            ? Message.format("You can say what each code means with %s.", Flags.ANY_STATE)
            : Message.format(
                "You can name any columns with %s and %s, or for b-CFS with %s.",
                Flags.column(Role.STATE), Flags.column(Role.TIME), Flags.column(Role.DURATION));
    return ruling.question(lack, otherwise, options, log);
  }

  private DataSet keep(Ruling ruling) {
    ParsedTable.Outcome outcome = ruling.taken().orElseThrow();
    Rows rows = outcome.rows();
    Shape shape = outcome.table().shapeOf(outcome.reading());
    FileFindings findings = log.attachment(FileFindings.class, FileFindings::new);
    findings.chosen().addAll(outcome.reading().flags());
    findings.events().addAll(outcome.trace().events(rows, outcome.trials()));
    ReadingDoubts.warnOf(outcome, shape);
    if (rows.isOurs()) {
      findings.markSelfDescribing();
    } else {
      UnusedColumns.warnOf(
          shape == Shape.TRIALS ? rows : outcome.table().rows(),
          rows,
          outcome.keys(),
          outcome.trials());
    }
    Groupings.note(outcome, file, findings);
    outcome.table().accountTo(log, shape != Shape.TRIALS);
    ruling.explain(options, log);
    return new DataSet(outcome.trials());
  }
}
