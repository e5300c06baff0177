package org.rivalry.importers.internal.mat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.FileFindings;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.RowFilter;
import org.rivalry.importers.internal.sheet.Sheet;

/** The files of Alais et al. (2024): a participant's trials, with the frame of each report. */
final class AlaisLayout {
  private static final String FRAMES = "allProfileCnts";
  private static final String CONTRASTS = "contrFlipPts";
  private static final String RATES_AND_IMAGES = "randDecrStepsIms";
  private static final String EXPERIMENT = "experiment";
  private static final double FRAME_RATE = 60;
  private static final double USUAL_RATE = 4.2;
  private static final double[] RATES = {2.1, 4.2, 6.3};
  private static final List<String> IMAGES = List.of("face", "object", "grating", "scrambled");
  private static final int DISCRETE_REPORTS = 8;
  private static final Pattern DISCRETE = Pattern.compile("(?i)(?<![a-z])(b|re)CFS[_ -]?discrete");

  private final Map<String, MatValue> variables;
  private final SourceFile file;
  private final DataOptions options;
  private final ImportLog log;
  private final MatValue.Numeric frames;
  private final double frameRate;
  private final int experiment;

  AlaisLayout(
      Map<String, MatValue> variables, SourceFile file, DataOptions options, ImportLog log) {
    this.variables = variables;
    this.file = file;
    this.options = options;
    this.log = log;
    frames = numeric(FRAMES).orElseThrow();
    frameRate = options.number(Setting.FRAME_RATE, FRAME_RATE);
    Matcher named =
        Pattern.compile("(?i)exp(?:eriment)?[_ ]?([123])(?!\\d)[^/]*$").matcher(file.location());
    int bySize = frames.rows() == 10 ? 2 : 1;
    experiment =
        variables.containsKey(RATES_AND_IMAGES)
            ? 3
            : named.find() ? Integer.parseInt(named.group(1)) : bySize;
  }

  static boolean fits(Map<String, MatValue> variables) {
    return variables.get(FRAMES) instanceof MatValue.Numeric numbers && numbers.length() > 0;
  }

  DataSet read() {
    MatValue.Numeric contrasts = numeric(CONTRASTS).orElseGet(this::noContrasts);
    if (!Arrays.equals(contrasts.size(), frames.size())) {
      throw fault(
          CONTRASTS,
          "It is " + contrasts.describe() + ", but " + FRAMES + " is " + frames.describe() + ".");
    }
    log.guess(
        "The layout is that of Alais et al. (2024), at "
            + Numbers.forPeople(frameRate)
            + " frames a second. The participant is taken from the file's name, and counts anew in each experiment.");
    log.attachment(FileFindings.class, FileFindings::new).markSelfDescribing();
    warnOfUnusedOptions();
    String kind =
        DISCRETE
            .matcher(file.location())
            .results()
            .reduce((outer, inner) -> inner)
            .map(found -> found.group(1).toLowerCase(Locale.ROOT))
            .orElse("");
    if (kind.isEmpty()
        && frames.rows() == DISCRETE_REPORTS
        && frames.columns() == DISCRETE_REPORTS) {
      throw new BadInputException(
          "",
          "Its 8 × 8 reports are discrete trials, and nothing says whether of breakthrough or of suppression.",
          "Put it back in a folder named bCFS_discrete or reCFS_discrete.");
    }
    List<ReportedTrial> trials = new ArrayList<>();
    for (int index = 0; index < frames.length() / frames.columns(); index++) {
      double[] reports = reports(index);
      if (kind.isEmpty() && reports.length > 0) {
        trials.add(tracking(index, reports, row(contrasts, index)));
      } else {
        trials.addAll(discrete(index, kind, reports, row(contrasts, index)));
      }
    }
    return new DataSet(chosen(trials));
  }

  private void warnOfUnusedOptions() {
    List<KeyRef> unused =
        Stream.of(
                options.columns().entrySet().stream()
                    .filter(column -> !column.getValue().isEmpty())
                    .map(column -> Flags.column(column.getKey(), column.getValue())),
                options.states().keySet().stream().limit(1).map(code -> KeyRef.to("data.states")),
                Stream.of(Setting.SHAPE, Setting.TIME_UNIT, Setting.CONTRAST_UNIT)
                    .filter(options.settings()::containsKey)
                    .map(Flags::of))
            .flatMap(flags -> flags)
            .toList();
    if (!unused.isEmpty()) {
      log.warn(
          Message.format(
              "The layout of Alais et al. has no use for %s.", Message.join(", ", unused)));
    }
  }

  /** A trial's frames, without the zeros that stand for reports never made. */
  private double[] reports(int index) {
    double[] all = row(frames, index);
    int made = all.length;
    log.found(made);
    while (made > 0 && !(all[made - 1] > 0)) {
      made--;
      log.leaveOut("with no frame, for a report that was never made", () -> "trial " + name(index));
    }
    if (Arrays.stream(all, 0, made).anyMatch(frame -> !(frame >= 1) || Double.isInfinite(frame))) {
      throw fault(FRAMES, "Trial " + name(index) + " has a report with no frame before its last.");
    }
    return Arrays.copyOf(all, made);
  }

  private ReportedTrial tracking(int index, double[] reports, double[] contrasts) {
    if (!rises(reports)) {
      throw fault(
          FRAMES,
          "The frames of trial "
              + name(index)
              + " go backwards, so its reports do not follow each other.");
    }
    for (int i = 1; i < reports.length; i++) {
      if ((contrasts[i] - contrasts[i - 1]) * (i % 2 == 1 ? 1 : -1) < 0) {
        log.warn(
            "The reports may not alternate: in trial "
                + name(index)
                + " the contrast moves the wrong way between two.");
      }
    }
    double[] times = Arrays.stream(reports).map(frame -> (frame - 1) / frameRate).toArray();
    ReportedTrial trial =
        ReportedTrial.tracking(
                participant(), name(index), rate(index), States.DOMINANCE, times, contrasts)
            .withLabels(labels(image(index)));
    // With several blocks the profiles may be those of the last alone, so their length must fit.
    if (variables.get("contrProfile") instanceof MatValue.Items profiles
        && profiles.items().size() * frames.columns() == frames.length()
        && profiles.items().get(index) instanceof MatValue.Numeric profile
        && profile.length() >= reports[reports.length - 1]) {
      return trial.withTrack(new ContrastTrack(profile.values().toArray(), frameRate));
    }
    return trial;
  }

  /** Each report is a trial of its own, with one period. */
  private List<ReportedTrial> discrete(
      int index, String kind, double[] reports, double[] contrasts) {
    boolean oneClock =
        IntStream.range(0, frames.length() / frames.columns())
            .allMatch(
                i -> rises(Arrays.stream(row(frames, i)).filter(frame -> frame > 0).toArray()));
    List<ReportedTrial> trials = new ArrayList<>();
    for (int i = 0; i < reports.length; i++) {
      log.guess(
          "Its folder's name says that each report is a discrete "
              + kind
              + "CFS trial, with one period. The paper's exclusions remove these as first periods.");
      double start = oneClock && i > 0 ? reports[i - 1] : 1;
      Period period =
          new Period(
              kind.equals("b") ? States.SUPPRESSION : States.DOMINANCE,
              0,
              (reports[i] - start) / frameRate,
              contrasts[i],
              false);
      trials.add(
          new ReportedTrial(
              participant(),
              kind + "CFS " + name(index) + "." + (i + 1),
              labels("discrete " + kind + "CFS"),
              rate(index),
              List.of(period),
              ContrastTrack.NONE));
    }
    return trials;
  }

  /** The trials that pass the filters, whose columns here are a trial's labels. */
  private List<ReportedTrial> chosen(List<ReportedTrial> trials) {
    List<Sheet.Field> fields =
        new ArrayList<>(List.of(new Sheet.Field("trial", row -> trials.get(row).name())));
    for (String factor :
        List.of(
            ReportedTrial.PARTICIPANT, EXPERIMENT, ReportedTrial.CONDITION, ReportedTrial.RATE)) {
      fields.add(new Sheet.Field(factor, row -> trials.get(row).level(factor)));
    }
    fields.add(new Sheet.Field("rate", row -> trials.get(row).level(ReportedTrial.RATE)));
    int[] trialOfReport =
        IntStream.range(0, trials.size())
            .flatMap(i -> trials.get(i).periods().stream().mapToInt(period -> i))
            .toArray();
    Sheet sheet =
        new Sheet(fields, trials.size(), row -> row + 1, new Sheet.Origin("trial", "", false));
    Sheet kept = RowFilter.apply(sheet.select(trialOfReport), options, log);
    return IntStream.range(0, kept.rows())
        .map(kept.line())
        .distinct()
        .mapToObj(line -> trials.get(line - 1))
        .toList();
  }

  private String participant() {
    return "exp" + experiment + "-" + file.participant().replaceFirst("(?i)^p_(?=\\d)", "p");
  }

  private String name(int index) {
    int trial = index % frames.rows() + 1;
    boolean blocks = frames.length() > frames.rows() * frames.columns();
    return (blocks ? (index / frames.rows() + 1) + "/" : "") + trial;
  }

  private Map<String, String> labels(String condition) {
    String number = Integer.toString(experiment);
    return condition.isEmpty()
        ? Map.of(EXPERIMENT, number)
        : Map.of(EXPERIMENT, number, ReportedTrial.CONDITION, condition);
  }

  private double rate(int index) {
    if (variables.containsKey(RATES_AND_IMAGES)) {
      return RATES[code(index, 0, RATES.length)];
    }
    if (options.text(Setting.RATE).isEmpty()) {
      log.guess(Setting.RATE, "4.2", "With no " + RATES_AND_IMAGES + ", the rate is 4.2 dB/s.");
    }
    return options.number(Setting.RATE, USUAL_RATE);
  }

  /** The images of experiments 1 and 2 are different ones under the same numbers. */
  private String image(int index) {
    if ("".equals(options.columns().get(Role.CONDITION))) {
      return "";
    }
    if (variables.containsKey(RATES_AND_IMAGES)) {
      return IMAGES.get(code(index, 1, IMAGES.size()));
    }
    return numeric("imOrder")
        .filter(order -> order.isVector() && order.length() == frames.rows())
        .map(
            order ->
                "exp" + experiment + " image " + Numbers.forFile(order.at(index % frames.rows())))
        .orElse("");
  }

  /** A trial's rate or image, counted from 0. One order serves all blocks, or each has its own. */
  private int code(int index, int row, int count) {
    MatValue.Numeric codes =
        numeric(RATES_AND_IMAGES)
            .filter(found -> found.rows() == 2 && found.columns() == frames.rows())
            .orElseThrow(() -> fault(RATES_AND_IMAGES, "It is not 2 × " + frames.rows() + "."));
    double code = codes.at((2 * index + row) % codes.length());
    if (code != Math.rint(code) || code < 1 || code > count) {
      throw fault(
          RATES_AND_IMAGES,
          "It has " + Numbers.forPeople(code) + " where 1 to " + count + " belongs.");
    }
    return (int) code - 1;
  }

  /** One trial of a trials × reports × blocks array. */
  private static double[] row(MatValue.Numeric array, int index) {
    int start = index / array.rows() * array.rows() * array.columns() + index % array.rows();
    return IntStream.range(0, array.columns())
        .mapToDouble(i -> array.at(start + i * array.rows()))
        .toArray();
  }

  private static boolean rises(double[] reports) {
    return IntStream.range(1, reports.length).allMatch(i -> reports[i] >= reports[i - 1]);
  }

  private Optional<MatValue.Numeric> numeric(String name) {
    return variables.get(name) instanceof MatValue.Numeric numbers
        ? Optional.of(numbers)
        : Optional.empty();
  }

  private MatValue.Numeric noContrasts() {
    log.warn("There is no " + CONTRASTS + ", so there are no thresholds.");
    return new MatValue.Numeric(frames.size(), index -> Double.NaN);
  }

  private static BadInputException fault(String variable, String problem) {
    return new BadInputException(
        "variable '" + variable + "'",
        problem,
        Message.format("Copy the file again, or name its variables with %s.", Flags.ANY_COLUMN));
  }
}
