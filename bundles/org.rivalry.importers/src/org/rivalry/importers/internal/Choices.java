package org.rivalry.importers.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.RivalReading;
import org.rivalry.data.source.Setting;

/** Words a question whose answers are readings, of one file or of a whole study. */
public final class Choices {
  private static final int TRIALS_SHOWN = 40;

  private final List<RivalReading> readings = new ArrayList<>();
  private final List<Message> lines = new ArrayList<>();

  /** The durations of the whole periods of clear states. */
  public static DoubleStream clearDurations(List<ReportedTrial> trials) {
    return trials.stream()
        .flatMap(trial -> trial.periods().stream())
        .filter(period -> !period.cut() && States.isClear(period.state()) && period.durationS() > 0)
        .mapToDouble(Period::durationS);
  }

  /** Offers a reading with the trials that its options give. */
  public RivalReading add(
      String meaning, DataOptions options, List<KeyRef> flags, List<ReportedTrial> trials) {
    DoubleSummaryStatistics clear = clearDurations(trials).summaryStatistics();
    RivalReading reading =
        new RivalReading(
            meaning,
            Flags.applied(options, flags),
            Message.keys(flags).toString(),
            (int) clear.getCount(),
            clear.getAverage(),
            trials.subList(0, Math.min(trials.size(), TRIALS_SHOWN)));
    readings.add(reading);
    lines.add(
        Message.format(
            "  %s. %s That gives %s.\n       %s\n",
            readings.size(), meaning, reading.result(), Message.keys(flags)));
    return reading;
  }

  public List<RivalReading> readings() {
    return readings;
  }

  /**
   * @param otherwise what to do if none of the readings is meant
   */
  public BadInputException question(CharSequence doubt, CharSequence otherwise) {
    String opening =
        switch (readings.size()) {
          case 0 -> "";
          case 1 -> "If this reading is right, add its options:\n";
          default -> "Add the options of the reading that is right:\n";
        };
    // The window shows the readings as pictures.
    return new BadInputException(
        "", doubt, Message.of(Message.terminalOnly(opening, Message.join("", lines)), otherwise));
  }

  /** The refusal of a reading in which every period is cut. */
  public static BadInputException noWholePeriod() {
    return new BadInputException(
        "",
        "No whole period was found.",
        Message.format(
            "Check the guesses, and correct them with %s, %s or %s.",
            Flags.ANY_COLUMN, Flags.ANY_STATE, Flags.of(Setting.SHAPE)));
  }
}
