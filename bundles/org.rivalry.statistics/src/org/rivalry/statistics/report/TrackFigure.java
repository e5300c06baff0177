package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;
import org.rivalry.statistics.Study;

/** One trial over time: its reports, and what the rules removed. */
public final class TrackFigure {
  private static final Axis TIME = Axes.TIME.fromZero();

  /** A longer record of every frame is drawn from every so many. */
  private static final int MOST_FRAMES = 4000;

  private static final Set<Verdict> OF_PARTICIPANTS =
      Set.of(Verdict.MIXED_TIME, Verdict.TIMEOUTS, Verdict.ACCURACY);

  private final ReportedTrial trial;
  private final List<Verdict> verdicts;
  private final StateInks inks;

  private TrackFigure(Study study, ReportedTrial trial) {
    this.trial = trial;
    verdicts = study.exclusions().judge(trial);
    inks = new StateInks(study.states());
  }

  /** The contrast, or else the durations, over a strip of states and one of exclusions. */
  public static Figure of(Study study, ReportedTrial trial) {
    TrackFigure parts = new TrackFigure(study, trial);
    Panel main = hasContrast(trial) ? parts.contrast() : parts.durations();
    return Figure.of("recorded-trial", title(trial), main, parts.states(), parts.removed())
        .sharingX()
        .withSize(680, 380);
  }

  /** The paper's figure 2A: one participant's trials at the slowest and the fastest rate. */
  static Optional<Figure> examples(Study study) {
    Map<String, TreeMap<Double, ReportedTrial>> byParticipant = new LinkedHashMap<>();
    for (ReportedTrial trial : study.data().trials()) {
      if (trial.isTracking()
          && hasContrast(trial)
          && study.exclusions().screening().judge(trial.participant()) == Verdict.KEPT
          && !study.exclusions().judge(trial).contains(Verdict.RANGE)) {
        byParticipant
            .computeIfAbsent(trial.participant(), first -> new TreeMap<>())
            .putIfAbsent(trial.rateDbPerS(), trial);
      }
    }
    return byParticipant.values().stream()
        .max(Comparator.comparingInt(Map::size))
        .map(
            byRate ->
                Stream.of(byRate.firstEntry().getValue(), byRate.lastEntry().getValue())
                    .distinct()
                    .toList())
        .map(
            trials ->
                Figure.of(
                        "tracks",
                        "Contrast over a trial",
                        trials.stream()
                            .map(
                                each -> new TrackFigure(study, each).contrast().titled(title(each)))
                            .toList())
                    .sharingX()
                    .withSize(680, 70 + 180 * trials.size())
                    .withCaption(
                        "The target's contrast falls while it is seen and rises while it is not. Hollow marks are reports that the exclusions remove."));
  }

  private static boolean hasContrast(ReportedTrial trial) {
    return trial.periods().stream()
        .anyMatch(
            period -> States.isOfTarget(period.state()) && !Double.isNaN(period.endContrastDb()));
  }

  private static String title(ReportedTrial trial) {
    String rate =
        Double.isNaN(trial.rateDbPerS())
            ? ""
            : ", " + Numbers.forPeople(trial.rateDbPerS()) + " dB/s";
    return Markup.literal(trial.participant() + ", trial " + trial.name()) + rate;
  }

  private Panel contrast() {
    return Panel.of(TIME, Axes.CONTRAST, track().thin().named("Contrast").unlisted())
        .with(
            dots(
                States.SUPPRESSION,
                Period::endContrastDb,
                Ink.BREAKTHROUGH,
                "Breakthrough",
                Marker.TRIANGLE_UP))
        .with(
            dots(
                States.DOMINANCE,
                Period::endContrastDb,
                Ink.SUPPRESSION,
                "Suppression",
                Marker.TRIANGLE_DOWN));
  }

  /** Between reports the contrast is a straight line in dB, so the reports are enough for it. */
  private Layer track() {
    ContrastTrack track = trial.track();
    if (track.frames() > 0) {
      int step = track.frames() / MOST_FRAMES + 1;
      int[] frames =
          IntStream.iterate(0, frame -> frame < track.frames(), frame -> frame + step).toArray();
      return Layer.line(
          Ink.TARGET,
          Arrays.stream(frames).mapToDouble(track::timeS).toArray(),
          Arrays.stream(frames).mapToDouble(track::contrastDb).toArray());
    }
    Period first = trial.periods().get(0);
    double fall =
        first.durationS() * trial.rateDbPerS() * (first.state().equals(States.DOMINANCE) ? 1 : -1);
    return Layer.line(
        Ink.TARGET,
        DoubleStream.concat(
                DoubleStream.of(first.onsetS()), trial.periods().stream().mapToDouble(Period::endS))
            .toArray(),
        DoubleStream.concat(
                DoubleStream.of(first.endContrastDb() + fall),
                trial.periods().stream().mapToDouble(Period::endContrastDb))
            .toArray());
  }

  private Panel durations() {
    Panel panel = Panel.of(TIME, Axes.DURATION.fromZero());
    for (String state : inks.states()) {
      panel =
          panel.with(
              dots(state, Period::durationS, inks.of(state), StateInks.name(state), Marker.CIRCLE)
                  .stream()
                  .map(Layer::unlisted)
                  .toList());
    }
    return panel;
  }

  private List<Layer> dots(
      String state, ToDoubleFunction<Period> height, Ink ink, String name, Marker marker) {
    List<Layer> layers = new ArrayList<>();
    for (boolean kept : new boolean[] {true, false}) {
      List<Period> periods =
          periods(
              (period, verdict) ->
                  period.state().equals(state) && (verdict == Verdict.KEPT) == kept);
      Layer dots =
          Layer.dots(
                  ink,
                  periods.stream().mapToDouble(Period::endS).toArray(),
                  periods.stream().mapToDouble(height).toArray())
              .marked(marker);
      if (!periods.isEmpty()) {
        layers.add(kept ? dots.named(name) : dots.hollow().named(name + ", removed").unlisted());
      }
    }
    return layers;
  }

  private Panel states() {
    List<Layer> layers = new ArrayList<>();
    for (String state : inks.states()) {
      spans(
              inks.of(state),
              StateInks.name(state),
              (period, verdict) -> period.state().equals(state))
          .ifPresent(layers::add);
    }
    return Panel.of(TIME, Axis.blank("State")).with(layers).withHeight(0.13);
  }

  private Panel removed() {
    List<Layer> layers = new ArrayList<>();
    spans(Ink.FAINT, "Kept", (period, verdict) -> verdict == Verdict.KEPT).ifPresent(layers::add);
    spans(Ink.SERIES_7, "Cut", (period, verdict) -> verdict == Verdict.CUT).ifPresent(layers::add);
    spans(Ink.SERIES_6, "Trial out of range", (period, verdict) -> verdict == Verdict.RANGE)
        .ifPresent(layers::add);
    spans(Ink.SERIES_5, "First periods", (period, verdict) -> verdict == Verdict.FIRST)
        .ifPresent(layers::add);
    spans(Ink.STRONG, "Too short", (period, verdict) -> verdict == Verdict.SHORT)
        .ifPresent(layers::add);
    spans(Ink.SERIES_4, "Outlier", (period, verdict) -> verdict == Verdict.OUTLIER)
        .ifPresent(layers::add);
    spans(Ink.SERIES_3, "Wrong answer", (period, verdict) -> verdict == Verdict.WRONG_ANSWER)
        .ifPresent(layers::add);
    spans(
            Ink.NEUTRAL,
            "Participant left out",
            (period, verdict) -> OF_PARTICIPANTS.contains(verdict))
        .ifPresent(layers::add);
    return Panel.of(TIME, Axis.blank("Rule")).with(layers).withHeight(0.13);
  }

  private Optional<Layer> spans(Ink ink, String name, BiPredicate<Period, Verdict> chosen) {
    List<Period> periods = periods(chosen);
    return periods.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Layer.spans(
                    ink,
                    periods.stream().mapToDouble(Period::onsetS).toArray(),
                    periods.stream().mapToDouble(Period::endS).toArray())
                .named(name));
  }

  private List<Period> periods(BiPredicate<Period, Verdict> chosen) {
    return IntStream.range(0, verdicts.size())
        .filter(i -> chosen.test(trial.periods().get(i), verdicts.get(i)))
        .mapToObj(trial.periods()::get)
        .toList();
  }
}
