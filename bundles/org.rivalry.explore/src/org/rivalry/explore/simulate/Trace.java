package org.rivalry.explore.simulate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.Variable;
import org.rivalry.explore.axes.ColumnNames;

/** A stretch of a trial, sampled for a chart or a file. */
public record Trace(Trial trial, List<Snapshot> samples) {
  /** The most rows of a trace at a fixed interval. */
  private static final int MAX_ROWS = 1_000_000;

  private static final int EVEN_SAMPLES = 1200;

  /** A switch is over in a small part of a period, so it gets samples of its own, up to so many. */
  private static final int DETAIL_SAMPLES = 8000;

  private static final int SAMPLES_PER_SWITCH = 64;

  /** An input that follows a clock may flicker many times between two switches. */
  private static final int CLOCKED_SAMPLES = 6000;

  /** So many passes through phases can still be told apart across a figure. */
  private static final int SPANS_DRAWN = 120;

  private static final int PRESENTATIONS_DRAWN = 30;

  private static final List<String> BEFORE_STATE = List.of("time_ms", "stimulus", "contrast_db");
  private static final List<String> AFTER_STATE = List.of("mask_drive", "target_drive");

  /** The whole trial. */
  public static Trace of(Trial trial) {
    return between(trial, 0, trial.endMs());
  }

  /** From the start to just after so many switches, or all of a trial that has no more. */
  public static Trace toSwitch(Trial trial, int count) {
    List<Switch> switches = trial.switches();
    return switches.size() <= count
        ? of(trial)
        : between(trial, 0, (switches.get(count - 1).timeMs() + switches.get(count).timeMs()) / 2);
  }

  /** As {@link #toSwitch}, but no longer than its phases can be told apart. */
  public static Trace opening(Trial trial, int switches) {
    Trace trace = toSwitch(trial, switches);
    double legibleMs = legibleMs(trial);
    return legibleMs < trace.endMs() ? between(trial, 0, legibleMs) : trace;
  }

  /** How much of a trial a figure can show before timed phases run together. */
  public static double legibleMs(Trial trial) {
    if (trial.presentations().size() > PRESENTATIONS_DRAWN) {
      return trial.presentations().get(PRESENTATIONS_DRAWN).startMs();
    }
    return trial.spans().size() > SPANS_DRAWN && !trial.setup().isAutonomous()
        ? trial.spans().get(SPANS_DRAWN).startMs()
        : trial.endMs();
  }

  /** The last two whole periods, or all of a trial that has fewer. */
  public static Trace lastCycle(Trial trial) {
    List<Switch> switches = trial.switches();
    int n = switches.size();
    return n < 3
        ? of(trial)
        : between(trial, switches.get(n - 3).timeMs(), switches.get(n - 1).timeMs());
  }

  /** Samples that are dense around each switch and the start, where the rates move fast. */
  public static Trace between(Trial trial, double fromMs, double toMs) {
    Range span = new Range(fromMs, toMs);
    double[] switchesMs =
        DoubleStream.concat(
                DoubleStream.of(0), trial.perceptSwitches().stream().mapToDouble(Switch::timeMs))
            .filter(span::contains)
            .toArray();
    DoubleStream.Builder timesMs = DoubleStream.builder();
    boolean clocked = !trial.setup().isAutonomous();
    int even = clocked ? CLOCKED_SAMPLES : EVEN_SAMPLES;
    for (int i = 0; i <= even; i++) {
      timesMs.add(span.clamp(span.at((double) i / even)));
    }
    double[] edgesMs =
        trial.spans().stream().mapToDouble(Trial.Span::startMs).filter(span::contains).toArray();
    if (clocked && edgesMs.length <= DETAIL_SAMPLES) {
      // The inputs jump there.
      Arrays.stream(edgesMs).forEach(ms -> timesMs.add(ms - 1e-6 * (toMs - fromMs)).add(ms));
    }
    if (trial.setup().reactionTimeMs() > 0) {
      // The contrast has its corners there.
      within(trial.switches(), span).stream()
          .limit(DETAIL_SAMPLES)
          .forEach(each -> timesMs.add(each.timeMs()));
    }
    int side = Math.min(SAMPLES_PER_SWITCH, DETAIL_SAMPLES / Math.max(1, switchesMs.length)) / 2;
    double reachMs = (toMs - fromMs) / Math.max(1, switchesMs.length) / 3;
    for (int k = 0; k < switchesMs.length && side > 0; k++) {
      for (int i = -side; i <= side; i++) {
        double fraction = (double) i / side;
        timesMs.add(switchesMs[k] + reachMs * fraction * fraction * fraction);
      }
    }
    return new Trace(trial, trial.at(timesMs.build().filter(span::contains).sorted().toArray()));
  }

  /** The whole trial at a fixed interval. */
  public static Trace every(Trial trial, double intervalMs) {
    if (!(intervalMs > 0 && trial.endMs() / intervalMs <= MAX_ROWS)) {
      throw new BadInputException(
          "",
          "A trace with a row every " + Numbers.forPeople(intervalMs) + " ms would be too long.",
          "Give an interval that makes at most " + MAX_ROWS + " rows.");
    }
    int last = (int) Numbers.tidy(trial.endMs() / intervalMs);
    return new Trace(
        trial,
        trial.at(
            IntStream.rangeClosed(0, last)
                .mapToDouble(i -> Numbers.tidy(i * intervalMs))
                .toArray()));
  }

  public double startMs() {
    return samples.get(0).timeMs();
  }

  public double endMs() {
    return samples.get(samples.size() - 1).timeMs();
  }

  /** As they are reported. */
  public List<Switch> switches() {
    return within(trial.switches(), new Range(startMs(), endMs()));
  }

  public List<Switch> perceptSwitches() {
    return within(trial.perceptSwitches(), new Range(startMs(), endMs()));
  }

  private static List<Switch> within(List<Switch> switches, Range spanMs) {
    return switches.stream().filter(each -> spanMs.contains(each.timeMs())).toList();
  }

  public double[] timesS() {
    return column(each -> each.timeMs() / 1000);
  }

  public double[] stimulus() {
    return column(Snapshot::stimulus);
  }

  public double[] contrastDb() {
    double fullContrast = trial.setup().fullContrast();
    return column(each -> Decibels.contrast(each.stimulus(), fullContrast));
  }

  /** A state variable, by its place in the model's list. */
  public double[] variable(int index) {
    return column(each -> each.state()[index]);
  }

  /** A population's net input; NaN if the model has none. */
  public double[] drive(Population population) {
    return column(
        each ->
            trial
                .setupAt(each.timeMs())
                .dynamics()
                .drive(population, each.state(), each.stimulus()));
  }

  /** A parameter's value, which a phase may set. */
  public double[] parameter(String id) {
    return column(each -> trial.setupAt(each.timeMs()).get(id));
  }

  /** Whether the target is seen at the first sample. */
  public boolean startsSeen() {
    List<Switch> switches = perceptSwitches();
    if (switches.isEmpty() && !trial.setup().isAutonomous() && !trial.perceptSwitches().isEmpty()) {
      // The lead may be that of a blank. Switches alternate, so their number before the trace
      // decides.
      long before =
          trial.perceptSwitches().stream().filter(each -> each.timeMs() < startMs()).count();
      return (trial.perceptSwitches().get(0).kind() == Switch.Kind.SUPPRESSION)
          == (before % 2 == 0);
    }
    return switches.isEmpty()
        ? trial.setup().dynamics().lead(samples.get(samples.size() / 20).state()) >= 0
        : switches.get(0).kind() == Switch.Kind.SUPPRESSION;
  }

  /** Whether the last report before the first sample says that the target is seen. */
  public boolean startsReportedSeen() {
    return trial.switches().stream()
        .filter(each -> each.timeMs() < startMs())
        .reduce((earlier, later) -> later)
        .map(last -> last.kind() == Switch.Kind.BREAKTHROUGH)
        .or(
            () ->
                trial.perceptSwitches().stream()
                    .findFirst()
                    .map(first -> first.kind() == Switch.Kind.SUPPRESSION))
        .orElseGet(this::startsSeen);
  }

  /** Row by row: a table of a million would not fit a small heap. */
  public void writeCsv(Writer out, Progress progress) throws IOException {
    CsvOutput csv = new CsvOutput(out);
    List<Object> header = new ArrayList<>(BEFORE_STATE);
    boolean phased = !trial.setup().schedule().isAutonomous();
    List<String> last =
        Stream.concat(
                AFTER_STATE.stream(),
                phased ? Stream.of("mask_input", "phase") : Stream.<String>empty())
            .toList();
    header.addAll(
        ColumnNames.apartFrom(
            Stream.concat(BEFORE_STATE.stream(), last.stream()).toList(),
            trial.setup().model().variables().stream().map(Variable::id).toList(),
            "state_"));
    header.addAll(last);
    csv.row(header);
    int span = 0;
    double fullContrast = trial.setup().fullContrast();
    int variables = trial.setup().model().variables().size();
    for (Snapshot sample : samples) {
      progress.stopIfCancelled();
      double stimulus = sample.stimulus();
      Setup inForce = trial.setupAt(sample.timeMs());
      Dynamics dynamics = inForce.dynamics();
      List<Object> row =
          new ArrayList<>(
              List.of(sample.timeMs(), stimulus, Decibels.contrast(stimulus, fullContrast)));
      for (int i = 0; i < variables; i++) {
        row.add(sample.state()[i]);
      }
      row.add(dynamics.drive(Population.MASK, sample.state(), stimulus));
      row.add(dynamics.drive(Population.TARGET, sample.state(), stimulus));
      if (phased) {
        while (span + 1 < trial.spans().size()
            && trial.spans().get(span + 1).startMs() <= sample.timeMs()) {
          span++;
        }
        row.add(inForce.maskDrive());
        row.add(trial.spans().get(span).phase().name());
      }
      csv.row(row);
    }
  }

  private double[] column(ToDoubleFunction<Snapshot> value) {
    return samples.stream().mapToDouble(value).toArray();
  }
}
