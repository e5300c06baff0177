package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.RivalReading;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.columns.Flag;

/** Tries out each reading of an unsettled table, and puts those that give periods to the user. */
final class Question {
  private static final int MOST_RIVALS = 6;
  private static final int TRIALS_SHOWN = 40;

  /** No percept is so brief, and no tap briefer. */
  private static final double SHORTEST_MEAN_S = 0.06;

  private final DataOptions options;
  private final Function<DataOptions, List<ReportedTrial>> reader;
  private final List<RivalReading> rivals = new ArrayList<>();

  private Question(DataOptions options, Function<DataOptions, List<ReportedTrial>> reader) {
    this.options = options;
    this.reader = reader;
  }

  /**
   * @param reader reads the table with some options, so that each rival's numbers are just what its
   *     options give
   */
  static BadInputException of(
      UnsettledException unsettled,
      DataOptions options,
      Function<DataOptions, List<ReportedTrial>> reader,
      ImportLog log) {
    Question question = new Question(options, reader);
    unsettled.candidates().forEach(candidate -> question.tryOut(candidate, true));
    List<RivalReading> rivals = question.rivals;
    log.showRivals(rivals);
    StringBuilder remedy = new StringBuilder();
    if (!rivals.isEmpty()) {
      remedy.append(
          rivals.size() == 1
              ? "If this reading is right, add its options:\n"
              : "Add the options of the reading that is right:\n");
    }
    for (int i = 0; i < rivals.size(); i++) {
      RivalReading rival = rivals.get(i);
      remedy.append(
          "  %s. %s That gives %s.\n       %s\n"
              .formatted(i + 1, rival.meaning(), rival.result(), rival.flags()));
    }
    return new BadInputException(
        "",
        String.valueOf(unsettled.getMessage()),
        (remedy + unsettled.otherwise()).stripTrailing());
  }

  private void tryOut(Candidate candidate, boolean mayAskOn) {
    boolean known =
        rivals.stream().anyMatch(rival -> rival.meaning().startsWith(candidate.meaning()));
    if (!known && rivals.size() < MOST_RIVALS) {
      try {
        add(candidate, reader.apply(candidate.applyTo(options)));
      } catch (UnsettledException next) {
        next.candidates().stream()
            .filter(each -> mayAskOn)
            .forEach(each -> tryOut(candidate.then(each), false));
      } catch (BadInputException refuted) {
        // A reading that the table cannot bear is no rival.
        return;
      }
    }
  }

  private void add(Candidate candidate, List<ReportedTrial> trials) {
    DoubleSummaryStatistics clear =
        trials.stream()
            .flatMap(trial -> trial.periods().stream())
            .filter(
                period -> !period.cut() && States.isClear(period.state()) && period.durationS() > 0)
            .mapToDouble(Period::durationS)
            .summaryStatistics();
    if (clear.getCount() > 0 && clear.getAverage() >= SHORTEST_MEAN_S) {
      rivals.add(
          new RivalReading(
              candidate.meaning(),
              candidate.applyTo(options),
              Flag.line(candidate.flags()),
              (int) clear.getCount(),
              clear.getAverage(),
              trials.subList(0, Math.min(trials.size(), TRIALS_SHOWN))));
    }
  }
}
