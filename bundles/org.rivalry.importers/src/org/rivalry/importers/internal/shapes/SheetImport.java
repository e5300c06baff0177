package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;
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
    Sheet sheet = RowFilter.apply(table, options, log);
    if (sheet.rows() == 0) {
      return new DataSet(List.of());
    }
    Rows rows = Lists.spread(new Rows(sheet, RoleGuess.of(sheet, options), options, log));
    Optional<Shape> given = Shape.given(options);
    List<ReportedTrial> trials;
    if (given.map(Shape.TRIALS::equals).orElseGet(() -> TrialRows.fits(rows))) {
      if (given.isEmpty()) {
        Shape.TRIALS.guessed(log);
      }
      trials = TrialRows.read(rows, file);
    } else {
      trials =
          readSeveralToATrial(
              rows.fields(Role.STATE).size() > 1 ? rows : Toggles.numbered(rows, file),
              given,
              file);
    }
    if (trials.stream().flatMap(trial -> trial.periods().stream()).allMatch(Period::cut)) {
      throw new BadInputException(
          "",
          "No whole period was found in " + rows.sheet().rows() + " rows.",
          "Check the guesses, and correct them with --column ROLE=NAME, --state or --shape.");
    }
    warnOfContraryContrasts(trials, log);
    return new DataSet(trials);
  }

  /**
   * The contrast falls while the target is seen. Where it does not, a report was missed or the
   * codes are swapped.
   */
  private static void warnOfContraryContrasts(List<ReportedTrial> trials, ImportLog log) {
    for (ReportedTrial trial : trials) {
      for (int i = 1; i < trial.periods().size(); i++) {
        Period period = trial.periods().get(i);
        double rise = period.endContrast() - trial.periods().get(i - 1).endContrast();
        if (period.state().equals(rise > 0 ? States.DOMINANCE : States.SUPPRESSION)
            && Math.abs(rise) > 0) {
          log.warn(
              "The reports may not alternate, or their codes are swapped: the contrast moves the wrong way, first in trial "
                  + trial.name()
                  + " of "
                  + trial.participant()
                  + ".");
          return;
        }
      }
    }
  }

  private static List<ReportedTrial> readSeveralToATrial(
      Rows rows, Optional<Shape> given, SourceFile file) {
    if (rows.fields(Role.STATE).size() > 1) {
      if (given.isEmpty()) {
        Shape.SAMPLES.guessed(rows.log());
      }
      rows.announce(Role.DURATION, Role.END, Role.ACTION, Role.CUT);
      return ReportRows.read(rows, StateCodes.ofButtons(rows), Shape.SAMPLES, file);
    }
    rows.require(Role.STATE);
    rows.announce();
    StateCodes codes = StateCodes.of(rows);
    boolean lasting = rows.has(Role.DURATION) || rows.has(Role.END);
    if (given.isEmpty() && lasting && !codes.hasKeys() && !isKeyboard(rows)) {
      if (!PeriodRows.durationsLookBack(rows)) {
        Shape.PERIODS.guessed(rows.log());
        return PeriodRows.read(rows, codes, file);
      }
      return ReportRows.read(rows, codes, Shape.REPORTS.guessed(rows.log()), file);
    }
    Shape shape = given.orElseGet(() -> guess(rows, codes, lasting).guessed(rows.log()));
    return switch (shape) {
      case PERIODS -> PeriodRows.read(rows, codes, file);
      case KEYS -> KeyRows.read(rows, codes, file);
      default -> ReportRows.read(rows, codes, shape, file);
    };
  }

  private static Shape guess(Rows rows, StateCodes codes, boolean lasting) {
    if (codes.hasKeys() || lasting) {
      return Shape.KEYS;
    }
    // Our own trials of breaking CFS are all one report, and so repeat it.
    return codes.mostlyRepeat() && !rows.isOurs() ? Shape.SAMPLES : Shape.REPORTS;
  }

  /** Keys with a time and a duration may overlap or leave gaps, which periods do not. */
  private static boolean isKeyboard(Rows rows) {
    return rows.has(Role.TIME) && rows.require(Role.STATE).name().matches("(?i).*(key|button).*");
  }
}
